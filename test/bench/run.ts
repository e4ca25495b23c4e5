// npm run bench [-- PART…]. All parts together need about 25 GB in the temporary folder.
import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { tableLines } from '../../core/write/table.js';
import { benchConversions, benchLargeSheet } from './conversions.js';
import { add, faultyFile, floor, payments, rows, sampleFile, validate, validating } from './kit.js';
import { here, measure } from './measure.js';

const PARTS = ['core', 'conversions', 'checker', 'scale', 'gateway', 'repeats'];
const PAST_SET_LIMIT = 17_000_000;
const parts = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
assert.ok(
  parts.every((part) => PARTS.includes(part)),
  `The parts are ${PARTS.join(', ')}.`,
);
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';

if (parts.includes('core')) {
  const faulty = validating(await faultyFile(500_000), 500_000, { 'spr/routing-number': 500_000 });
  const loans = validating(sampleFile('hmda-2000', 1_000_000), 1_000_000);
  const register = validating(sampleFile('hmda-2018', 500_000), 500_000);
  const ach = sampleFile('nacha', 500_000);
  const times = measure({ floor, validate, faulty, loans, register, entries: validating(ach, 500_000) }, 7);
  const { achkit } = measure(
    { achkit: { args: [here('peers.mjs'), 'achkit', ach], expect: (output) => assert.equal(output.trim(), 'true') } },
    3,
  );
  add('floor: count the lines of 500,000 payments', times.floor);
  add('validate 500,000 payments', times.validate, times.floor, 'floor', 2, 200);
  add('validate 500,000, each with a fault', times.faulty, times.floor, 'floor', 10, 250);
  add('validate 500,000 NACHA entries', times.entries, times.floor, 'floor', 2.3, 120);
  add('  peer: achkit', achkit, times.floor, 'floor');
  add('validate 500,000 HMDA loans', times.register, times.floor, 'floor', 8, 250);
  add('validate 1,000,000 HMDA loans of 2000', times.loans, times.floor, 'floor', 10, 300);
  const tenRecords = { ...validating(sampleFile('pam-spr', 6), 6), memory: false };
  const start = measure({ node: { args: ['-e', '0'], memory: false }, tenRecords }, 31);
  add('node -e 0', start.node);
  add('validate ten records', start.tenRecords, start.node, 'node -e 0', 3);
}

if (parts.includes('conversions')) await benchConversions();

if (parts.includes('checker')) await (await import('./checker.js')).benchChecker();

if (parts.includes('scale')) {
  const times = measure({ validate, large: validating(sampleFile('pam-spr', 5_000_000), 5_000_000) }, 3);
  add('validate 5,000,000 payments', times.large, times.validate, '500,000', 11, 400);
  const [few, many] = [500_000, 5_000_000].map((items) => validating(sampleFile('hmda-2018', items), items));
  const registers = measure({ few, many }, 1);
  add('validate 5,000,000 HMDA loans', registers.many, registers.few, '500,000', 11);
  benchLargeSheet();
  const expect = (output) => {
    const found = JSON.parse(output).findings.map(({ rule, record }) => [rule, record]);
    assert.deepEqual(found, [['spr/duplicate-payment-id', PAST_SET_LIMIT + 2]]);
  };
  const { ids } = measure(
    { ids: { args: ['--import', 'tsx', here('many-ids.ts'), String(PAST_SET_LIMIT)], expect } },
    1,
  );
  add('make 17,000,000 payments, find the one repeated id', ids);
}

if (parts.includes('gateway')) {
  const handlers = await (await import('./gateway-memory.js')).measureHandlers(payments);
  for (const [name, figures] of Object.entries(handlers)) {
    add(`the ${name} handler, 500,000 payments`, figures, undefined, '', Infinity, 400);
  }
  const { seconds, filesPerSecond } = await (await import('./gateway-rate.js')).measureRate(1000);
  add(`1,000 small files through the gateway, ${filesPerSecond.toFixed(1)} a second`, { seconds, mebibytes: 0 });
}

if (parts.includes('repeats')) {
  const { measureRepeats } = await import('./gateway-memory.js');
  const { without, compared } = await measureRepeats(sampleFile('pam-spr', 5_000_000), 5_000_000);
  add('the validate handler, 5,000,000 payments', without);
  add('the same, compared with seven such files', compared, without, 'uncompared', 1.5, 1769);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`);
console.log(tableLines({ title: '', columns: ['Work', 'Seconds', 'Ratio', 'Peak MiB', 'Target'], rows }).join('\n'));
