import { readFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';

const textOf = (path: string): string => JSON.stringify(readFileSync(path, 'utf8'));

/** Bundles the checker's page and its worker, which is the core with stand-ins for the few parts of Node that it uses. */
export async function buildChecker(): Promise<string[]> {
  const common: BuildOptions = {
    outdir: 'dist/checker',
    bundle: true,
    minify: true,
    metafile: true,
    format: 'iife',
    target: 'es2023',
    logLevel: 'warning',
    define: {
      TEMPLATE_CSV: textOf('examples/payments-template.csv'),
      FAULTY_PAYROLL: textOf('examples/payroll-faulty.spr'),
    },
  };
  const standIn = (name: string): string => `./web/checker/node/${name}.ts`;
  const built = await Promise.all([
    build({ ...common, entryPoints: { page: 'web/checker/page/main.tsx' } }),
    build({
      ...common,
      entryPoints: { worker: 'web/checker/worker/main.ts' },
      inject: [standIn('buffer')],
      alias: Object.fromEntries(['buffer', 'crypto', 'zlib'].map((name) => [`node:${name}`, standIn(name)])),
    }),
  ]);
  return built.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
}
