import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convertChecked } from '../../../core/engine/convert/convert.js';
import { Pass, Reconciler } from '../../../core/engine/convert/reconciler.js';
import { ConversionError } from '../../../core/format/convert/errors.js';
import { renderText } from '../../../core/report/text.js';
import { decimal } from '../../../core/values/money.js';
import { checked, reportOf, zeros } from '../../support/check.js';
import { achRow, at, checkRow, conversion, ofCode, sheet, TO_NACHA, TO_SPR } from '../../support/convert.js';
import * as spr from '../../support/spr.js';
import { achTape } from '../../support/tapes.js';
import { csvOf, workbookOf } from '../../support/workbook.js';

const totals = (items, amount) => ({ items, amount });

describe('a reconciliation', () => {
  test('counts what is invalid and what the target cannot hold as left out', async () => {
    const file = sheet(achRow(), achRow({ amount: '7.00', status: 'void' }), checkRow(), achRow({ amount: 'x' }));
    const { reconciliation } = await conversion(file, 'nacha', {
      ...TO_NACHA,
      ...TO_SPR,
      skipInvalid: true,
      skipUnsupported: true,
    });
    expect(reconciliation).toEqual({
      read: totals(4, '307.00'),
      written: totals(1, '100.00'),
      leftOut: totals(3, '207.00'),
    });
  });

  test("counts a worksheet's held payments as left out", async () => {
    const { reconciliation, report } = await conversion(
      readFileSync('examples/fsa-peanut-dcp/worksheet.csv'),
      'pam-spr',
      { ...TO_SPR, skipInvalid: true },
    );
    expect(reconciliation.read.amount).toBe(report.totals.amount);
    expect(reconciliation.leftOut.items).toBeGreaterThan(0);
  });

  test('is not made for data files', async () => {
    expect((await conversion(sheet(achRow()), 'csv')).reconciliation).toBeUndefined();
  });

  test('fails a conversion whose reader loses a payment', async () => {
    const input = await checked(sheet(achRow(), achRow({ amount: '5.00' })));
    async function* readPayments(content, run) {
      for await (const batch of input.format.readPayments(content, run)) yield batch.slice(1);
    }
    await expect(
      convertChecked({ ...input, format: { ...input.format, readPayments } }, 'pam-spr', TO_SPR),
    ).rejects.toThrow('2 payments for $105.00 were checked, but 1 payment for $5.00 were read');
  });

  test.each([totals(1, '1.01'), totals(2, '1.00')])('fails a conversion whose output holds %j', (found) => {
    const reconciler = new Reconciler({ totals: totals(1, '1.00') });
    const pass = new Pass();
    pass.handedOn.add(100);
    reconciler.endPass(pass);
    expect(() => reconciler.readBack({}, found, 1)).toThrow('do not reconcile');
  });
});

describe("a partial file's report", () => {
  const bad = { 187: '123456789', 259: 'PAY2' };
  const textOf = async (file) => {
    const { report, format } = await checked(file);
    return renderText(report, format);
  };

  test('says what would be paid', async () => {
    const file = spr.sprFile(spr.schedule(spr.achHeader(), spr.ach(), spr.ach(bad)));
    expect((await reportOf(file)).payable).toEqual(totals(1, '100.00'));
    expect(await textOf(file)).toContain('1 payment ($100.00) would be paid.');
  });

  test('does not say that a file with no valid payment would be accepted', async () => {
    const text = await textOf(spr.sprFile(spr.schedule(spr.achHeader(), spr.ach(bad))));
    expect(text).toContain('No payment in this file would be paid.');
    expect(text).not.toContain('would be accepted');
  });

  test('of a sheet speaks of converting, not of an agency', async () => {
    expect(await textOf(sheet(achRow()))).toContain('ready to convert');
    expect(await textOf(sheet(achRow(), achRow({ amount: 'x' })))).toContain(
      'before it is converted. 1 payment ($100.00)',
    );
  });
});

