import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checked, converted, reportOf } from '../../../support/check.js';
import { codesOf, description, file, Journals, lines, skipped, tables, times } from './files.js';

const stamp = (minute) => String(200203010000 + minute);
/** A later file: its transmittal revises the first one's. */
const later = (minute, loans, sheet = {}) => file(loans, { code: 3, ...sheet }, { timestamp: stamp(minute) });
const onFile = (report) => Number(/has ([\d,]+) loans? on file/.exec(report.remarks[0])[1].replace(',', ''));
const counted = (report, code) => report.tables[0].rows.find(([edit]) => edit === code)[2];

async function withThree() {
  const journals = new Journals();
  await journals.upload(file(times(3)));
  return journals;
}

describe('what is on file', () => {
  test('is not checked without a journal', async () => {
    const report = await reportOf(later(1, [{ code: 3 }, { code: 1 }]));
    expect(report.status).toBe('accepted');
    expect(skipped(report)).toEqual(expect.arrayContaining(['S013', 'S035', 'S040', 'S045']));
    expect(report.remarks[0]).toContain('only its own loans');
    expect(skipped(await new Journals().upload(file()))).not.toContain('S013');
  });

  test('follows initial data, revisions and deletions, and the macro edits measure all of it', async () => {
    const journals = await withThree();
    const report = await journals.upload(
      later(1, [{ code: 3, action: 4 }, { code: 1 }, { number: 'B1' }, { number: 'B2' }]),
    );
    expect([codesOf(report), onFile(report), counted(report, 'Q008')]).toEqual([[], 4, '1 of 4']);
    const next = await journals.upload(later(2, [{ code: 3 }, { code: 3 }]));
    expect(next.findings).toMatchObject([{ code: 'S045', item: 'A2' }]);
    expect(codesOf(await journals.upload(later(3, [{ number: 'A2' }])))).toEqual([]);
  });

  test('a deletion needs only the loan number', async () => {
    const report = await (await withThree()).upload(
      later(1, [{ code: 1, type: '', amount: '', acted: '', state: '' }]),
    );
    expect([codesOf(report), onFile(report)]).toEqual([[], 2]);
  });

  test('code 4 puts a loan on file, whether or not it was there', async () => {
    const report = await (await withThree()).upload(later(1, [{ code: 4 }, { code: 4, number: 'B1' }]));
    expect([codesOf(report), onFile(report)]).toEqual([[], 4]);
  });

  test('a resent file is rejected and changes nothing', async () => {
    const journals = await withThree();
    const report = await journals.upload(file(times(3)));
    expect([report.status, report.findingCounts]).toEqual(['rejected', { 'hmda/S013': 1, 'hmda/S040': 4 }]);
    expect(onFile(await journals.upload(later(1, [])))).toBe(3);
  });

  test('a row that fails a syntactical edit changes nothing', async () => {
    const journals = await withThree();
    const faulty = [
      { code: 3, action: 4, acted: '20020412' },
      { code: 1, timestamp: '' },
      { number: 'B1', type: 9, acted: '20020412' },
    ];
    expect(onFile(await journals.upload(later(1, faulty)))).toBe(3);
    const report = await journals.upload(later(2, [{ number: 'B1' }]));
    expect([codesOf(report), counted(report, 'Q008')]).toEqual([[], '0 of 4']);
  });

  test('a loan that fails only a validity edit goes on file, and is corrected with code 3', async () => {
    const journals = await withThree();
    const first = await journals.upload(later(1, [{ number: 'B1', type: 9, amount: 'X' }]));
    expect([first.status, onFile(first)]).toEqual(['partial', 4]);
    expect(first.remarks[1]).toContain('transaction code 3');
    expect(codesOf(await journals.upload(later(2, [{ number: 'B1' }])))).toEqual(['S040']);
    const corrected = await journals.upload(later(3, [{ number: 'B1', code: 3 }]));
    expect([codesOf(corrected), onFile(corrected)]).toEqual([[], 4]);
  });

  test('a row whose edit the site lowers goes on file', async () => {
    const profile = { lowerToWarning: ['hmda/V220', 'hmda/S028'] };
    expect(onFile(await new Journals().upload(file([{ type: 9 }, { timestamp: '' }]), { profile }))).toBe(2);
  });

  test('a file that is withdrawn and sent again undoes no later change', async () => {
    const journals = await withThree();
    await journals.upload(later(1, [{ code: 3, action: 3 }, { code: 1 }, { number: 'B1', purpose: 1, action: 3 }]));
    journals.withdraw(0);
    expect(codesOf(await journals.upload(later(2, [{ code: 3 }])))).toEqual(['S045']);
    journals.withdraw(1);
    const report = await journals.upload(file(times(3, { action: 4 })));
    expect([codesOf(report), onFile(report), counted(report, 'Q008')]).toEqual([['Q008'], 3, '1 of 3']);
    expect(codesOf(await journals.upload(later(1, [])))).toContain('S013');
  });

  test('a newer file in its place does undo them', async () => {
    const journals = await withThree();
    await journals.upload(later(1, [{ code: 3, action: 4 }, { code: 1 }]));
    journals.withdraw(0);
    const report = await journals.upload(later(2, times(3), { code: 2 }));
    expect([codesOf(report), onFile(report), counted(report, 'Q008')]).toEqual([[], 3, '0 of 3']);
  });

  test('a withdrawn deletion brings the loan back', async () => {
    const journals = await withThree();
    await journals.upload(later(1, [{ code: 1 }]));
    journals.withdraw(1);
    expect(codesOf(await journals.upload(later(1, [{ code: 3 }])))).toEqual([]);
  });

  test('deleting a transmittal leaves the loans that the file does not name', async () => {
    const journals = await withThree();
    expect(onFile(await journals.upload(later(1, [{ code: 1 }], { code: 1 })))).toBe(2);
    expect(codesOf(await journals.upload(later(2, [{}, { code: 3 }], { code: 2 })))).toEqual([]);
  });

  test('each respondent and year has its own', async () => {
    const journals = await withThree();
    expect(codesOf(await journals.upload(file([{}], {}, { agency: 2 })))).toEqual([]);
    expect(codesOf(await journals.upload(file([{ received: '20000101', acted: '20000102' }], { year: 2000 })))).toEqual(
      [],
    );
  });

  test("gives the prior year's totals, before any table", async () => {
    const journals = new Journals();
    await journals.upload(file(times(500, { received: '20000101', acted: '20000102', purchaser: 1 }), { year: 2000 }));
    const report = await journals.upload(
      file(times(626)),
      tables({ priorYear: 'respondent,agency,applications\n12345,3,626\n' }),
    );
    expect([codesOf(report), counted(report, 'Q011')]).toEqual([['Q011', 'Q028'], '626 against 500']);
  });

  test("gives the prior year's totals to a sheet that names its respondent", async () => {
    const journals = new Journals();
    await journals.upload(file(times(2, { received: '20000101', acted: '20000102' }), { year: 2000 }));
    expect(counted(await journals.upload(await converted(file(), 'csv')), 'Q011')).toBe('1 against 2');
  });

  test('a test file is edited against it, and adds nothing to it', async () => {
    const journals = new Journals();
    const upload = (status) => journals.upload(lines([description({ status })]) + file());
    expect(await upload('T')).toMatchObject({ status: 'accepted', remarks: [expect.stringContaining('not put on')] });
    expect((await upload('P')).status).toBe('accepted');
    expect(codesOf(await upload('T'))).toContain('S040');
  });

  test('agrees with a plain set of loan numbers, whatever is sent', async () => {
    const number = fc.constantFrom('A', 'B', 'C', 'D'.repeat(25), 'D'.repeat(26));
    const row = fc.record({ number, code: fc.integer({ min: 1, max: 3 }) });
    const files = fc.array(fc.uniqueArray(row, { selector: (loan) => loan.number }), { maxLength: 6 });
    const property = fc.asyncProperty(files, async (uploads) => {
      const journals = new Journals();
      const model = new Set();
      await journals.upload(file([]));
      for (const [minute, rows] of uploads.entries()) {
        const expected = rows.flatMap(({ number, code }) => {
          if (model.has(number) === (code === 2)) return ['S035', 'S040', 'S045'][code - 1];
          model[code === 1 ? 'delete' : 'add'](number);
          return [];
        });
        const report = await journals.upload(
          later(
            minute,
            rows.map((loan) => ({ ...loan })),
          ),
        );
        expect([codesOf(report), onFile(report)]).toEqual([expected, model.size]);
      }
    });
    await fc.assert(property, { seed: 9, numRuns: 40 });
  });
});

