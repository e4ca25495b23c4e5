import { LEI } from '../filing.js';
import { casesOf, spelledOut } from './cases.js';

/** Here a case is a list of filings, each `{ sheet, loans, quarter, profile }`. */

const sheets = (...changes) => spelledOut(changes).map((sheet) => ({ sheet }));
/** So many of each loan. */
const mix = (...parts) => ({ loans: parts.flatMap(([count, loan]) => Array(count).fill(loan)) });
const two = (one, other) => ({ loans: [one, other] });

const registered = (lender, lei = LEI) => ({
  profile: { hmda: { lenders: { [lei]: { agency: 3, taxId: '00-0000001', ...lender } } } },
});
const OTHER_LEI = registered({}, 'A'.repeat(20));
const OTHER_DETAILS = [registered({ agency: 9 }), registered({ taxId: '00-0000002' })];
const NAME_AS_NUMBER = [sheets({ 2: ['1ST BANK', '1 2'] }), sheets({ 2: [12345, -1.5] })];

const inSecondQuarter = (...dates) => ({
  quarter: 2,
  loans: dates.map((date) => ({ 12: ({ year }) => `${year}${date}` })),
});
const EXEMPT = { 59: 'Exempt' };
const oddLei = (lei) => ({ sheet: { 15: lei }, loans: [{ 2: lei }] });

/** Tables 4, 5 and 8 to 10 of the guide, the supplement for quarterly filers, and the edits on duplicates. */
// biome-ignore format: a table
export const WHOLE_FILE = casesOf([
  ['S300', [{}], sheets({ 1: 2 })],
  ['V600', [oddLei('10BX939C5543TQA1144-')], sheets({ 15: [LEI.slice(1), `${LEI}0`] })],
  ['guide-V600', [{}], [oddLei('10BX939C5543TQA1144-')]],
  ['S302', [{}], sheets({ 3: [({ year }) => year - 1, ({ year }) => year + 1] })],
  ['S303', [registered()], [OTHER_LEI, ...OTHER_DETAILS], { until: 2024 }],
  ['Q303', [registered()], [OTHER_LEI, ...OTHER_DETAILS], { from: 2025, until: 2026, only: 'annual' }],
  ['S303', OTHER_DETAILS, [OTHER_LEI], { from: 2027 }],
  ['Q303', [registered()], OTHER_DETAILS, { from: 2027, only: 'annual' }],
  ['S304', [two({}, {})], [{ ...two({}, {}), sheet: { 13: 1 } }, ...sheets({ 13: 2 })]],
  ['V601', [{}], sheets({ '2 5 7-9': '' })],
  ['V602', [{}], sheets({ 4: [3, 5] }), { only: 'annual' }],
  ['V603', [{}], sheets({ 6: ['', 2025550100, '202-555-01000'] })],
  ['V604', sheets({ 10: 'PR' }), sheets({ 10: ['', 'ca', 'NA'] })],
  ['V605', sheets({ 11: '01234-1010' }), sheets({ 11: ['', 1234, 'NA'] })],
  ['V606', [{}], [{ loans: [] }, ...sheets({ 13: -1 })]],
  ['V607', [{}], sheets({ 14: ['', '000000001', '000-00-0001'] })],
  ['V717', sheets({ 7: 'a_b+c.d-e@my-bank.co.us' }), sheets({ 7: ['', 'a@bank', "o'neil@bank.com", 'a@mail.my-bank.com'] }), { from: 2020 }],
  ['V718', [{}], sheets({ 4: [4, ({ quarter }) => (quarter % 3) + 1] }), { from: 2020, only: 'quarterly' }],
  ['V719', ...NAME_AS_NUMBER, { from: 2021, until: 2022 }],
  ['V719-1', ...NAME_AS_NUMBER, { from: 2023 }],
  ['V719-2', sheets({ 2: LEI.toLowerCase() }), sheets({ 2: LEI }), { from: 2023 }],

  ['S305', [two({ 3: 'A', 11: 3 }, { 3: 'A', 11: 3, 110: 1 })], [two({ 3: 'A', 11: 3 }, { 3: 'A', 11: 3, 110: '2 ' }), { loans: [{ 3: 'A' }, { 3: 'A', 11: 6 }, {}, { 3: 'A', 11: 6 }] }]],
  ['S306', [two({ 3: 'A' }, { 3: 'A', 11: 6 })], [two({ 3: 'A' }, { 3: 'a' }), { loans: [{ 3: 'A', 11: 3 }, { 3: 'A' }, { 3: 'A', 9: 2 }] }], { from: 2020 }],
  ['S307', [inSecondQuarter('0331', '0401'), inSecondQuarter('0630')], [inSecondQuarter('0331'), inSecondQuarter('0630', '0701')], { from: 2022, only: 'quarterly' }],
  ['Q600', [two({ 3: 'A1' }, { 3: 'A01' })], [two({ 3: 'A' }, { 3: 'a', 11: 6 })]],
  ['Q600', [], [two({ 3: 'A' }, { 3: 'A', 9: 2 })], { until: 2019 }],

  ['Q634', [mix([25, {}], [1, { 6: 2 }]), mix([38, {}], [2, { 11: 3 }])], [mix([26, {}]), mix([39, {}], [2, { 11: 3 }], [5, { 11: 3, 6: 2 }])]],
  ['Q635', [mix([3, { 11: 2 }], [17, { 11: 8 }])], [mix([3, { 11: 2 }], [16, {}])]],
  ['Q636', [mix([3, { 11: 4 }], [7, { 11: 8 }])], [mix([7, { 11: 4 }], [16, {}])]],
  ['Q637', [mix([3, { 11: 5 }], [17, { 11: 8 }])], [mix([3, { 11: 5 }], [16, {}])]],
  ['Q638', [{ loans: spelledOut({ 11: [1, 3, 4, 5, 6, 7, 8] }) }], [{ loans: spelledOut({ 11: [1, 2, 3, 4, 5, 6] }) }, mix([1, { 11: 7 }])]],
  ['Q639', [mix([1000, { 7: 1 }], [1, {}]), mix([1001, { 7: 1 }], [1, { 11: 7 }])], [mix([1001, { 7: 1 }])]],
  ['Q640', [mix([1, { 57: 9 }], [4, { 57: 10 }]), mix([1, { 57: 'NA' }])], [mix([1, { 57: -1 }], [3, {}], [5, { 57: 'NA' }]), mix([5, { 57: 9 }], [19, {}])]],
  ['Q646', [{}], [two({}, EXEMPT), two({}, { 108: 1111 })], { from: 2019, until: 2024 }],
  ['Q647', [{ sheet: { 12: 7 } }, { loans: [EXEMPT] }], [{ sheet: { 12: 7 }, loans: [{}, EXEMPT] }], { from: 2019, until: 2024 }],
  ['Q647', [{ sheet: { 12: 7 } }, { loans: [EXEMPT] }], [{ sheet: { 12: 7 }, loans: [{}, EXEMPT] }], { from: 2025 }],
]);