describe('each payment comes out unchanged or is named', () => {
  const ROUTING = ['011000015', '021000021', '061000146'];
  const payments = fc
    .array(
      fc.record({
        cents: fc.integer({ min: 1, max: 99_999_999 }),
        bank: fc.constantFrom(...ROUTING),
        isBad: fc.constantFrom(false, false, false, true),
      }),
      { minLength: 1, maxLength: 7 },
    )
    .map((all) =>
      all.map((each, index) => ({ ...each, name: `PAYEE ${'ABCDEFG'[index]}`, account: `00${5550 + index}` })),
    );
  const wordsOf = ({ name, bank, account, cents }) => `${name} ${bank} ${account} ${cents}`;
  /** Each target's payments, by its specification's literal positions. */
  const TARGETS = {
    'pam-spr': (records) =>
      ofCode(records, '02').map(
        (line) => `${at(line, 31, 65)} ${at(line, 187, 195)} ${at(line, 196, 212)} ${Number(at(line, 19, 28))}`,
      ),
    nacha: (records) =>
      ofCode(records, '6').map(
        (line) => `${at(line, 55, 76)} ${at(line, 4, 12)} ${at(line, 13, 29)} ${Number(at(line, 30, 39))}`,
      ),
  };

  /** `placed` pairs each payment with its record. Returns whether the file was converted. */
  async function expectAccounted(file, placed) {
    let isConverted = false;
    for (const [target, paymentsIn] of Object.entries(TARGETS)) {
      const result = await conversion(file, target, {
        ...TO_SPR,
        ...TO_NACHA,
        companyName: 'AGENCY',
        skipInvalid: true,
      }).catch((error) => {
        if (!(error instanceof ConversionError)) throw error;
      });
      if (!result) continue;
      isConverted = true;
      const named = result.warnings
        .filter(({ rule }) => rule === 'convert/invalid-left-out')
        .map(({ record }) => record);
      const due = placed.filter(([record]) => !named.includes(record)).map(([, payment]) => payment);
      expect(due.filter(({ isBad }) => isBad)).toEqual([]);
      expect(paymentsIn(result.records).sort()).toEqual(due.map(wordsOf).sort());
      expect(result.reconciliation.written).toEqual(
        totals(due.length, decimal(due.reduce((sum, { cents }) => sum + cents, 0))),
      );
      expect(result.reconciliation.leftOut.items).toBe(named.length);
    }
    return isConverted;
  }

  test('of a sheet with titles, headers, blank and hidden rows and stray quotes', async () => {
    const HEADER = ['Name', 'Amount', 'Routing', 'Account', 'Status', 'Addenda'];
    const kinds = fc.constantFrom(
      'title',
      'header',
      'blank',
      'wider header',
      'moved header',
      'hidden',
      'ditto',
      'open quote',
    );
    const mishaps = fc.array(fc.tuple(kinds, fc.nat(20), fc.nat(5)), { maxLength: 3 });
    const property = fc.asyncProperty(payments, mishaps, fc.boolean(), async (all, thrown, isWorkbook) => {
      const rowOf = (payment) => ({
        payment,
        cells: [payment.name, decimal(payment.cents), payment.bank, payment.account, payment.isBad ? 'VOID' : '', ''],
      });
      const rows = [{ cells: HEADER }, ...all.map(rowOf)];
      for (const [kind, where, column] of thrown) {
        const index = where % rows.length;
        const added = { title: ['June run'], header: HEADER, blank: [''], 'wider header': [...HEADER, 'TIN'] }[kind];
        if (added) rows.splice(kind === 'title' ? 0 : index, 0, { cells: added });
        else if (kind === 'moved header')
          rows.splice(
            index,
            0,
            ...rows.splice(
              rows.findIndex(({ cells }) => cells === HEADER),
              1,
            ),
          );
        else if (kind === 'hidden') rows[index].isHidden = true;
        else if (!isWorkbook) {
          for (const row of rows.slice(index, index + (kind === 'ditto' ? 2 : 1)).filter(({ payment }) => payment)) {
            row.cells = row.cells.with(column, kind === 'ditto' && column > 0 ? '"' : `"${row.cells[column]}`);
          }
        }
      }
      const cells = rows.map((row) => row.cells);
      const hiddenRows = rows.flatMap(({ isHidden }, index) => (isHidden ? [index + 1] : []));
      const file = isWorkbook ? workbookOf([{ rows: cells, hiddenRows }]) : csvOf(cells);
      const placed = rows.flatMap(({ payment }, index) => (payment ? [[index + 1, payment]] : []));
      const isConverted = await expectAccounted(file, placed);
      if (isWorkbook && rows.some((row) => row.isHidden && row.payment)) expect(isConverted).toBe(false);
      const isHarmless = thrown.every(([kind]) => ['title', 'header', 'blank'].includes(kind));
      if (isHarmless) expect(isConverted).toBe(all.some(({ isBad }) => !isBad));
    });
    await fc.assert(property, { seed: 16, numRuns: Number(process.env.FEDFILE_RUNS ?? 120) });
  });

  const pad = (text, width) => text.padEnd(width);
  const SOURCES = {
    SPR: (all) => [
      3,
      spr.sprFile(
        spr.schedule(
          spr.achHeader(),
          ...all.map((each, index) =>
            spr.ach({
              19: zeros(each.cents, 10),
              31: pad(each.name, 35),
              187: each.isBad ? '123456789' : each.bank,
              196: pad(each.account, 17),
              259: `PAY${index}`,
            }),
          ),
        ),
      ),
    ],
    'ACH tape': (all) => [
      2,
      achTape(
        {},
        ...all.map((each, index) => ({
          1: `VOL1${zeros(index, 5)}`,
          11: zeros(each.cents, 10),
          21: 'VM'[index % 2],
          30: pad(each.name, 22),
          54: each.bank,
          63: pad(each.account, 17),
        })),
      ),
    ],
  };

  test.each(Object.keys(SOURCES))('of an %s file', async (source) => {
    const property = fc.asyncProperty(payments, async (generated) => {
      const all = generated
        .map((each) => ({ ...each, isBad: each.isBad && source === 'SPR' }))
        .sort((a, b) => a.bank.localeCompare(b.bank));
      const [first, file] = SOURCES[source](all);
      const isConverted = await expectAccounted(
        file,
        all.map((payment, index) => [first + index, payment]),
      );
      expect(isConverted).toBe(all.some(({ isBad }) => !isBad));
    });
    await fc.assert(property, { seed: 16, numRuns: 20 });
  });
});
