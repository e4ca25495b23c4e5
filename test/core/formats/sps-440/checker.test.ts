import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatById, registry } from '../../../../core/engine/known-formats.js';
import { checked, put, reportOf, rulesOf, sampleOf, zeros } from '../../../support/check.js';
import * as spr from '../../../support/spr.js';
import * as r from '../../../support/sps-440.js';

const schedule = [r.header('AV'), ...r.numbered(3, r.ach)];
const recognise = (text) => formatById('sps-440').recognise({ name: 'test', text, isWorkbook: false }, []);

describe('claims and totals', () => {
  test.each([
    ['ACH CCD Vendor', [r.header('AV'), r.ach()]],
    ['Check Tax', [r.header('CX'), r.check()]],
    ['Same-day payment', [r.header('D'), r.wireHeader(), r.wire()]],
  ])('%s claims its number as an SPR schedule does', async (kind, records) => {
    const { report, tally } = await checked(r.file440(records));
    const [sprClaim] = (await checked(spr.sprFile(spr.schedule(spr.achHeader(), spr.ach())))).tally.claims;
    expect(report.schedules).toEqual([
      { record: 1, number: 'A10001', alc: '12345678', kind, items: 1, amount: '100.00' },
    ]);
    expect(tally.claims).toMatchObject([{ kind: 'use', key: sprClaim.key, rule: { id: 'sps/schedule-used' } }]);
    expect(tally.claims[0].awaitsCertification).toBeUndefined();
  });

  test('a summary has the facts of the SPR schedule that it certifies', async () => {
    const [paid] = (await checked(spr.sprFile(spr.schedule(spr.achHeader(), spr.ach(), spr.tas())))).tally.claims;
    const { tally } = await checked(r.file440(r.summary(), r.tas('10', 1)));
    expect(tally.claims).toMatchObject([{ kind: 'summary', key: paid.key, rule: { id: 'sps/second-summary' } }]);
    expect(tally.claims[0].facts).toEqual({ ...paid.awaitsCertification, makeup: expect.anything() });
  });

  test("a mixed summary's totals are those that it certifies, checks and ACH together", async () => {
    const mixed = { 370: '00000001', 378: zeros(4000, 15), 393: '00000499', 401: zeros(6000, 15) };
    const tas = [r.tas('11', 1, [r.account(4000)]), r.tas('12', 1, [r.account(6000)])];
    const { report, tally } = await checked(r.file440(r.summary({ count: 500, codes: 'VM', mixed }), tas));
    expect(report.totals).toEqual({ records: 7, items: 500, amount: '100.00' });
    expect(tally.claims[0].facts.tasBetc).toEqual({ '--012---X-4336-000-DISB': '100.00' });
  });

  test('a sender may use only its own ALCs', async () => {
    const options = { sender: 'one', profile: { senders: { one: { alcs: ['87654321'] } } } };
    expect(rulesOf(await reportOf(r.file440(r.summary()), options))).toEqual(['sender/alc-not-allowed']);
  });
});

describe('damage', () => {
  test('two schedules in one file', async () => {
    expect(rulesOf(await reportOf(r.file440(schedule, r.summary(), r.tas('10', 1))))).toEqual(['read/joined-files']);
  });

  test('a file cut in mid-record makes one finding', async () => {
    const file = r.file440(r.header('AV'), r.ach(), r.tas('07', 1), r.tas('10', 1));
    for (const length of [700, 1000, 1500]) expect(rulesOf(await reportOf(file.slice(0, length)))).toHaveLength(1);
  });

  test.each(['ach', 'check', 'same-day', 'mixed'])(
    'a lost, repeated or shortened record of a %s schedule makes one finding',
    async (kind) => {
      const records = (await sampleOf('sps-440', { kind, items: 2 })).toString('latin1').match(/.{440}/g);
      for (const [index, record] of records.entries()) {
        const files = [
          records.toSpliced(index, 0, record),
          records.with(index, record.slice(0, 100) + record.slice(101)),
        ];
        // A summary's record 06 is optional.
        if (kind !== 'mixed' || index !== 3) files.push(records.toSpliced(index, 1));
        for (const file of files)
          expect(rulesOf(await reportOf(r.file440(file))), `record ${index + 1}`).toHaveLength(1);
      }
    },
  );

  test.each([
    ['an ACH payment', [r.header('AV'), r.ach()], r.ach, '04'],
    ['a check', [r.header('CV'), r.check()], r.check, '04'],
    ['a wire', [r.header('D'), r.wireHeader(), r.wire()], r.wire, '05'],
  ])('%s under another record type makes one finding, and its numbers stay hidden', async (_name, start, make, own) => {
    for (const type of ['01', '02', '03', '04', '05', '06', '07', '09', '10', '99'].filter((each) => each !== own)) {
      for (const specVersion of ['4', '4.1.1']) {
        const { report, findings } = await checked(r.file440(start, make({ 1: type, 3: '000002' })), { specVersion });
        expect(rulesOf(report), type).toEqual(['sps/record-type']);
        expect(JSON.stringify([report, ...findings.excerpts.values()])).not.toMatch(/90000\d{4}|5550001234/);
      }
    }
  });

  test('whatever is done to a file, it gets a report that shows no TIN or account number', async () => {
    const file = r.file440(r.header('AV'), r.alcControl(), r.ach(), r.tas('07', 1), r.control(), r.tas('10', 1));
    const change = fc.tuple(fc.nat(file.length - 1), fc.nat(2), fc.string({ unit: 'binary-ascii', maxLength: 2 }));
    const property = fc.asyncProperty(change, fc.constantFrom('4', '4.1.1'), async ([at, cut, added], specVersion) => {
      const report = await reportOf(file.slice(0, at) + added + file.slice(at + cut), {
        format: 'sps-440',
        specVersion,
      });
      expect(JSON.stringify(report)).not.toMatch(/900004321|5550001234/);
    });
    await fc.assert(property, { numRuns: 200 });
  });
});

describe('recognition', () => {
  test.each([
    ['line ends', schedule.join('\r\n')],
    ['trimmed lines', schedule.map((record) => record.trimEnd()).join('\n')],
    ['no header', r.file440(schedule.slice(1))],
    ['only a header', schedule[0]],
    ['a short header', r.file440(schedule).replace('A1000', '')],
    ['a wrong payment type', r.file440(schedule.with(0, put(schedule[0], 417, '?')))],
  ])('a file with %s is still a 440 file', (_name, text) => {
    expect(recognise(text)).toBeGreaterThanOrEqual(0.5);
  });

  test("no other format's file is taken for one", async () => {
    for (const { id, sampleKinds } of registry.filter((format) => format.id !== 'sps-440' && format.rules.length > 0)) {
      for (const kind of sampleKinds) {
        const text = (await sampleOf(id, { kind })).toString('latin1');
        expect([recognise(text), recognise(text.slice(text.indexOf('\n') + 1))]).toEqual([0, 0]);
      }
    }
  });
});
