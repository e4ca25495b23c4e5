import { build } from 'esbuild';

/** Bundles the console's page, so that it loads nothing from the network. */
export async function buildConsole(): Promise<void> {
  await build({
    entryPoints: { main: 'cli/console/page/main.tsx', icon: 'web/icon.svg' },
    outdir: 'dist/console',
    loader: { '.svg': 'copy' },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    logLevel: 'warning',
  });
}
