import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { claimRules } from '../../../core/claims/rules.js';
import { amend, check } from '../../../core/engine/check.js';
import { collect } from '../../../core/read/source.js';
import { findingsCsv } from '../../../core/report/findings-csv.js';
import { renderText } from '../../../core/report/text.js';
import { csvChunks } from '../../../core/write/csv.js';
import { checked, reportOf, rulesOf, TODAY } from '../../support/check.js';
import { ach, achHeader, schedule, sprFile } from '../../support/spr.js';

const faulty = (count) =>
  sprFile(schedule(achHeader(), ...Array.from({ length: count }, (_, n) => ach({ 259: `PAY${n}`, 379: '90000432X' }))));

describe('a file with thousands of faults', () => {
  it('keeps 1,000 of a rule, counts them all, and lists them all in findings.csv', async () => {
    const file = amend(await checked(faulty(3000)), [
      { rule: claimRules.summaryMismatch, fault: { message: 'From the ledger.' } },
    ]);
    expect(file.report).toMatchObject({ status: 'rejected', findingCounts: { 'spr/tin': 3000 } });
    expect(file.report.findings).toHaveLength(1001);
    const rows = parse(await collect(findingsCsv(file)), { columns: true });
    expect(rows).toHaveLength(3001);
    expect(rows[2999]).toMatchObject({ rule: 'spr/tin', code: 'G5M3', record: '3002', start: '379' });
    expect(rows[3000].message).toBe('From the ledger.');
  });

  it('lets go of the file when findings.csv is dropped half-way, and passes on a failure to read it', async () => {
    const bytes = Buffer.from(faulty(3000));
    let [opened, closed] = [0, 0];
    async function* open() {
      try {
        opened++;
        for (let at = 0; at < bytes.length; at += 100_000) {
          if (opened === 3 && at > 500_000) throw new Error('The bucket is down');
          yield bytes.subarray(at, at + 100_000);
        }
      } finally {
        closed++;
      }
    }
    const file = await check({ name: 'big.spr', open }, { today: TODAY });
    let chunks = 0;
    for await (const _ of findingsCsv(file)) if (++chunks === 3) break;
    expect(closed).toBe(2);
    await expect(collect(findingsCsv(file))).rejects.toThrow('The bucket is down');
  });

  it('is grouped in the text, after the verdict and the totals', async () => {
    const { report, format } = await checked(faulty(1200), { name: '\x1b[2Jpay.spr' });
    const lines = renderText(report, format, { most: 2 }).split('\n');
    expect(lines.slice(0, 2)).toEqual([
      '\\x1B[2Jpay.spr: PARTIAL',
      '  pam-spr 5.0.2: 1,204 records, 1,200 payments, $120,000.00',
    ]);
    expect(lines.slice(4, 8)).toEqual([
      'invalid spr/tin G5M3, 1,200 times',
      '  record 3, positions 379-387: TIN *****432X must be all digits or all blank.',
      '  record 4, positions 379-387: TIN *****432X must be all digits or all blank.',
      '  and 1,198 more; findings.csv lists them all',
    ]);
  });
});

it('a CSV cell never starts a formula', async () => {
  const cells = ['=cmd', '+1', '-1+1', '@SUM(A1)', ' =1', 'a;=1', '-12.50', 'a,"b"'];
  const [, row] = parse(
    await collect(
      csvChunks(
        cells.map(() => 'x'),
        [[cells]],
      ),
    ),
  );
  expect(row).toEqual(["'=cmd", "'+1", "'-1+1", "'@SUM(A1)", "' =1", 'a;=1', '-12.50', 'a,"b"']);
});

describe('the profile', () => {
  it('lowers a rule to a warning, and the report says so', async () => {
    const { report, format } = await checked(faulty(1), { profile: { lowerToWarning: ['spr/tin'] } });
    expect(report).toMatchObject({ status: 'accepted', findings: [{ effect: 'warning', loweredFrom: 'invalid' }] });
    expect(renderText(report, format)).toContain('lowered from invalid by the profile');
  });

  it("holds a sender to the sender's ALCs", async () => {
    const profile = { senders: { ours: { alcs: ['12345678'] }, theirs: { alcs: ['87654321'] } } };
    const rulesFor = async (sender) =>
      rulesOf(await reportOf(sprFile(schedule(achHeader(), ach())), { profile, sender }));
    expect(await Promise.all(['ours', 'theirs', 'constructor'].map(rulesFor))).toEqual([
      [],
      ['sender/alc-not-allowed'],
      [],
    ]);
  });

  it('lowers the size limit, and a larger file is not read', async () => {
    const open = () => expect.unreachable('The file was opened');
    const { report } = await check(
      { name: 'big.spr', size: 2001, open },
      { today: TODAY, profile: { maxBytes: 2000 } },
    );
    expect(report).toMatchObject({ status: 'rejected', findings: [{ rule: 'read/too-large' }], file: { bytes: 2001 } });
  });
});