describe('journal entries', () => {
  const VERSION_1 = '484d4441 01 02 7664fa9c2e00 0000 00000000 00000000 02 7664fa9c2e00 1900 78000000 02000000 4131';
  const entry = (hex) =>
    Object.assign(new Journals(), {
      entries: [{ key: 'hmda/0000012345-3/2001', bytes: Buffer.from(hex.replaceAll(' ', ''), 'hex') }],
    });

  test('keep the bytes of version 1', async () => {
    const [journalAddition] = (await checked(file(), { journal: new Journals().read })).tally.journalAdditions;
    expect(journalAddition).toMatchObject({ key: 'hmda/0000012345-3/2001', permanent: false });
    expect(Buffer.concat([...journalAddition.bytes()]).toString('hex')).toBe(VERSION_1.replaceAll(' ', ''));
    expect(codesOf(await entry(VERSION_1).upload(later(1, [{ code: 3 }])))).toEqual([]);
  });

  test('of a newer version, or damaged, are an error and not a verdict', async () => {
    await expect(entry('484d444102').upload(file())).rejects.toThrow('version 2, which needs a newer fedfile');
    await expect(entry(VERSION_1.slice(0, -2)).upload(file())).rejects.toThrow('is damaged');
    await expect(entry('').upload(file())).rejects.toThrow('is damaged');
  });
});
