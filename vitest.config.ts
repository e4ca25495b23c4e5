import { defineConfig } from 'vitest/config';

/** `npm run test:slow` runs these, so that `npm test` stays short. */
const SLOW = [
  'test/web/**/*.test.ts',
  'test/cli/console/{browser,clerk}.test.ts',
  'test/cli/network.test.ts',
  'test/e2e/{commands,never-twice}.test.ts',
  'test/functions/faults.test.ts',
];

export default defineConfig({
  test: {
    projects: [
      // The core keeps no state, so its tests can share their loaded modules.
      { extends: true, test: { name: 'core', include: ['test/core/**/*.test.ts'], isolate: false } },
      {
        extends: true,
        test: { name: 'rest', include: ['test/**/*.test.ts'], exclude: ['test/{core,rehearsal}/**', ...SLOW] },
      },
      { extends: true, test: { name: 'slow', include: SLOW } },
    ],
    setupFiles: ['test/support/setup.ts'],
    // Time-outs only catch hangs; speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    env: {
      AWS_ACCESS_KEY_ID: 'test',
      AWS_SECRET_ACCESS_KEY: 'test',
      AWS_REGION: 'us-east-1',
      // A client that a test forgot to point somewhere meets a closed loopback port, not AWS.
      AWS_ENDPOINT_URL: 'http://127.0.0.1:9',
      AWS_EC2_METADATA_DISABLED: 'true',
      AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
      CDK_DISABLE_CLI_TELEMETRY: 'true',
    },
  },
});
