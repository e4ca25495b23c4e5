import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hmda2000 } from '../../../../core/formats/hmda-2000/index.js';
import { reportOf, SHARED_SAMPLES } from '../../../support/check.js';
import {
  codes,
  codesOf,
  description,
  file,
  Journals,
  lines,
  loan,
  register,
  rowsOf,
  tables,
  times,
  transmittal,
} from './files.js';

const EDIT_NUMBERS =
  `S001 S002 S003 S004 S005 S006 S010 S013 S020 S025 S028 S030 S035 S040 S045 S100 V105 V115 V120 V125
  V130 V135 V140 V145 V200 S205 V210 V215 V220 V225 V230 V250 V255 V260 V262 V265 S270 V275 V280 V285 V290 V295 V300 V310
  V315 V320 V325 V330 V335 V340 V347 V355 V360 V375 V380 V385 Q001 Q002 Q003 Q004 Q005 Q013 Q014 Q022 Q024 Q025 Q026 Q027
  Q595 Q006 Q007 Q008 Q009 Q011 Q015 Q016 Q023 Q028 Q029 Q030`.split(/\s+/);

const PLACES = {
  msa: 'msa,state,county,split\n8840,51,059,\n8840,51,061,\n6760,51,087,\n0730,23,019,Y\n',
  counties: 'state,county,small\n51,059,N\n51,061,Y\n51,087,N\n51,001,N\n23,019,N\n',
  tracts: 'state,county,tract,msa\n51,059,4154.00,8840\n51,087,2001.05,\n51,001,9901.00,NA\n23,019,0300.00,NA\n',
};
const places = tables(PLACES);
const panel = (kind, assets, msas = '8840 0730', others = {}) =>
  tables({ panel: `respondent,agency,kind,assets,msas\n12345,3,${kind},${assets},${msas}\n`, ...others });
const prior = (totals) => tables({ priorYear: `respondent,agency,applications,salable,sold\n12345,3,${totals}\n` });

/** Each of these makes a case: a function that gives a report. */
const of = (text, options) => () => reportOf(text, options);
const described = (changes, sheet, lead) => of(lines([description(changes), ...rowsOf([{}], sheet, lead)]));
const sheet = (changes, options) => of(file([{}], changes), options);
/** The plain loans keep the macro edits quiet. */
const one = (changes, options, lead) =>
  of(file([changes, ...times(20), { purpose: 1, action: 3, reason1: 1 }], {}, lead), options);
const mix = (count, changes, others, rest = {}, options = {}) =>
  of(file([...times(count, changes), ...times(others, rest)]), options);
const second = (changes, sheetChanges) => async () => {
  const journals = new Journals();
  await journals.upload(file());
  return journals.upload(file([changes], { code: 3, ...sheetChanges }, { timestamp: '200202151031' }));
};
const each = (make, name, values, others = {}) => values.map((value) => make({ ...others, [name]: value }));
const coded = (name, good, bad) => ({ pass: each(one, name, good), fail: each(one, name, bad) });

const NOWHERE = { msa: 'NA', state: 'NA', county: 'NA', tract: 'NA' };
const PURCHASED = { action: 6, received: 'NA' };
const MULTIFAMILY = { purpose: 4, income: 'NA' };
const DENIED = { action: 3, reason1: 1 };

/** `also` are the other edits that a case rightly fails. */
// biome-ignore format: one edit to a block
const sentBy = (respondent) => of(file(), { sender: 'lender', profile: { senders: { lender: { respondents: [respondent] } } } });

