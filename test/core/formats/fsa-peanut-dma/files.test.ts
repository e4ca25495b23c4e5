import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { reread } from '../../../../core/engine/check.js';
import { fsaPeanutDma } from '../../../../core/formats/fsa-peanut-dma/index.js';
import { collect } from '../../../../core/read/source.js';
import { renderText } from '../../../../core/report/text.js';
import { checked, put, reportOf, rulesOf, sampleOf } from '../../../support/check.js';
import { dmaFile, ELECTRONIC, header, lines, NAME, receipt, trailer } from '../../../support/peanut-dma.js';
import { jsonLinesOf } from '../../../support/rule-cases.js';

const named = { name: NAME };
const claimsOf = async (file) => (await checked(file, { name: 'stdin' })).tally.claims;

describe('an fsa-peanut-dma report', () => {
  it('totals receipts, pounds, tons and receiving charges', async () => {
    const { totals } = await reportOf(dmaFile({}, {}, {}), named);
    expect(totals).toEqual({ records: 4, items: 2, amount: '21.50', pounds: 6000, tons: '3.00' });
  });

  it('reads as a notice of errors to the association', async () => {
    const text = renderText(await reportOf(dmaFile({}, {}, { 47: '4' }), named), fsaPeanutDma);
    for (const part of [
      'VCP40001.DAT: REJECTED',
      'To: V-C Peanut DMA LCC (51-802)',
      'record 3, position 47: Segregation 4 must be 1, 2 or 3.',
      'source: Notice CMA-84, Exhibit 1 C, position 47',
    ]) {
      expect(text).toContain(part);
    }
    for (const row of [/3 +00076363/, /Producer +Sam Sample/, /Application for +loan/, /Total +6,000 +3\.00/]) {
      expect(text).toMatch(row);
    }
  });

  it('is still recognised, with at most one rejection, after any one character of a receipt or trailer changes', async () => {
    const records = [header(), receipt(), trailer()];
    const change = fc.tuple(fc.constantFrom(1, 2), fc.integer({ min: 1, max: 160 }), fc.constantFrom(...'09X x-'));
    await fc.assert(
      fc.asyncProperty(change, async ([index, at, character]) => {
        const report = await reportOf(lines(...records.with(index, put(records[index], at, character))), named);
        expect(report.format).toBe('fsa-peanut-dma');
        expect(rulesOf(report).length).toBeLessThanOrEqual(1);
      }),
      { seed: 7, numRuns: 400 },
    );
  });
});

describe('fsa-peanut-dma claims', () => {
  it('share one sequence between paper and electronic files, which starts at 0001', async () => {
    const [first] = await claimsOf(dmaFile());
    const [second] = await claimsOf(dmaFile({ ...ELECTRONIC, 8: '40002' }));
    expect([first.rule.effect, first.follows]).toEqual(['reject', undefined]);
    expect([second.follows.key, second.follows.rule.effect]).toEqual([first.key, 'warning']);
  });

  it('keep the zero that starts the sequence of a crop year such as 2010', async () => {
    const [{ key, follows }] = await claimsOf(dmaFile({ 6: '1000010' }));
    expect([key, follows.key]).toEqual(['dma-sequence/VC/10/00010', 'dma-sequence/VC/10/00009']);
  });

  it("know a receipt by its warehouse, whichever entity's file it is in", async () => {
    const files = [dmaFile(), dmaFile({ 1: '13806', 242: 'SEP' }), dmaFile({ 39: '072071' })];
    const [ours, theirs, elsewhere] = await Promise.all(files.map(async (file) => (await claimsOf(file))[1]));
    expect(ours).toMatchObject({ key: theirs.key, rule: { effect: 'warning' }, place: { record: 2, start: 15 } });
    expect(elsewhere.key).not.toBe(ours.key);
  });
});

describe('fsa-peanut-dma data', () => {
  it('becomes JSON Lines', async () => {
    const [first, second] = await jsonLinesOf(dmaFile(), named);
    expect(first).toMatchObject({ type: 'header', filePrefix: 'VCP', warehouseCode: '072070' });
    expect(second).toMatchObject({ type: 'receipt', netTons: '1.25', hullPercent: '21.50', rmdPercent: '0.50' });
  });

  it("becomes one CSV row for each receipt, in which the producer's name stays text", async () => {
    const csv = await collect(reread(await checked(dmaFile({ 47: '=1+1      ' }, {}, {}), named), fsaPeanutDma.toCsv));
    const [names, row, ...rest] = csv
      .toString()
      .trimEnd()
      .split('\n')
      .map((line) => line.split(','));
    expect(rest).toHaveLength(1);
    expect(Object.fromEntries(names.map((name, index) => [name, row[index]]))).toMatchObject({
      record: '2',
      producerName: "'=1+1",
      paymentType: 'loan',
      sequenceNumber: '40001',
      receiptNumber: '00076362',
      issueDate: '2004-09-13',
      netPounds: '2500',
      totalTons: '1.50',
      receivingCharges: '10.75',
    });
  });

  it('has its trailer recounted', () => {
    const recount = fsaPeanutDma.fixedWidth.recounter('2004');
    const { records } = fsaPeanutDma.layouts[0];
    const last = Buffer.from(trailer({ 31: '0007' }));
    recount(records[0], Buffer.from(header()));
    for (let turn = 0; turn < 2; turn++) recount(records[1], Buffer.from(receipt()));
    recount(records[2], last);
    expect(last.toString()).toBe(trailer({ 31: '0002' }));
  });
});

describe('fsa-peanut-dma samples', () => {
  it.each([
    ['VCP40001.DAT', {}],
    ['VCP40001.DAT', { today: '1999-01-01', items: 1 }],
    ['VCE40025.DAT', { kind: 'electronic', seed: 25 }],
    ['VCP49999.DAT', { seed: 0, items: 9999 }],
    ['VCP40001.DAT', { seed: 10_000 }],
  ])('pass as %s with %j', async (name, options) => {
    const report = await reportOf(await sampleOf('fsa-peanut-dma', options), { name });
    expect([report.format, report.findings, report.totals.items]).toEqual(['fsa-peanut-dma', [], options.items ?? 5]);
  });

  it('refuse a size that the counts cannot hold', async () => {
    await expect(sampleOf('fsa-peanut-dma', { items: 10_000 })).rejects.toThrow('at most 9,999');
  });

  it('include a good and a faulty example', async () => {
    const example = (name) => reportOf(readFileSync(`examples/fsa-peanut-dma/${name}`), { name });
    expect((await example('VCP40001.DAT')).findings).toEqual([]);
    expect(rulesOf(await example('VCP40002.DAT'))).toEqual(['dma/date', 'dma/tons', 'dma/rmd']);
  });
});
