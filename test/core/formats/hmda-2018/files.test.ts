import { describe, expect, it } from 'vitest';
import { hmda2018 } from '../../../../core/formats/hmda-2018/index.js';
import { renderHtml } from '../../../../core/report/html/page.js';
import { checked, converted, reportOf, sampleOf } from '../../../support/check.js';
import { utf16 } from '../../read/wrap.js';

const name = 'lar.txt';
const clean = String(await sampleOf('hmda-2018', { items: 4 }));
const [SHEET, LOAN] = clean.split('\n');
/** Changes a field, by its line and its number in the guide. */
const withField = (line, number, value) =>
  clean
    .split('\n')
    .map((text, at) =>
      at === line - 1
        ? text
            .split('|')
            .with(number - 1, value)
            .join('|')
        : text,
    )
    .join('\n');
const findingsOf = async (file, options = {}) =>
  (await reportOf(file, { name, ...options })).findings.map(
    ({ rule, effect }) => `${rule.replace('hmda-2018/', '')} ${effect}`,
  );

it.each([...hmda2018.versions, '2026-Q1', '2021-Q3'])('a sample of %s raises nothing', async (version) => {
  expect(await findingsOf(await sampleOf('hmda-2018', { version, items: 300 }), { specVersion: version })).toEqual([]);
});

describe('a file as it was saved', () => {
  it.each([
    ['read/byte-order-mark note', `\xef\xbb\xbf${clean}`],
    ['trailing-pipe note', clean.replaceAll('\n', '|\n')],
    ['spaces note', clean.replaceAll('|', ' | ')],
    ['quotes warning', clean.replace(/[^|\n]+/g, '"$&"')],
    ['control-characters warning', clean.replace('|', '|\t')],
    ['leading-zeros warning', withField(2, 7, '02')],
    ['zero-for-blank warning', withField(2, 20, '0')],
    [
      'scientific-notation warning',
      withField(2, 91, '1').replace(LOAN.split('|')[9], Number(LOAN.split('|')[9]).toExponential().replace('e+', 'E')),
    ],
    ['blank-line reject', `${clean}\n`],
    ['field-count reject', clean.replace(`${LOAN}\n`, `${LOAN}||\n`)],
    ['read/line-ends reject', clean.replaceAll('\n', '\r')],
    ['read/utf-16 reject', utf16(clean)],
  ])('gets %s, and is repaired', async (finding, file) => {
    expect(await findingsOf(file)).toEqual([finding]);
    expect(String(await converted(file, 'repaired'))).toBe(clean);
  });

  it.each([
    ['not-utf-8 warning', withField(1, 5, 'JOS\xc9')],
    ['single-quotes warning', withField(2, 14, "'ALBANY'")],
    ['long-text warning', withField(2, 24, 'X'.repeat(101))],
    ['unknown-agency warning', withField(1, 12, '-1')],
    ['field-format reject', withField(2, 10, '$1,000')],
    ['field-count reject', withField(2, 13, '1 MAIN|ST')],
    ['field-count reject', clean.replace('\n', `\nLoans of 2026${'|'.repeat(109)}\n`)],
    ['line-length reject', withField(1, 8, 'X'.repeat(2000))],
    ['no-transmittal reject', clean.slice(SHEET.length + 1)],
  ])('gets %s', async (finding, file) => expect(await findingsOf(file)).toEqual([finding]));

  it('is not repaired where a number may have been rounded, or a field is missing', async () => {
    expect(String(await converted(withField(2, 10, '1.23E+05'), 'repaired'))).toContain('|1.23E+05|');
    expect((await checked(`${withField(2, 13, '1 MAIN|ST')}\n`)).tally.repairable).toBe(false);
  });

  it('with tabs for pipes is sent to the repaired copy, which mends it', async () => {
    const file = clean.replaceAll('|', '\t');
    expect((await reportOf(file, { name })).findings).toMatchObject([
      { effect: 'reject', category: 'formatting errors', fix: expect.stringContaining('--to repaired') },
    ]);
    expect(String(await converted(file, 'repaired'))).toBe(clean);
  });

  it('is told of a no-break space, which its value does not show', async () => {
    const { findings } = await reportOf(withField(2, 74, 'NA\xc2\xa0'), { name });
    expect(findings).toMatchObject([{ field: 'totalPointsAndFees', fix: expect.stringContaining('no-break space') }]);
  });

  it('is told that its name must end in .txt', async () => {
    expect(await findingsOf(clean, { name: 'lar.dat' })).toEqual(['file-name warning']);
  });
});

describe('the period', () => {
  it('is held against the one that the user names', async () => {
    expect(await findingsOf(clean, { specVersion: '2025' })).toContain('S302 reject');
    expect(await findingsOf(clean, { profile: { hmda: { period: '2026-Q2' } } })).toContain('V718 reject');
  });

  it("of a later year runs the last year's edits, and says so", async () => {
    const report = await reportOf(await sampleOf('hmda-2018', { version: '2029' }), { name });
    expect([report.specVersion, report.findings.map(({ rule }) => rule)]).toEqual(['2029', ['hmda-2018/later-year']]);
  });
});

it('keeps a sender to its LEIs', async () => {
  const sentFor = (lei) => findingsOf(clean, { sender: 'a', profile: { senders: { a: { leis: [lei] } } } });
  expect([await sentFor('FEDFILE0SAMPLE0BANK0'), await sentFor('FEDFILE0SAMPLE0BANK1')]).toEqual([
    [],
    ['sender-lei reject'],
  ]);
});

it('gives a finding its code, loan, field and the right check digits, and marks the field in the page', async () => {
  const uli = LOAN.split('|')[2];
  const wrong = `${uli.slice(0, -2)}00`;
  const result = await checked(withField(2, 3, wrong), { name });
  expect(result.report.findings).toMatchObject([
    { code: 'V609', record: 2, item: wrong, field: 'uli', fix: expect.stringContaining(uli.slice(-2)) },
  ]);
  expect(renderHtml(result)).toMatch(new RegExp(`<mark><b>[^<]*ULI[^<]*:</b> ${wrong}</mark>`));
});

describe('JSON Lines', async () => {
  const lines = String(await converted(clean, 'jsonl'));

  it('come back byte for byte, and --recount mends the count', async () => {
    expect(String(await converted(lines, 'hmda-2018'))).toBe(clean);
    const fewer = lines.split('\n').toSpliced(2, 1).join('\n');
    await expect(converted(fewer, 'hmda-2018')).rejects.toThrow('--recount');
    expect(String(await converted(fewer, 'hmda-2018', {}, { recount: true })).split('|')[12]).toBe('3');
  });

  it.each([
    [lines.replace('"city"', '"town"'), 'no field of a loan'],
    [lines.replace('"SAMPLE BANK"', '"A|B"'), 'holds a pipe'],
  ])('are refused for what a filing cannot hold (%#)', (text, message) =>
    expect(converted(text, 'hmda-2018')).rejects.toThrow(message),
  );
});

it('--recount mends the count of the text file itself, and nothing else', async () => {
  expect(String(await converted(withField(1, 13, '9'), 'hmda-2018', {}, { recount: true }))).toBe(clean);
  await expect(converted(withField(2, 5, '9'), 'hmda-2018', {}, { recount: true })).rejects.toThrow('Loan Type');
});
