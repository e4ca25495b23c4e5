import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import packageJson from '../../package.json' with { type: 'json' };

const ALWAYS_LOADED = ['commander', 'picocolors', '@18f/us-federal-holidays'];

/** After a real run, so that the functions which it needed are compiled too. */
const KEEP_COMPILED_CODE = `
  const { script, cache } = require('./bin/validate.cjs');
  process.on('exit', () => require('node:fs').writeFileSync(cache, script.createCachedData()));`;

/** Bundles `fedfile validate` by itself, for the quickest start that Node allows. */
export async function buildValidate(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: ['cli/validate-main.ts'],
    bundle: true,
    // These are required only when a file needs them.
    external: Object.keys(packageJson.dependencies).filter((name) => !ALWAYS_LOADED.includes(name)),
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    logLevel: 'warning',
    write: false,
  });
  // esbuild leaves the letters in regular expressions as they are, and the file is read as single bytes.
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  mkdirSync('dist', { recursive: true });
  writeFileSync('dist/validate.cjs', outputFiles.map(({ text }) => text.replace(/[\u0080-\uffff]/g, escaped)).join(''));
  execFileSync(process.execPath, ['-e', KEEP_COMPILED_CODE, 'validate', 'examples/payroll.spr']);
}