const CASES = {
  S001: { pass: [described({})], fail: each(described, 'series', ['HMDB', '']) },
  S002: { pass: each(described, 'status', ['P', 'T']), fail: each(described, 'status', ['X', 'p', '']) },
  S003: { pass: [described({ id: 0 })], fail: each(described, 'id', [1, 2, 9, '']) },
  S004: {
    pass: [...[1, 3, 4, 5, 7].map((source) => described({ source }, {}, { agency: source })), described({ source: 9 })],
    fail: each(described, 'source', [0, 2, 6, 8, '']),
  },
  S005: { pass: [described({ timestamp: '200202151030' })], fail: each(described, 'timestamp', ['2002021510X0', '']) },
  S006: { pass: [described({ year: 2001 })], fail: each(described, 'year', ['01', '20O1', '']) },
  S010: {
    pass: [one({ id: 2 })],
    fail: [...each(one, 'id', [0, 1, 3, 'X', '']), ...each(sheet, 'id', [0, 2, 3]), of(`${file()}TOTAL|1\n`)],
  },
  S013: {
    pass: [second({ code: 3 })],
    fail: [
      second({ code: 3, timestamp: '200202151030' }),
      second({ code: 1, timestamp: '200202151029' }),
      second({ code: 3 }, { timestamp: '200202151030' }),
    ],
  },
  S020: {
    pass: [1, 2, 3, 4, 5, 7].map((agency) => one({}, {}, { agency })),
    fail: [
      ...[0, 6, 8, ''].map((agency) => one({}, {}, { agency })),
      one({ agency: 6 }),
      sheet({ agency: 6 }),
      described({ source: 1 }),
    ],
  },
  S025: {
    pass: [one({}, panel('depository', 1))],
    fail: [
      one({}, panel('depository', 1), { agency: 2 }),
      one({}, panel('depository', 1), { respondent: '0000012346' }),
      one({ respondent: '' }),
      one({}, {}, { respondent: '00000123456' }),
    ],
  },
  S028: {
    pass: [one({ timestamp: '200202151031' })],
    fail: [...each(one, 'timestamp', ['', '20020215103', '20020215103X']), one({}, {}, { timestamp: '2.00202E+11' })],
  },
  S030: { pass: each(one, 'code', [1, 2, 3, 4]), fail: [...each(one, 'code', [0, 5, '']), one({}, {}, { code: 5 })] },
  S035: { pass: [second({ code: 1 })], fail: [second({ code: 1, number: 'B1' })] },
  S040: {
    pass: [second({ number: 'B1' }), one({ number: 'a2' })],
    fail: [second({}), second({ code: 3 }, { code: 2 }), one({ number: 'A2' }), of(file() + file([{ number: 'B1' }]))],
  },
  S045: {
    pass: [second({ code: 3 })],
    fail: [second({ code: 3, number: 'B1' }), () => new Journals().upload(file([{}], { code: 3 }))],
  },
  S100: {
    pass: [sheet({ year: 2001 }), of(file([{ received: '20000101', acted: '20000102' }], { year: 2000 }))],
    fail: [...each(sheet, 'year', [1999, 2002, '01', '']), described({}, { year: 2000 })],
  },
  V105: { pass: [sheet({})], fail: ['name', 'address', 'city', 'state', 'zip'].map((name) => sheet({ [name]: ' ' })) },
  V115: { pass: [sheet({ contact: 'X' })], fail: [sheet({ contact: '' })] },
  V120: { pass: [sheet({ phone: '202-555-0199' })], fail: each(sheet, 'phone', ['2025550199', '202-555-019', '']) },
  V125: {
    pass: each(sheet, 'taxId', ['99-9999998', '00-0000001']),
    fail: each(sheet, 'taxId', ['99-9999999', '00-0000000', '12-34567890', '123456789', '']),
  },
  V130: { pass: [sheet({ count: 1 }), of(file([]))], fail: each(sheet, 'count', [0, 2, 'X', '']) },
  V135: {
    pass: [sheet({ fax: '202-555-0199' })],
    fail: [...each(sheet, 'fax', ['(202) 555-0199', '']), of(lines([transmittal().slice(0, -1), loan()]))],
  },
  V140: { pass: each(sheet, 'state', ['AL', 'DC', 'PR', 'WY']), fail: each(sheet, 'state', ['XX', 'va', '51']) },
  V145: {
    pass: each(sheet, 'zip', ['04101', '23219-1234']),
    fail: each(sheet, 'zip', ['2321', '232191234', '23219-123']),
  },
  V200: {
    pass: [of(lines([loan(), transmittal()]))],
    fail: [of(lines([loan()])), one({ respondent: '0000054321' }), one({ agency: 2 })],
  },
  S205: coded('number', ['1', 'X'.repeat(40)], ['', '  ']),
  V210: {
    pass: [...each(one, 'received', ['20010101', '20001231']), one(PURCHASED)],
    fail: each(one, 'received', ['20010001', '20001301', '20010100', '20010132', '2001011', '2OO10101', 'na', '']),
  },
  V215: { pass: [one(PURCHASED)], fail: [one({ action: 6 })] },
  V220: coded('type', [1, 4], [0, 5, 'NA', '']),
  V225: { pass: [one({ purpose: 1 }), one(MULTIFAMILY)], fail: each(one, 'purpose', [0, 5, '11', '']) },
  V230: coded('occupancy', [1, 3], [0, 4, '']),
  V250: coded('amount', [1, '00120'], [0, -1, '1.5', 'NA', '']),
  V255: { pass: [one({ action: 1 }), one(PURCHASED)], fail: each(one, 'action', [0, 7, '']) },
  V260: {
    pass: [one(DENIED)],
    fail: [one({ reason1: 1 }), one({ action: 2, reason3: 9 }), one({ action: 4, reason2: 5 })],
  },
  V262: { pass: [one(PURCHASED)], fail: each(one, 'action', [1, 5], { received: 'NA' }) },
  V265: coded('acted', ['20011231', '20010401'], ['20011301', '20010001', '20010432', '20010400', 'NA', '']),
  S270: {
    pass: [one({ received: '20001231', acted: '20010101' }), one({ acted: '20011231' })],
    fail: each(one, 'acted', ['20001231', '20020101']),
  },
  V275: coded('acted', ['20010305'], ['20010304']),
  V280: {
    pass: [one({ msa: 'NA' }, places), one({ msa: '8840' }, places), one({ msa: '8841' })],
    fail: [one({ msa: '8841' }, places), ...each(one, 'msa', ['88400', '0000', 'X', ''])],
  },
  V285: {
    pass: [...each(one, 'state', ['01', '56', '72']), one(NOWHERE)],
    fail: [...each(one, 'state', ['00', '03', '57', 'VA', '', 'NA']), one({ ...NOWHERE, msa: '8840' })],
  },
  V290: {
    pass: [one({}, places), one({ msa: 'NA', county: '087', tract: 'NA' }, places)],
    fail: [one({ msa: '6760' }, places), one({ county: '001', tract: '9901.00' }, places)],
  },
  V295: {
    pass: [one({ ...NOWHERE, state: '51' }, places), one({ ...NOWHERE, state: '51', county: '001' }, places)],
    fail: [
      one({ county: '002' }, places),
      one({ county: 'NA' }),
      one({ ...NOWHERE, county: '059' }),
      ...each(one, 'county', ['000', '0590', '']),
    ],
  },
  V300: {
    pass: [
      one({ county: '061', tract: 'NA' }, places),
      one({ msa: 'NA', tract: 'NA' }, places),
      one({ msa: '6760', county: '087', tract: '2001.05' }, places),
      one({ tract: 'NA' }),
    ],
    fail: [
      ...each(one, 'tract', ['4154', '415400', '4154.0', '154.00', '41X4.00', '']),
      one({ tract: '4154.01' }, places),
      one({ msa: 'NA', tract: '2001.05' }, places),
      one({ tract: 'NA' }, places),
      one({ msa: 'NA', county: 'NA' }),
      one({ msa: '0730', state: '23', county: '019', tract: '0300.00' }, places),
    ],
  },
  V310: coded('race', [1, 8], [0, 9, '']),
  V315: coded('coRace', [1, 8], [0, 9, '']),
  V320: coded('sex', [1, 4], [0, 5, '']),
  V325: coded('coSex', [1, 4], [0, 5, '']),
  V330: { ...coded('income', [1, 'NA'], [0, -5, 'N/A', '']), also: ['Q024'] },
  V335: { pass: [one(MULTIFAMILY)], fail: [one({ purpose: 4 })] },
  V340: coded('purchaser', [0, 9], [10, 'A', '']),
  V347: {
    pass: [one({ purchaser: 1 }), one({ ...PURCHASED, purchaser: 9 }), one({ action: 2 })],
    fail: [one({ action: 2, purchaser: 1 }), one({ action: 5, purchaser: 9 })],
  },
  V355: {
    pass: [one({ action: 3 }), one({ action: 3, reason1: 1, reason3: 9 })],
    fail: [
      one({ action: 3, reason1: 0 }),
      one({ ...DENIED, reason2: 'X' }),
      one({ ...DENIED, reason3: 10 }),
      one({ reason1: 0 }, {}, { agency: 1 }),
    ],
  },
  V360: {
    pass: [one({ ...DENIED, reason2: 2, reason3: 3 })],
    fail: [
      [1, ''],
      [1, 2],
      [2, 2],
      [2, 1],
      ['', 1],
      [1, 1],
    ].map(([reason2, reason3]) => one({ ...DENIED, reason2, reason3 })),
  },
  V375: { pass: each(one, 'type', [2, 3, 4], { purchaser: 2 }), fail: [one({ purchaser: 2, type: 1 })] },
  V380: { ...coded('received', ['19970101'], ['19961231']), also: ['Q022'] },
  V385: {
    pass: [
      one(DENIED, {}, { agency: 1 }),
      one({ action: 3, reason2: 9 }, {}, { agency: 4 }),
      one({ action: 3 }, {}, { agency: 2 }),
    ],
    fail: [
      one({ action: 3 }, {}, { agency: 1 }),
      one({ action: 3, reason1: 0 }, {}, { agency: 4 }),
      one({ ...DENIED, reason3: 'X' }, {}, { agency: 4 }),
    ],
  },
  Q001: {
    pass: [one({ amount: 999, income: 10 }), one({ amount: 1004, income: 201 }), one({ amount: 1000, income: 'NA' })],
    fail: [one({ amount: 1000, income: 200 })],
    also: ['Q002'],
  },
  Q002: { pass: [one({ amount: 999 })], fail: [one({ amount: 1000, income: 201 })] },
  Q003: {
    pass: [one({ type: 2, amount: 300 }), one({ type: 2, amount: 301, ...MULTIFAMILY })],
    fail: each(one, 'purpose', [1, 3], { type: 2, amount: 301 }),
  },
  Q004: {
    pass: [one({ type: 3, amount: 300 }), one({ type: 3, amount: 301, ...MULTIFAMILY })],
    fail: each(one, 'purpose', [1, 3], { type: 3, amount: 301 }),
  },
  Q005: {
    pass: [
      one({ purchaser: 1, amount: 400 }),
      one({ purchaser: 4, amount: 401 }),
      one({ purchaser: 1, amount: 401, type: 4 }),
      one({ purchaser: 1, amount: 401, ...MULTIFAMILY }),
    ],
    fail: [one({ purchaser: 1, amount: 401 }), one({ purchaser: 3, amount: 401, ...PURCHASED })],
  },
  Q013: {
    pass: each(one, 'amount', [100, 10000], MULTIFAMILY),
    fail: each(one, 'amount', [99, 10001], MULTIFAMILY),
    also: ['Q002'],
  },
  Q014: coded('income', [999], [1000]),
  Q022: coded('received', ['20000101'], ['19991231', '19970101']),
  Q024: coded('income', [10, 'NA'], [9, 1]),
  Q025: {
    pass: [one({ purpose: 1, amount: 11 }), one({ purpose: 2, amount: 10 })],
    fail: [one({ purpose: 1, amount: 10 })],
  },
  Q026: {
    pass: [
      one({ purpose: 1, race: 8 }, panel('depository', 30000)),
      ...[{ race: 8 }, { purpose: 1, race: 7, sex: 3 }, { purpose: 1, sex: 4, ...PURCHASED }].map((loan) =>
        one(loan, panel('depository', 30001)),
      ),
    ],
    fail: [
      { purpose: 1, race: 8 },
      { purpose: 2, action: 5, sex: 4 },
      { purpose: 1, race: 8, sex: 4 },
    ].map((loan) => one(loan, panel('depository', 30001))),
  },
  Q027: {
    pass: [
      one({ purpose: 1, income: 'NA' }, panel('depository', 30000)),
      one({ income: 'NA' }, panel('depository', 30001)),
      one({ purpose: 1, income: 'NA', ...PURCHASED }, panel('depository', 30001)),
    ],
    fail: [one({ purpose: 2, income: 'NA' }, panel('depository', 30001))],
  },
  Q595: {
    pass: [
      one({ msa: 'NA' }, panel('depository', 1)),
      one({ msa: '6760', ...PURCHASED }, panel('depository', 1)),
      one({ msa: '6760' }, panel('subsidiary', 1)),
    ],
    fail: [one({ msa: '6760', action: 5 }, panel('depository', 1)), one({ msa: '6760' }, panel('nondepository', 1))],
  },
  Q006: {
    pass: [mix(95, { purpose: 1 }, 5, { purpose: 1, action: 3 })],
    fail: [mix(96, { purpose: 1 }, 5, { purpose: 1, action: 3 }), mix(1, { purpose: 1 }, 9)],
  },
  Q007: { pass: [mix(15, { action: 2 }, 85)], fail: [mix(15, { action: 2 }, 84)] },
  Q008: { pass: [mix(30, { action: 4 }, 70)], fail: [mix(30, { action: 4 }, 69)] },
  Q009: { pass: [mix(15, { action: 5 }, 85)], fail: [mix(15, { action: 5 }, 84)] },
  Q011: {
    pass: [
      [500, 400],
      [375, 500],
      [1, 499],
      [499, 1],
    ].map(([now, before]) => mix(now, {}, 0, {}, prior(`${before},,`))),
    fail: [
      [501, 400],
      [374, 500],
      [500, 0],
    ].map(([now, before]) => mix(now, {}, 0, {}, prior(`${before},,`))),
  },
  Q015: {
    pass: [mix(1, { ...MULTIFAMILY, amount: 900 }, 10), mix(1, { ...MULTIFAMILY, amount: 119 }, 9)],
    fail: [mix(1, MULTIFAMILY, 9)],
  },
  Q016: {
    pass: [mix(1, { income: 9 }, 3), mix(1, { income: 10 }, 1), mix(1, { income: 'NA' }, 1)],
    fail: [mix(25, { income: 9 }, 74)],
    also: ['Q024'],
  },
  Q023: { pass: [mix(30, { msa: 'NA' }, 70)], fail: [mix(30, { msa: 'NA' }, 69)] },
  Q028: {
    pass: [
      mix(324, { purchaser: 1 }, 176, {}, prior('500,400,200')),
      mix(176, { purchaser: 1 }, 324, {}, prior('500,400,200')),
      mix(499, {}, 1, { purpose: 2 }, prior('500,400,200')),
    ],
    fail: [
      mix(325, { purchaser: 1 }, 175, {}, prior('500,400,200')),
      mix(175, { purchaser: 1 }, 325, PURCHASED, prior('500,400,200')),
    ],
  },
  Q029: {
    pass: [
      ['51', '061'],
      ['51', '087'],
      ['51', '001'],
      ['23', '019'],
      ['51', 'NA'],
    ].map(([state, county]) => one({ ...NOWHERE, state, county }, panel('depository', 1, undefined, PLACES))),
    fail: [
      one({ msa: 'NA' }, panel('depository', 1, undefined, PLACES)),
      one({ msa: 'NA', tract: 'NA' }, panel('depository', 1, undefined, PLACES)),
      one({ tract: 'NA' }, panel('depository', 1, undefined, { msa: PLACES.msa })),
    ],
  },
  Q030: {
    pass: [
      one(NOWHERE, panel('depository', 250000)),
      ...[
        { county: '061', tract: 'NA' },
        { msa: 'NA', county: '001', tract: '9901.00' },
      ].map((loan) => one(loan, panel('nondepository', 1, undefined, PLACES))),
    ],
    fail: [
      one(NOWHERE, panel('depository', 250001)),
      one({ msa: 'NA' }, panel('nondepository', 1)),
      one({ tract: 'NA' }, panel('subsidiary', 1)),
      ...[
        { msa: 'NA', county: '087', tract: '2001.05' },
        { msa: 'NA', county: '001', tract: 'NA' },
      ].map((loan) => one(loan, panel('nondepository', 1, undefined, PLACES))),
    ],
  },

  'hmda/later-format': {
    pass: [of(file())],
    fail: [of('1|0123456789|9|201801171330|2017|99-9999999|900|BANK|1 MAIN ST|AUSTIN|TX|78701\n')],
  },
  'hmda/no-rows': { pass: [of(file([]))], fail: [of(lines([description()])), of('\n', { format: 'hmda-2000' })] },
  'hmda/columns': {
    pass: [
      of(lines([transmittal(), loan().slice(0, -3)])),
      of(
        lines([
          [...transmittal(), ''],
          [...loan(), '', ''],
        ]),
      ),
    ],
    fail: [
      ...[loan().slice(0, 12), [...loan(), 'X'], loan().toSpliced(7, 1), loan({ number: 'A|1' })].map((row) =>
        of(lines([transmittal(), row])),
      ),
      sheet({ name: 'A|B' }),
      described({ year: '2001|X' }),
      of(lines([description().toSpliced(2, 1)]) + file()),
      of(lines([transmittal().toSpliced(9, 1), loan()])),
    ],
  },
  'hmda/character': { pass: [of(register({}, { 53: '5' }))], fail: [of(register({}, { 16: '\xe9' }))] },
  'hmda/lost-digits': coded('number', ['12E11', 'A+12'], ['1.23457E+11']),
  'hmda/calendar-day': {
    pass: [one({ received: '20000229' })],
    fail: [one({ received: '20010229' }), one({ acted: '20010431' })],
  },
  'hmda/respondent-not-allowed': { pass: [sentBy('12345')], fail: [sentBy('0000099999')] },
};

