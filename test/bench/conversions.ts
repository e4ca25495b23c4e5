import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createReadStream, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { achPayment } from '../../core/formats/pam-spr/records/records.js';
import { writeFiles } from '../../disk/write-file.js';
import { add, CLI, floor, folder, linesIn, payments, sampleFile, validating } from './kit.js';
import { here, measure } from './measure.js';

const ITEMS = 500_000;
const out = join(folder, 'out');

function totalsOf(path) {
  const { status, totals } = JSON.parse(String(execFileSync(process.execPath, [CLI, 'validate', '--json', path])));
  return [status, totals.items, totals.amount];
}

/** `check` gets the path of what was written, which is then removed so that no round pays for replacing it. */
function writing(args, check) {
  const expect = () => {
    check(out);
    rmSync(out, { recursive: true });
  };
  return { args, expect };
}

const converting = (source, flags, check) => writing([CLI, 'convert', source, '-o', out, ...flags.split(' ')], check);

/** The payments CSV, with all its 54 columns, and its rows in a seeded random order. */
function shuffledSheet() {
  const path = join(folder, 'shuffled.csv');
  execFileSync(process.execPath, [CLI, 'convert', payments, '--to', 'csv', '-o', path]);
  const [header, ...lines] = readFileSync(path, 'latin1').trimEnd().split('\n');
  for (let at = lines.length - 1, seed = 1; at > 0; at--) {
    seed = (seed * 48_271) % 2_147_483_647;
    const other = seed % (at + 1);
    [lines[at], lines[other]] = [lines[other], lines[at]];
  }
  writeFileSync(path, `${header}\n${lines.join('\n')}\n`);
  return path;
}

async function trimmedFile() {
  const path = join(folder, 'trimmed.spr');
  async function* open() {
    let batch = '';
    for await (const line of createInterface({ input: createReadStream(payments) })) {
      batch += `${line.trimEnd()}\n`;
      if (batch.length < 1 << 20) continue;
      yield Buffer.from(batch);
      batch = '';
    }
    yield Buffer.from(batch);
  }
  await writeFiles([{ path, open }]);
  return path;
}

export async function benchConversions() {
  const totals = totalsOf(payments);
  const paysTheSame = (path) => assert.deepEqual(totalsOf(path), totals);
  const hasLines = (count) => (path) => assert.equal(linesIn(path), count);
  const [wide, narrow] = [shuffledSheet(), sampleFile('payment-sheet', ITEMS)];
  const narrowTotals = totalsOf(narrow);
  const times = measure(
    {
      floor,
      wide: converting(wide, '--to pam-spr', paysTheSame),
      narrow: converting(narrow, '--to pam-spr --input-system BENCH', (path) =>
        assert.deepEqual(totalsOf(path), narrowTotals),
      ),
      nacha: converting(payments, '--to nacha --origin 021000021 --destination 011000015', paysTheSame),
      csv: converting(payments, '--to csv', (path) =>
        assert.ok(readFileSync(path).length === readFileSync(wide).length && linesIn(path) === ITEMS + 1),
      ),
      jsonl: converting(payments, '--to jsonl', hasLines(ITEMS + 4)),
      trimmed: validating(await trimmedFile(), ITEMS, { 'read/trimmed-blanks': 1 }, 0),
      results: writing([CLI, 'validate', payments, '--out', out], (path) => {
        hasLines(ITEMS + 4)(join(path, 'records.jsonl'));
        hasLines(ITEMS + 1)(join(path, 'payments.csv'));
      }),
    },
    5,
  );
  const fields = JSON.stringify(achPayment.list.map(({ name, from, to }) => ({ property: name, width: to - from })));
  const peer = (name, source, check) => writing([here('peers.mjs'), name, source, out, fields], check);
  const peers = measure(
    {
      wide: peer('sheet-to-fixed', wide, hasLines(ITEMS)),
      nacha: peer('fixed-to-nacha', payments, (path) => assert.ok(linesIn(path) > ITEMS)),
      csv: peer('fixed-to-csv', payments, hasLines(ITEMS + 4)),
      jsonl: peer('fixed-to-json', payments, hasLines(ITEMS + 4)),
    },
    1,
  );
  const row = (work, result, ...targets) => add(work, result, times.floor, 'floor', ...targets);
  add('floor: count the lines of 500,000 payments', times.floor);
  row('a sheet of 54 columns in no order, to SPR', times.wide, 18, 300);
  row('  peer: csv-parse and @evologi/fixed-width, unsorted', peers.wide);
  row('a sheet of 13 columns in no order, to SPR', times.narrow, 18, 300);
  row('SPR to NACHA', times.nacha, 7, 200);
  row('  peer: @evologi/fixed-width and achkit', peers.nacha);
  row('SPR to CSV', times.csv, 4.5, 150);
  row('  peer: @evologi/fixed-width and csv-stringify', peers.csv);
  row('SPR to JSON Lines', times.jsonl, 7, 250);
  row('  peer: @evologi/fixed-width', peers.jsonl);
  row('validate with trailing blanks trimmed', times.trimmed, 2, 120);
  row('validate --out', times.results, 7);
}

export function benchLargeSheet() {
  const [few, many] = [ITEMS, 10 * ITEMS].map((items) => {
    const sheet = sampleFile('payment-sheet', items);
    return converting(sheet, '--to pam-spr --input-system BENCH', (path) =>
      assert.deepEqual(totalsOf(path).slice(0, 2), ['accepted', items]),
    );
  });
  const times = measure({ few, many }, 1);
  add('a sheet of 500,000 rows to SPR', times.few);
  add('a sheet of 5,000,000 rows to SPR', times.many, times.few, '500,000', 12);
}
