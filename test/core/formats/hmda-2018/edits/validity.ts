import { all, LEI, span, uli, withCheckDigits } from '../filing.js';
import { casesOf, given } from './cases.js';

const PARSED = { as: 'field-format' };
const NONE = ['NA', 'Exempt'];
const ACTIONS = span(1, 8);
const but = (values, ...left) => values.filter((value) => !left.includes(value));
const day = (years, date) => (period) => `${period.year + years}${date}`;

const MULTIFAMILY = { 91: 5, 92: 0, 57: 'NA' };
const NO_ADDRESS = all(span(13, 18), 'NA');
const EXEMPT_ADDRESS = all([13, 14, 16], 'Exempt');
const EXEMPT_SCORES = all([62, 63, 64, 66], 1111);
const EXEMPT_AUS = { 96: 1111, 102: 1111 };
const COMPANY = { 19: 4, 33: 7, 51: 4, 55: 8888, 57: 'NA' };
const CO_COMPANY = { 25: 4, 41: 7, 52: 4, 56: 8888, 57: 'NA' };
const NO_CO_APPLICANT = { 25: 5, 32: 4, 41: 8, 50: 4, 52: 5, 54: 4, 56: 9999 };
/** One answer that only a person gives. */
const PERSON = [{ 19: 2 }, { 33: 5 }, { 51: 1 }];
const CO_PERSON = [{ 25: 2 }, { 41: 5 }, { 52: 1 }];

const ETHNICITIES = [1, 11, 12, 13, 14, 2];
const RACES = [1, 2, ...span(21, 27), 3, 4, ...span(41, 44), 5];
const RESULTS = [...span(1, 15), ...span(18, 24)];
const later = (first, count = 4) => `${first + 1}-${first + count}`;
/** Each system and result, in each of the five slots. */
export const inEachSlot = (system, results) =>
  span(0, 4).flatMap((slot) =>
    results.map((result) => ({
      ...{ 96: 1, 102: 1, [96 + slot]: system, [102 + slot]: result },
      ...{ 101: system === 5 ? 'OWN' : '', 107: result === 16 ? 'MAYBE' : '' },
    })),
  );

/** The co-applicant's edits repeat the applicant's, on other fields. */
// biome-ignore format: a table
const ethnicity = ([codes, seen, company], first, text, observed, absent) => [
  [`${codes}-1`, [{ [first]: [...ETHNICITIES, 3, 4] }, { [first]: '', [text]: 'BASQUE' }, absent], [{ [first]: ['', 0, 6, 10, 15] }, { [first]: 6, [text]: 'BASQUE' }]],
  [`${codes}-2`, [{ [later(first)]: [...but(ETHNICITIES, 2), ''] }, { [first]: 1, [later(first)]: 2 }], { [later(first)]: [3, 4, 5, 10, 15] }],
  [`${codes}-3`, { [first + 1]: 1, [first + 2]: 11, [first + 3]: 12, [first + 4]: 13 }, [{ [later(first)]: 2 }, { [first + 4]: 11, [later(first, 3)]: 11 }]],
  [`${codes}-4`, { [first]: [3, 4] }, [{ [first]: [3, 4], [later(first)]: 1 }, given(absent, { [later(first)]: 1 })]],
  [`${seen}-1`, [{ [observed]: [1, 2, 3] }, absent], { [observed]: [0, 5] }],
  [`${seen}-2`, given({ [observed]: 1 }, { [first]: [1, 2] }, { [first + 1]: 1 }, { [first]: 1, [first + 1]: 2 }),
    given({ [observed]: 1 }, { [first]: [11, 14, 3, 4] }, { [first]: '', [text]: 'BASQUE' }, { [first + 1]: 11 }, { [later(first + 1, 3)]: 1 })],
  [`${seen}-3`, given({ [observed]: 2 }, { [first]: [...ETHNICITIES, 3] }, { [first]: '', [text]: 'BASQUE' }), { [observed]: 2, [first]: 4 }],
  [company, { [first]: 4 }, { [first]: 4, [observed]: [1, 2] }],
];

