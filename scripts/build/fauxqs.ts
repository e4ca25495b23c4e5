import { build, type Plugin } from 'esbuild';

const INNER_PARTS = [
  's3/s3Store',
  'sns/snsStore',
  'sns/actions/publish',
  'sqs/sqsStore',
  ...['send', 'receive', 'delete'].map((verb) => `sqs/actions/${verb}Message`),
];

/** It imports `node:sqlite`, which Node 20 lacks and later ones warn of, for a store that we do not use. */
const withoutSqlite: Plugin = {
  name: 'without-sqlite',
  setup(builder) {
    builder.onResolve({ filter: /^node:sqlite$/ }, ({ path }) => ({ path, namespace: 'absent' }));
    builder.onLoad({ filter: /./, namespace: 'absent' }, () => ({ contents: 'export class DatabaseSync {}' }));
  },
};

/**
 * Bundles the emulator of S3, SQS and SNS. It asks for Node 22 and runs well on 20, so as a dependency it would make
 * every install warn. Its package exports none of its stores, so they are named by their paths.
 */
export async function buildFauxqs(): Promise<string[]> {
  const { metafile } = await build({
    stdin: {
      contents: [
        "export { buildApp } from 'fauxqs';",
        ...INNER_PARTS.map((part) => `export * from './node_modules/fauxqs/dist/${part}.js';`),
      ].join('\n'),
      resolveDir: '.',
    },
    outfile: 'dist/fauxqs.js',
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    external: ['@aws-sdk/*'],
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    plugins: [withoutSqlite],
    metafile: true,
    logLevel: 'warning',
  });
  return Object.keys(metafile.inputs);
}
