// npm run bench [-- PART…], where a part is core, scale, gateway or repeats. It needs about 20 GB in the temporary folder.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { formatById } from '../../core/engine/known-formats.js';
import { achPayment } from '../../core/formats/pam-spr/records/records.js';
import { tableLines } from '../../core/write/table.js';
import { scratchFolder } from '../../disk/scratch.js';
import { writeFiles } from '../../disk/write-file.js';
import { here, measure } from './measure.js';

const CLI = here('../../bin/fedfile.cjs');
const PAST_SET_LIMIT = 17_000_000;
const parts = process.argv.length > 2 ? process.argv.slice(2) : ['core', 'scale', 'gateway', 'repeats'];
const folder = scratchFolder();
const rows = [];
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';

function sampleFile(id, items) {
  const path = join(folder, `${id}-${items}`);
  execFileSync(process.execPath, [CLI, 'sample', id, '--items', String(items), '-o', path]);
  return path;
}

/** Every payment's routing number gets a wrong check digit. */
async function faultyFile(items) {
  const path = join(folder, 'faulty');
  function* open() {
    for (const chunk of formatById('pam-spr').sample({
      items,
      seed: 1,
      kind: 'ach',
      version: '5.0.2',
      today: '2026-01-01',
    })) {
      for (let at = 0; at < chunk.length; at += 851) if (chunk[at + 1] === 50) chunk[at + 194] ^= 1;
      yield chunk;
    }
  }
  await writeFiles([{ path, open }]);
  return path;
}

function validating(path, items, findingCounts = {}) {
  const expect = (output) => {
    const report = JSON.parse(output);
    assert.deepEqual([report.totals.items, report.findingCounts], [items, findingCounts]);
  };
  return { args: [CLI, 'validate', '--json', path], expect, status: Object.keys(findingCounts).length > 0 ? 1 : 0 };
}

function add(work, result, base = undefined, against = '', mostRatio = Infinity, mostMemory = Infinity) {
  const ratio = base ? result.seconds / base.seconds : 0;
  const target = [mostRatio < Infinity && `${mostRatio}x`, mostMemory < Infinity && `${mostMemory} MiB`]
    .filter(Boolean)
    .join(', ');
  const verdict = ratio <= mostRatio && result.mebibytes <= mostMemory ? 'met' : 'MISSED';
  const memory = result.mebibytes ? result.mebibytes.toFixed(0) : '';
  rows.push([
    work,
    result.seconds.toFixed(3),
    base ? `${ratio.toFixed(2)}x ${against}` : '',
    memory,
    target && `${target}: ${verdict}`,
  ]);
}

const payments = sampleFile('pam-spr', 500_000);
const floor = { args: [here('floor.mjs'), payments], expect: (output) => assert.equal(Number(output), 500_004) };
const validate = validating(payments, 500_000);

if (parts.includes('core')) {
  const faulty = validating(await faultyFile(500_000), 500_000, { 'spr/routing-number': 500_000 });
  const jsonl = { args: [CLI, 'convert', payments, '--to', 'jsonl'] };
  const loans = validating(sampleFile('hmda-2000', 1_000_000), 1_000_000);
  const fields = achPayment.list.map(({ name, from, to }) => ({ property: name, width: to - from }));
  const times = measure({ floor, validate, faulty, jsonl, loans }, 7);
  const { rival } = measure({ rival: { args: [here('rival.mjs'), payments, JSON.stringify(fields)] } }, 1);
  add('floor: count the lines of 500,000 payments', times.floor);
  add('validate 500,000 payments', times.validate, times.floor, 'floor', 2, 200);
  add('validate 500,000, each with a fault', times.faulty, times.floor, 'floor', 10, 250);
  add('convert 500,000 to jsonl', times.jsonl, times.floor, 'floor', 7, 250);
  add('@evologi/fixed-width, 500,000 to JSON', rival, times.floor, 'floor');
  add('validate 1,000,000 HMDA loans', times.loans, times.floor, 'floor', 10, 300);
  const tenRecords = { ...validating(sampleFile('pam-spr', 6), 6), memory: false };
  const start = measure({ node: { args: ['-e', '0'], memory: false }, tenRecords }, 31);
  add('node -e 0', start.node);
  add('validate ten records', start.tenRecords, start.node, 'node -e 0', 3);
}

if (parts.includes('scale')) {
  const times = measure({ validate, large: validating(sampleFile('pam-spr', 5_000_000), 5_000_000) }, 3);
  add('validate 5,000,000 payments', times.large, times.validate, '500,000', 11, 400);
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