// biome-ignore format: a table
const race = ([codes, seen, company], first, texts, observed, absent) => [
  [`${codes}-1`, [{ [first]: [...RACES, 6, 7] }, { [first]: ['', 99], [texts]: 'OTHER' }, absent], { [first]: ['', 0, 9, 20, 28, 40, 45] }],
  [`guide-${codes}-1`, { [first]: ['', 7, 44], [texts]: 'OTHER' }, { [first]: 9, [texts]: 'OTHER' }],
  [`${codes}-2`, [{ [later(first)]: [...but(RACES, 5), ''] }, { [first]: 1, [later(first)]: 5 }], { [later(first)]: [6, 7, 8, 20, 28, 40, 45] }],
  [`${codes}-3`, { [first + 1]: 1, [first + 2]: 2, [first + 3]: 21, [first + 4]: 3 }, [{ [later(first)]: 5 }, { [first + 4]: 21, [later(first, 3)]: 21 }]],
  [`${codes}-4`, { [first]: [6, 7] }, [{ [first]: [6, 7], [later(first)]: 1 }, given(absent, { [later(first)]: 1 })]],
  [`${seen}-1`, [{ [observed]: [1, 2, 3] }, absent], { [observed]: [0, 5] }],
  [`${seen}-2`, given({ [observed]: 1 }, { [first]: span(1, 5) }, { [later(first)]: span(1, 4) }, { [first]: 1, [later(first)]: 5 }),
    given({ [observed]: 1 }, { [first]: [21, 44, 6, 7] }, { [first]: '', [texts]: 'OTHER' }, { [later(first)]: [21, 44] })],
  [`${seen}-3`, given({ [observed]: 2 }, { [first]: [...RACES, 6] }, { [first]: '', [texts]: 'OTHER' }, { [first + 1]: but(RACES, 5) }),
    given({ [observed]: 2 }, { [first]: 7 }, { [first]: [7, 99], [texts]: 'OTHER' }, { [later(first)]: 6 })],
  [company, { [first]: 7 }, { [first]: 7, [observed]: [1, 2] }],
];

// biome-ignore format: a table
const sex = ([codes, seen, unseen, company], own, observed, absent) => [
  [`${codes}-1`, [{ [own]: [1, 2, 3, 4] }, { [own]: 6, [observed]: 2 }, absent], { [own]: [0, 7] }],
  [`${codes}-2`, [{ [observed]: [1, 2, 3] }, absent], { [observed]: [0, 5] }],
  [seen, { [observed]: 1, [own]: [1, 2] }, { [observed]: 1, [own]: [3, 4, 6] }],
  [`${unseen}-1`, { [observed]: 2, [own]: [1, 2, 3, 6] }, { [observed]: 2, [own]: 4 }],
  [`${unseen}-2`, { [own]: 6, [observed]: 2 }, { [own]: 6, [observed]: [1, 3] }, { until: 2018 }],
  [`${unseen}-2`, { [own]: 6, [observed]: [2, 3] }, { [own]: 6, [observed]: 1 }, { from: 2019 }],
  [company, { [own]: 4 }, { [own]: 4, [observed]: [1, 2] }],
];

// biome-ignore format: a table
const credit = ([codes, texts, undecided, from280, from300], score, model, text) => {
  const scored = (models, more = {}) => ({ [score]: 700, [model]: models, ...more });
  const other = scored(8, { [text]: 'OWN' });
  return [
    [`${codes}-1`, [scored(1), { [score]: 7777, [model]: 7 }], { [score]: ['', 'NA', 'Exempt', '700.0', 2 ** 31] }, PARSED],
    [`${codes}-2`, [scored(span(1, 7)), other, {}, EXEMPT_SCORES], scored([0, 11]), { until: 2021 }],
    [`${codes}-2`, [scored([...span(1, 7), 11]), other, {}, EXEMPT_SCORES], scored([0, 12]), { from: 2022, until: 2023 }],
    [`${codes}-2`, [scored([...span(1, 7), ...span(11, 15)]), other, {}, EXEMPT_SCORES], scored([0, 16]), { from: 2024 }],
    [`${texts}-1`, [scored(span(1, 7)), other], [scored(span(1, 7), { [text]: 'OWN' }), given([{}, EXEMPT_SCORES], { [text]: 'OWN' }), scored(8)]],
    [`${texts}-1`, scored(11), scored(11, { [text]: 'OWN' }), { from: 2022 }],
    [`${texts}-1`, scored(span(12, 15)), scored(span(12, 15), { [text]: 'OWN' }), { from: 2024 }],
    [`${texts}-2`, [other, scored(1)], [scored(8), scored(1, { [text]: 'OWN' })]],
    [undecided, [given({ 11: [4, 5, 6] }, {}, EXEMPT_SCORES), given({ 11: [1, 2, 3, 7, 8] }, other)],
      given({ 11: [4, 5, 6] }, { [score]: 700 }, { [model]: 1 }, { [text]: 'OWN' })],
    [from280, [{ [model]: [...span(1, 6), 11], [score]: 280 }, { [model]: 7, [score]: 1 }], { [model]: [...span(1, 6), 11], [score]: 279 }, { from: 2022 }],
    [from280, { [model]: 12, [score]: 280 }, { [model]: 12, [score]: 279 }, { from: 2024 }],
    [from300, [{ [model]: [13, 14, 15], [score]: 300 }, { [model]: 12, [score]: 299 }], { [model]: [13, 14, 15], [score]: 299 }, { from: 2024 }],
  ];
};

