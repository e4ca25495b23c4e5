import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { buildChecker } from './build/checker.js';
import { buildConsole } from './build/console.js';
import { buildFauxqs } from './build/fauxqs.js';
import { buildFunctions } from './build/functions.js';
import { writeNotices } from './build/notices.js';
import { buildValidate } from './build/validate.js';

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  // Every chunk lands in dist itself, so code finds dist/functions and dist/console beside import.meta.url.
  build({
    entryPoints: {
      cli: 'cli/main.ts',
      demo: 'cli/demo.ts',
      index: 'index.ts',
      cdk: 'infra/index.ts',
      'table-worker': 'cli/local/table-worker.ts',
    },
    outdir: 'dist',
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    logLevel: 'warning',
  }),
  buildValidate(),
  buildFunctions(),
  buildConsole(),
  Promise.all([buildChecker(), buildFauxqs()]).then((inputs) => writeNotices(inputs.flat())),
]);

if (process.argv.includes('--types')) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], {
    stdio: 'inherit',
  });
}