describe.each(Object.entries(CASES))('%s', (code, { pass, fail, also = [] }) => {
  const others = (report) => codesOf(report).filter((found) => !also.includes(found));

  test('passes', async () => {
    for (const [index, make] of pass.entries()) expect(others(await make()), `case ${index}`).toEqual([]);
  });

  test('fails, with one finding', async () => {
    for (const [index, make] of fail.entries()) expect(others(await make()), `case ${index}`).toEqual([code]);
  });
});

describe('the list of edits', () => {
  const numbered = hmda2000.rules.flatMap(({ code }) => code ?? []);

  test('is complete', () => {
    expect(numbered).toEqual(EDIT_NUMBERS);
  });

  const specification = `${SHARED_SAMPLES}../specs/hmda-2000-edits.txt`;
  test.skipIf(!existsSync(specification))("is the specification's", () => {
    expect(readFileSync(specification, 'utf8').match(/^[SVQ]\d{3}(?=@*\t)/gm)).toEqual(numbered);
  });

  test('has cases for every rule but the notes', () => {
    const rules = hmda2000.rules.filter(({ effect }) => effect !== 'note');
    expect(Object.keys(CASES)).toEqual(rules.map(({ code, id }) => code ?? id));
  });
});

describe('effects', () => {
  test.each([
    ['a validity edit of a loan', one({ type: 9 }), 'invalid', 'validity', 'partial'],
    ['a syntactical edit of a loan', one({ code: 9 }), 'invalid', 'syntactical', 'partial'],
    ['the same edit of a transmittal', sheet({ code: 9 }), 'reject', 'syntactical', 'rejected'],
    ['a validity edit of a transmittal', sheet({ fax: '' }), 'reject', 'validity', 'rejected'],
    ['a quality edit', one({ income: 9 }), 'warning', 'quality', 'accepted'],
    ['a macro edit', mix(1, { action: 2 }, 1), 'warning', 'macro', 'accepted'],
  ])('%s', async (_name, make, effect, category, status) => {
    expect(await make()).toMatchObject({ status, findings: [{ effect, category }] });
  });
});