/** "If `when`, the field must be NA or Exempt". It may have a number under `otherwise`. */
function unreported(rule, field, when, otherwise, refused = [5]) {
  const exempt = [73, 74].includes(field) ? { 73: 'Exempt', 74: 'Exempt' } : { [field]: 'Exempt' };
  const passes = [given(when, { [field]: 'NA' }, exempt), given(otherwise, { [field]: 5 })];
  return [rule, passes, given(when, { [field]: refused })];
}
const underFlag = (rule, field, flag, refused) =>
  unreported(rule, field, { [flag]: 1 }, { [flag]: [2, 1111] }, refused);
const underActions = (rule, field, actions, refused) =>
  unreported(rule, field, { 11: actions }, { 11: but(ACTIONS, ...actions) }, refused);
const NOT_MADE = [2, 3, 4, 5, 7, 8];

// biome-ignore format: a table
const charges = (code, field, refused) => [
  underFlag(`${code}-2`, field, 108, refused), underFlag(`${code}-3`, field, 109, refused), underFlag(`${code}-4`, field, 110, refused),
  underActions(`${code}-5`, field, NOT_MADE, refused),
];

const FEATURES_EXEMPT = all(span(84, 87), 1111);
const CHANNEL_EXEMPT = { 93: 1111, 94: 1111 };
const OTHER_REASON = [{ 11: 3, '68-71': 9, 72: 'WHY' }, { 11: 3 }];
const USED = { 96: 1, 102: 1 };

