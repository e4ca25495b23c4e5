#!/usr/bin/env node
if (!require('node:fs').existsSync(`${__dirname}/../dist/validate.cjs`)) {
  const root = require('node:path').dirname(__dirname);
  process.stderr.write(`fedfile: This copy has not been built yet. Run "npm install" in ${root}, and try again.\n`);
  process.exitCode = 2;
} else if (process.argv[2] === 'validate') require('./validate.cjs');
else import('../dist/cli.js');