describe('dependent edits', () => {
  test.each([
    ['V255', { action: 9, received: 'NA', purchaser: 1, reason1: 1 }],
    ['V210', { received: '19901301', action: 6 }],
    ['V215', { received: '19900101', action: 6 }],
    ['V225', { purpose: 7, type: 2, amount: 301 }],
    ['V220', { type: '', purchaser: 2 }],
    ['V335', { purpose: 4, income: 1000 }],
    ['V275', { received: '20020101' }],
    ['V285', { state: '99', county: '002', tract: '0001.00' }],
    ['V280', { msa: '9999', tract: 'NA' }],
  ])('stay quiet after %s', async (code, changes) => {
    expect(codesOf(await one(changes, places)())).toEqual([code]);
  });

  test('a failed column tips no macro edit over', async () => {
    for (const fault of [{ purpose: 9 }, { action: 9 }, { number: '' }, { number: 'A1' }, { acted: '20000101' }]) {
      expect(await codes(file([{ purpose: 1 }, { purpose: 1, action: 3, ...fault }]))).toHaveLength(1);
    }
  });

  test('a bad reason for denial hides no repeat of another', async () => {
    expect(codesOf(await one({ ...DENIED, reason2: 'X', reason3: 1 })())).toEqual(['V355', 'V360']);
  });

  test('faults of different columns are all reported', async () => {
    const changes = { type: 9, occupancy: 9, state: '99', race: 0, income: 5, reason1: 1 };
    expect(codesOf(await one(changes)()).sort()).toEqual(['Q024', 'V220', 'V230', 'V260', 'V285', 'V310']);
  });
});