/** Tables 4 and 6 of the guide: the syntactical and validity edits of one loan. */
// biome-ignore format: a table
export const VALIDITY = casesOf([
  ['S300', { 1: 2 }, { 1: [0, 1, 3] }],
  ['S301', { 2: [LEI, LEI.toLowerCase()] }, { 2: '10BX939C5543TQA1144N' }],
  ['V600', { 2: LEI }, { 2: ['', LEI.slice(1), `${LEI}0`] }],
  ['V608-1', { 3: [uli(23), uli(45)] }, { 3: [uli(46), `${LEI}-01`] }],
  ['V608-2', { 3: ['A', 'b'.repeat(22), '01111'] }, { 3: ['', 'A-1', '1.2E+11', 'É1'] }],
  ['V608-2', { 3: ['NA', 'Exempt', 1111] }, [], { until: 2021 }],
  ['V608-2', [], { 3: ['NA', 'na', 'Exempt', 'EXEMPT', 1111] }, { from: 2022 }],
  ['V609', { 3: `${LEI}999143X39` }, [], { until: 2018 }],
  ['V609', { 3: [`${LEI}999143X38`, withCheckDigits(`${LEI}az`), `${LEI}00`] }, { 3: [`${LEI}999143X39`, `${LEI}991943X38`, `${LEI}100`] }, { from: 2019 }],
  ['V610-1', [{ 4: 20160229 }, { 11: 6 }], { 4: ['', 'na', 'Exempt', 20170229, 20171301, 20170100, 2017011, '2017-01-01'] }, PARSED],
  ['V610-2', { 11: ACTIONS }, [{ 11: 6, 4: day(0, '0102') }, { 11: but(ACTIONS, 6), 4: 'NA' }]],
  ['V611', { 5: span(1, 4) }, { 5: [-1, 0, 5] }],
  ['V612-1', { 6: [1, 2, 31, 32, 4, 5] }, { 6: [0, 3, 6, 30, 33] }],
  ['V612-2', [{ 7: 1 }, { 6: 2 }], { 7: 1, 6: [2, 31, 32, 4, 5] }],
  ['V613-1', { 7: [1, 2] }, { 7: [0, 3] }],
  ['V613-2', [{ 11: [7, 8], 7: 1 }, { 11: span(1, 6), 7: 2 }], { 11: [7, 8], 7: 2 }],
  ['V613-3', [{ 11: span(3, 6), 7: 2 }, { 11: [1, 2, 7, 8], 7: 1 }], { 11: span(3, 6), 7: 1 }],
  ['V613-4', { 7: 1, 11: [1, 2, 7, 8] }, { 7: 1, 11: span(3, 6) }],
  ['V614-1', [{ 6: [2, 4, 31, 32, 5] }, { 7: 1 }], { 6: [2, 4, 31, 32, 5], 7: 1 }],
  ['V614-2', [MULTIFAMILY, { 7: 1, 92: NONE }], given(MULTIFAMILY, { 7: 1 })],
  ['V614-3', [{ 108: 1 }, { 7: 1, 108: [2, 1111] }], { 108: 1, 7: 1 }],
  ['V614-4', [{ 109: 1 }, { 7: 1, 109: [2, 1111] }], { 109: 1, 7: 1 }],
  ['V615-1', { 8: [1, 2] }, { 8: [0, 3] }],
  ['V615-2', [{ 90: span(1, 4), 8: 2 }, { 90: [5, 1111] }], { 90: span(1, 4) }],
  ['V615-3', [{ 89: [1, 2], 8: 2 }, { 89: [3, 1111] }], { 89: [1, 2] }],
  ['V616', { 9: [1, 2, 3] }, { 9: [0, 4] }],
  ['V617', { 10: [0, '110500.00'] }, { 10: [-1, -0.01] }],
  ['V618', { 11: ACTIONS }, { 11: [0, 9] }],
  ['V619-1', { 12: day(0, '0228') }, { 12: ['', 'NA', day(0, '0230'), day(0, '0431'), day(0, '-02-28')] }, PARSED],
  ['V619-2', { 11: 6, 12: day(0, '0101') }, { 11: 6, 12: [day(-1, '1231'), day(1, '0101')] }],
  ['V619-2', { 12: day(0, '1231') }, [], { only: 'annual' }],
  ['V619-3', [{ 12: day(0, '0102') }, { 11: 6, 12: day(0, '0101') }], { 11: but(ACTIONS, 6), 12: day(0, '0101') }],

  ['V620', [{}, NO_ADDRESS, EXEMPT_ADDRESS], { 13: ['', ' '] }],
  ['V621', [{}, NO_ADDRESS, EXEMPT_ADDRESS], { 14: '' }],
  ['V622', [{ 14: 'na' }, { 13: 'NA', '14-16': 'NA' }, given(EXEMPT_ADDRESS, { 15: 'NA' })], { 13: ['1 ELM ST', 'na'], '14-16': 'NA' }],
  ['V623', [{ 15: ['AK', 'WY', 'DC', 'AS', 'FM', 'GU', 'MH', 'MP', 'PR', 'PW', 'VI'], 17: 'NA' }, NO_ADDRESS], { 15: ['', 'ca', 'na', 'AE', 'CAL', '06', 'Exempt'] }],
  ['V624', [{ 16: ['01234', '12345-1010'] }, NO_ADDRESS, EXEMPT_ADDRESS], { 16: ['', 1234, 123451010, '12345-101', '12345 1010', '1234A', 'na', 'EXEMPT', 1111] }],
  ['V625-1', { 18: ['06901000202', 'NA'] }, { 18: ['', 6901000100, '069010001000', '06901-00100', '0001.00', 'Exempt'] }],
  ['guide-V625-1', { 17: 'NA', 18: ['NA', '06901000100'] }, { 17: 'NA', 18: 'na' }],
  ['V625-2', [{ 18: 'NA' }, { 17: '06903', 18: ['06903950100', '06903999999'] }], { 18: ['06901000200', '06901999999', '06902000100'] }],
  ['V626', { 17: ['06901', '06903', 'NA'], 18: 'NA' }, { 17: ['', 6901, '069010', '06902', 'na', 'Exempt'] }],
  ['V627', [{}, { '17 18': 'NA' }], [{ 17: '06903' }, { 18: ['48905010100', 'na'] }], { notInQuartersOf: [2021, 2022, 2023] }],
  ['V709', [EXEMPT_ADDRESS, { '13 14': 'EXEMPT' }], [{ '13 14 16': 'Exempt' }, given(EXEMPT_ADDRESS, { '13 14 16': 'NA' })]],
  ['V716', [{ 15: 'TX', 17: '48905', 18: 'NA' }, { 13: 'NA', 15: 'NA' }, { 15: 'TX', 17: 'NA' }], { 15: 'TX' }, { from: 2020, notInQuartersOf: [2021, 2022] }],

  ...ethnicity(['V628', 'V629', 'V630'], 19, 24, 31, []),
  ['V628-1', [], { 19: 5 }],
  ['V629-1', [], { 31: 4 }],
  ...ethnicity(['V631', 'V632', 'V633'], 25, 30, 32, NO_CO_APPLICANT),
  ['V632-3', [], { 32: 2, 25: [4, 5], 30: ['', 'BASQUE'] }],
  ['V634', [NO_CO_APPLICANT, {}], [{ 25: 5, 32: [1, 2, 3] }, { 25: [1, 3, 4], 32: 4 }]],
  ...race(['V635', 'V636', 'V637'], 33, '38-40', 49, []),
  ['V635-1', [], [{ 33: 8 }, { 33: '', '46-48': 'OTHER' }]],
  ['V636-1', [], { 49: 4 }],
  ...race(['V638', 'V639', 'V640'], 41, '46-48', 50, NO_CO_APPLICANT),
  ['V641', [NO_CO_APPLICANT, {}], [{ 41: 8, 50: [1, 2, 3] }, { 41: [1, 6, 7], 50: 4 }]],
  ...sex(['V642', 'V643', 'V644', 'V645'], 51, 53, []),
  ['V642-1', [], { 51: 5 }],
  ['V642-2', [], { 53: 4 }],
  ...sex(['V646', 'V647', 'V648', 'V649'], 52, 54, NO_CO_APPLICANT),
  ['V650', [NO_CO_APPLICANT, {}], [{ 52: 5, 54: [1, 2, 3] }, { 52: [1, 2, 3, 4, 6], 54: 4 }]],
  ['V651-1', { 55: [1, 8888] }, { 55: [0, -1] }],
  ['V651-2', [COMPANY, given({ ...COMPANY, 55: 40 }, { 11: 6 }, PERSON)], given(COMPANY, { 55: 40, 11: but(ACTIONS, 6) })],
  ['V652-1', { 56: [1, 8888, 9999] }, { 56: [0, -1] }],
  ['V652-2', [CO_COMPANY, given({ ...CO_COMPANY, 56: 40 }, { 11: 6 }, CO_PERSON)], given(CO_COMPANY, { 56: 40, 11: but(ACTIONS, 6) }, { 56: 9999 })],
  ['V721-1', { 55: [1111, 9999], 56: 1111 }, [], { until: 2021 }],
  ['V721-1', { 55: [40, 8888] }, { 55: [1111, 9999] }, { from: 2022 }],
  ['V721-2', { 56: [40, 8888, 9999] }, { 56: 1111 }, { from: 2022 }],
  ['V654-1', { 57: [36, 0, -36, 'NA'] }, { 57: ['', 36.5, '36.0', 'Exempt', 'N/A'] }, PARSED],
  ['V654-2', [MULTIFAMILY, { 91: 5, 92: NONE }], given(MULTIFAMILY, { 57: [0, 90] })],
  ['V655-1', [COMPANY, given({ ...COMPANY, 57: 90 }, { 11: 6 }, PERSON)], given(COMPANY, { 57: 90, 11: but(ACTIONS, 6) })],
  ['V655-2', [CO_COMPANY, given({ ...CO_COMPANY, 57: 90 }, { 11: 6 }, CO_PERSON)], given(CO_COMPANY, { 57: 90, 11: but(ACTIONS, 6) })],

  ['V656-1', { 58: [...span(0, 6), 71, 72, 8, 9] }, { 58: [-1, 7, 10, 70, 73] }],
  ['V656-2', [{ 11: NOT_MADE }, { 11: [1, 6], 58: 9 }], { 11: NOT_MADE, 58: 9 }],
  ['V657-1', { 59: [0.428, -0.428, '.5', '5.', ...NONE] }, { 59: ['', '1%', 'EXEMPT', '1,5'] }, PARSED],
  underActions('V657-2', 59, span(3, 7)),
  underFlag('V657-3', 59, 108),
  ['V658-1', { 60: [1, 2, 3] }, { 60: [0, 4] }],
  ['V658-2', [{ 11: NOT_MADE }, { 11: [1, 6], 60: [1, 2] }], { 11: NOT_MADE, 60: [1, 2] }],
  ['V659', { 61: [1, 2] }, { 61: [0, 3] }],

  ...credit(['V660', 'V662', 'V663', 'V720-1', 'V720-3'], 62, 64, 65),
  ['V660-2', [], { 62: 700, 64: 10 }],
  ['V661', [{}, { 62: 700, 64: 1 }], [{ 64: 1 }, { 62: [700, 7777] }]],
  ...credit(['V665', 'V667', 'V664', 'V720-2', 'V720-4'], 63, 66, 67),
  ['V664', [], { 11: 4, 63: 9999, 66: 10 }],
  ['V666-1', [{}, { 63: 700, 66: 1 }], [{ 66: [1, 10] }, { 63: [700, 9999] }]],
  ['V666-2', [{ 63: 9999, 66: 10 }, {}], [{ 63: 9999, 66: [1, 9] }, { 63: [700, 8888], 66: 10 }]],
  ['V667-1', [], { 63: 9999, 66: 10, 67: 'OWN' }],
  ['V668-1', given(COMPANY, {}, EXEMPT_SCORES, given({ 62: 700, 64: 1 }, PERSON)), given(COMPANY, { 62: [700, 7777], 64: 7 })],
  ['V668-2', given(CO_COMPANY, {}, EXEMPT_SCORES, given({ 63: 700, 66: 1 }, CO_PERSON)), given(CO_COMPANY, { 63: 700, 66: 1 }, { 63: 9999, 66: 10 })],
  ['V710', [EXEMPT_SCORES, {}], [{ '62-64 66': 1111 }, given(EXEMPT_SCORES, { '62 63': 700 }, { '64 66': 1 }, { '65 67': 'OWN' })]],

  ['V669-1', [{ 11: 3, 68: span(1, 8) }, { 11: 3, 68: 9, 72: 'WHY' }, { 68: [10, 1111] }], { 68: [0, 11] }],
  ['V669-2', [{ 11: 3, '69-71': [...span(2, 8), ''] }, { 11: 3, 68: 2, '69-71': 1 }], { 11: 3, '69-71': [10, 1111, -1] }],
  ['V669-3', { 11: 3, 69: 2, 70: 3, 71: 4 }, [{ 11: 3, '69-71': 1 }, { 11: 3, 71: 2, '69 70': 2 }]],
  ['V669-4', { 68: [10, 1111] }, { 68: [10, 1111], '69-71': 1 }],
  ['V670-1', { 11: [3, 7], 68: [...span(1, 8), 1111] }, { 11: [3, 7], 68: 10 }],
  ['V670-2', { 11: [1, 2, 4, 5, 6, 8], 68: 1 }, [], { until: 2018 }],
  ['V670-2', [{ 11: [3, 7] }, { 68: 1111 }], [{ 11: [1, 2, 4, 5, 6, 8], 68: 1 }, { 68: span(2, 9) }], { from: 2019 }],
  ['V670-3', { 11: [1, 2, 4, 5, 6, 8], 68: [10, 1111] }, { 11: [1, 2, 4, 5, 6, 8], 68: [1, 9] }, { from: 2019 }],
  ['V670-4', { 11: [1, 2, 4, 5, 6, 8], 68: 10 }, { 11: [3, 7], 68: 10 }],
  ['V671-1', OTHER_REASON, { 11: 3, '68-71': 9 }, { until: 2026 }],
  ['V671-2', OTHER_REASON, { 11: 3, 72: 'WHY' }, { until: 2026 }],
  ['V671', OTHER_REASON, given({ 11: 3 }, { '68-71': 9 }, { 72: 'WHY' }), { from: 2027 }],
  ['V711', { 68: 1111 }, given({ 68: 1111 }, { '69-71': 1 }, { 72: 'WHY' })],

  ['V672-1', [{ 73: [0, 2399.04, 'NA'] }, { 73: 'Exempt', 74: 'Exempt' }], { 73: -0.01 }],
  ['V672-2', { '73 74': 0 }, { 74: [0, 5], 73: [0, 5, 'Exempt'] }],
  underFlag('V672-3', 73, 108), underFlag('V672-4', 73, 109), underFlag('V672-5', 73, 110), underActions('V672-6', 73, NOT_MADE),
  ['V673-1', [{ 74: [0, 2399.04, 'NA'] }, { 73: 'Exempt', 74: 'Exempt' }], { 74: -0.01 }],
  underActions('V673-2', 74, span(2, 8)), underFlag('V673-3', 74, 108), underFlag('V673-4', 74, 110),
  ['V673-5', [{ '73 74': 0 }, { 74: 5, 109: 1 }], { 73: [0, 5], 74: [0, 5, 'Exempt'] }],
  ['V712', [{ 73: 'Exempt', 74: 'Exempt' }, {}], { '73 74': 'Exempt' }],
  ['V674-1', { 75: [0, 2399.04, ...NONE] }, { 75: -0.01 }],
  ...charges('V674', 75, [0, 5]),
  ['V675-1', { 76: [0.01, '', ...NONE] }, { 76: [0, '0.00', -1] }],
  ...charges('V675', 76, ['', 5]),
  ['V676-1', { 77: [0.01, '', ...NONE] }, { 77: [0, '0.00', -1] }],
  ...charges('V676', 77, ['', 5]),
  ['V677-1', { 78: [0.001, ...NONE] }, { 78: [0, -1] }, { until: 2018 }],
  ['V677-1', { 78: [0, 4.125, ...NONE] }, { 78: -0.001 }, { from: 2019 }],
  underActions('V677-2', 78, [3, 4, 5, 7]),
  ['V678-1', { 79: [0, 1, ...NONE] }, { 79: -1 }],
  ['guide-V678-1', { 79: 1 }, { 79: 0 }],
  underActions('V678-2', 79, [6]), underFlag('V678-3', 79, 108), underFlag('V678-4', 79, 110),
  ['V678-5', [{ 79: 24, 82: [24, ...NONE] }, { 79: NONE, 82: 24 }], { 79: 25, 82: 24 }],
  ['V679-1', { 80: [42.95, -5, 0, ...NONE] }, { 80: ['', '43%', 'n/a'] }, PARSED],
  underActions('V679-2', 80, [4, 5, 6]),
  unreported('V679-3', 80, MULTIFAMILY, { 91: 5, 92: NONE }),
  unreported('V680-1', 80, { ...COMPANY, ...NO_CO_APPLICANT }, [COMPANY, given({ ...COMPANY, ...NO_CO_APPLICANT }, PERSON, { 25: 2, 32: 3 }, { 41: 5, 50: 3 }, { 52: 1, 54: 3 })]),
  unreported('V680-2', 80, { ...COMPANY, ...CO_COMPANY }, given({ ...COMPANY, ...CO_COMPANY }, PERSON, CO_PERSON)),
  ['V681-1', { 81: [0.01, ...NONE] }, { 81: [0, -1] }],
  underActions('V681-2', 81, [4, 5, 6]),
  ['V682-1', { 82: [1, ...NONE] }, { 82: [0, -1] }],
  underFlag('V682-2', 82, 108),
  ['V683', { 83: [1, ...NONE] }, { 83: [0, -1] }],
  ...['V684', 'V685', 'V686', 'V687'].map((rule, step) => [rule, [{ [84 + step]: [1, 2] }, FEATURES_EXEMPT], { [84 + step]: [0, 3] }]),
  ['V715', [FEATURES_EXEMPT, {}], [{ '84-87': 1111 }, given(FEATURES_EXEMPT, { '84-87': 2 })]],
  ['V688-1', { 88: [0.01, ...NONE] }, { 88: [0, -1] }],
  underActions('V688-2', 88, [4, 5]),

  ['V689-1', { 8: 2, 89: [1, 2, 3, 1111] }, { 89: [0, 4] }],
  ['V689-2', [given(MULTIFAMILY, { 8: 2, 89: [3, 1111] }), { 8: 2, 89: 1, 91: 5, 92: NONE }], given(MULTIFAMILY, { 8: 2, 89: [1, 2] })],
  ['V689-3', { 89: [3, 1111] }, { 89: [1, 2] }],
  ['V690-1', { 8: 2, 90: [...span(1, 5), 1111] }, { 90: [0, 6] }],
  ['V690-2', [given(MULTIFAMILY, { 8: 2, 90: [5, 1111] }), { 8: 2, 90: 1, 91: 5, 92: NONE }], given(MULTIFAMILY, { 8: 2, 90: span(1, 4) })],
  ['V690-3', { 90: [5, 1111] }, { 90: span(1, 4) }],
  ['V691', { 91: [1, 2 ** 31 - 1] }, { 91: [0, -1] }],
  ['V692-1', given(MULTIFAMILY, { 92: [-1, 0, ...NONE] }), { 92: ['', 1.5, 'none'] }, PARSED],
  ['guide-V692-1', MULTIFAMILY, given(MULTIFAMILY, { 92: -1 })],
  ['V692-2', [{ 91: 4, 92: NONE }, MULTIFAMILY], given(MULTIFAMILY, { 91: [1, 4] })],
  ['V692-3', given(MULTIFAMILY, { 92: [5, ...NONE] }), given(MULTIFAMILY, { 92: 6 })],
  ['V693-1', [{ 93: [1, 2] }, { 11: 6 }, CHANNEL_EXEMPT], { 93: [0, 4] }],
  ['V693-2', given({ 11: 6 }, {}, CHANNEL_EXEMPT), { 11: 6, 93: [1, 2] }],
  ['V693-3', { 11: 6, 93: 3 }, { 11: but(ACTIONS, 6), 93: 3 }],
  ['V694-1', [{ 11: 2, 94: [1, 2, 3] }, CHANNEL_EXEMPT], { 94: [0, 4] }],
  ['V694-2', given({ 11: 6 }, {}, CHANNEL_EXEMPT), { 11: 6, 94: [1, 2] }],
  ['V694-3', { 94: 3 }, [], { until: 2018 }],
  ['V694-3', [{ 94: [1, 2] }, CHANNEL_EXEMPT, { 11: span(2, 8), 94: 3 }], { 94: 3 }, { from: 2019 }],
  ['V714', [CHANNEL_EXEMPT, {}], { '93 94': 1111 }],

  ['V695', { 95: [0, 'AB-1', ...NONE] }, { 95: '' }, { until: 2020 }],
  ['V695-1', { 95: [1234, ...NONE] }, { 95: ['', 'AB12', 'na', 'EXEMPT', '1234.0', '1234.', '1,234', '1E4', '-'] }, { from: 2021 }],
  ['guide-V695-1', { 95: [1, '1234567890123'] }, { 95: -5 }, { from: 2021, until: 2024 }],
  ['V695-2', { 95: 1000 }, { 95: 0 }, { from: 2021 }],
  ['V695-2', { 95: '00' }, [], { from: 2021, until: 2024 }],
  ['V695-3', { 95: [1000, '0012', 999999999999, ...NONE] }, { 95: [999, 1000000000000, -1234, '0000'] }, { from: 2025, until: 2025 }],
  ['V695-3', { 95: [1000, 3000000, ...NONE] }, { 95: [999, 3000001, '00001234', -1234, '0000'] }, { from: 2026 }],
  ['V695-4', { 95: ['0123', '+1234', 1111, 7777, 8888, 9999] }, [], { until: 2026 }],
  ['V695-4', { 95: [1023, ...NONE] }, { 95: ['0123', '+1234'] }, { from: 2027 }],
  ['V695-5', { 95: [11111, 2222, ...NONE] }, { 95: [1111, 7777, 8888, 9999] }, { from: 2027 }],

  ['V696-1', [span(1, 5).map((system) => inEachSlot(system, [1])), {}, EXEMPT_AUS], [given(USED, { 96: [0, 8] }, { '97-100': [6, 8, 1111] })]],
  ['V696-1', [], inEachSlot(7, [1]), { until: 2020 }],
  ['V696-1', inEachSlot(7, [1]), [], { from: 2021 }],
  ['V696-2', [inEachSlot(1, [...RESULTS, 16]), {}, EXEMPT_AUS], given(USED, { 102: [0, 25] }, { '103-106': [17, 25, 1111] })],
  ['guide-V696-2', [inEachSlot(1, [16]), {}], inEachSlot(1, [18, 24]), { until: 2018 }],
  ['V696-3', inEachSlot(1, [1]), given(USED, { '97-100 103-106': 1 })],
  ['V696-3', [], given(USED, { 97: 1, 104: 1 }), { from: 2021, until: 2021, only: 'annual' }],
  ['V699', inEachSlot(5, span(1, 16)), inEachSlot(5, [17, 18, 24]), { until: 2018 }],
  ['V699', inEachSlot(5, [...RESULTS, 16]), inEachSlot(5, [17, 25, 1111]), { from: 2019 }],
  ['V700-1', [{}, USED], [{ 102: [1, 1111] }, { '97-100 103-106': 1 }]],
  ['V700-2', [{}, USED], [{ 96: [1, 1111] }, { '97-100 103-106': 1 }]],
  ['V701', inEachSlot(1, [1]), given(USED, { '103-106': 1 }, { 97: 1, 104: 1 })],
  ['V702-1', [inEachSlot(5, [1]), USED], given(inEachSlot(5, [1]), { 101: '' })],
  ['V702-2', [inEachSlot(5, [1]), USED], given(USED, { 101: 'OWN' })],
  ['V703-1', [inEachSlot(1, [16]), USED], given(inEachSlot(1, [16]), { 107: '' })],
  ['V703-2', [inEachSlot(1, [16]), USED], given(USED, { 107: 'MAYBE' })],
  ['V704-1', [given({ 11: 6 }, {}, EXEMPT_AUS), given(USED, { 11: but(ACTIONS, 6) })], { 11: 6, 96: 1 }],
  ['V704-2', [given({ 11: 6 }, {}, EXEMPT_AUS), given(USED, { 11: but(ACTIONS, 6) })], { 11: 6, 102: 1 }],
  ['V705-1', given({ ...COMPANY, ...NO_CO_APPLICANT }, {}, EXEMPT_AUS, given(USED, PERSON, { 52: 1, 54: 3 })), given({ ...COMPANY, ...NO_CO_APPLICANT }, { '96 102': 1 })],
  ['V705-2', given({ ...COMPANY, ...CO_COMPANY }, {}, EXEMPT_AUS, given(USED, PERSON, CO_PERSON)), given({ ...COMPANY, ...CO_COMPANY }, { '96 102': 1 })],
  ['V713', [EXEMPT_AUS, USED], [given(USED, { '96 102': 1111 }), given(EXEMPT_AUS, { '97-101 103-107': 1 })]],
  ...['V706', 'V707', 'V708'].map((rule, step) => [rule, { [108 + step]: [1, 2, 1111] }, { [108 + step]: [0, 3] }]),
]);
