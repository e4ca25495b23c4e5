import { describe, expect, it } from 'vitest';
import { fsaMilc } from '../../../../core/formats/fsa-milc/index.js';
import { milcProgram } from '../../../../core/formats/fsa-milc/program.js';
import { ADDRESS, BLAIR, milc, NO_BANK, uploaderFor, workbook, worked } from '../farm-kit/support.js';

const paid = { before: [milc({})] };
const september = { month: '2002-09' };

const noTransition = { transition: 'N' };

/** For each rule, a sheet that breaks it alone, one that only just keeps it, and the history that both meet. `also` is what must come with it. */
// biome-ignore format: one rule to a line
const CASES = {
  'row-count': [milc(), milc({})],
  required: [milc({ approval_date: '' }), milc({ refused: '' })],
  value: [milc({ pounds: '12.5' }), milc({ pounds: '12,500' })],
  tin: [milc({ tin: '90000' }), milc({ tin: '900-00-0101' })],
  conflict: [milc({}, september, { month: '2002-08', operation: 'OTHER' }), milc({}, { ...september, operation: 'Example  Dairy' })],
  bank: [milc({ routing_number: '021000022' }), milc({ account_number: 'AB-1', account_type: 'Savings' })],
  address: [milc({ ...NO_BANK, ...ADDRESS, city: '' }), milc({ ...NO_BANK, ...ADDRESS, zip: '31701-1234' })],
  'held-out': [milc(NO_BANK), milc(NO_BANK, september)],
  'evidence-date': [milc({ evidence_date: '2002-08-15' }), milc({ evidence_date: '2002-08-16' })],
  'date-order': [milc({ approval_date: '2002-08-14' }), milc({ approval_date: '2002-08-15', evidence_date: '2003-03-14' })],
  'transition-election': [milc({ transition: 'N', contract_start: '2002-07-31' }), milc({ transition: 'N' })],
  'future-month': [milc({ month: '2003-04' }), milc({ month: '2003-03' }), { options: { profile: { milc: { rates: { '2003-03': '1', '2003-04': '1' } } } } }],
  'month-not-covered': [milc({ month: '2001-11' }), milc({ month: '2001-12' })],
  'no-rate': [milc({ month: '2002-11' }), milc({ month: '2002-10' })],
  'repeated-month': [milc({}, {}), milc({}, september)],
  shares: [milc({ share: '50' }, { ...BLAIR, share: '49.99' }), milc({ share: '50.01%' }, { ...BLAIR, share: '49.99' })],
  'shares-as-fractions': [workbook(milc({ share: '1', ...NO_BANK, ...ADDRESS })), workbook(milc({ ...NO_BANK, ...ADDRESS }))],
  cap: [milc({ pounds: '2400001' }), milc({ pounds: '2400000' })],
  'urgent-amount': [milc({ paid_02urgent: '1603.00' }), milc({ paid_02urgent: '$1,602.99' })],
  'second-contract': [milc({ contract: '8', ...september }), milc({ contract: '8', operation: 'SECOND DAIRY', pounds: '90000' }), paid],
  'already-paid': [milc({ contract: '007' }), milc(september), paid],
  'month-changed': [milc({ pounds: '100001' }), milc({ ...september, pounds: '100001' }), paid],
  'contract-changed': [milc({ ...september, contract_start: '2002-08-01' }), milc({ ...september, operation: 'RENAMED' }), paid],
  'second-transition': [milc({ month: '2002-02' }), milc({ month: '2002-08' }), { before: [milc({ month: '2002-01' })] }],
  'skipped-months': [milc({ ...noTransition, month: '2002-10' }), milc({ ...noTransition, ...september }), { before: [milc({ ...noTransition, month: '2002-08' })] }],
  'urgent-operation': [milc({ share: '50', paid_02urgent: '1593' }, { ...BLAIR, share: '50' }), milc({ share: '50', paid_02urgent: '796.50' }, { ...BLAIR, share: '50' })],
  'sender-scope': [milc({ contract: '8' }), milc({ contract: '007' }), { options: { sender: 'a', profile: { senders: { a: { contracts: ['7'] } } } } }],
  'payment-affected': [milc({ account_number: '777' }), milc({ ...september, account_number: '777' }), { ...paid, also: ['already-paid'] }],
  'held-by-another': [milc({}), milc(september), { before: [milc(NO_BANK)], beforeBy: 'other', also: ['already-paid'] }],
  receivable: [milc({}), milc(september), { ...paid, sent: true, cancelled: 's1' }],
};

const upload = uploaderFor(milcProgram);

it('has a case for every rule', () => {
  expect(
    Object.keys(CASES)
      .map((name) => `milc/${name}`)
      .sort(),
  ).toEqual(fsaMilc.rules.map(({ id }) => id).sort());
});

describe.each(Object.entries(CASES))('milc/%s', (name, [fails, passes, setting = {}]) => {
  const rulesOf = async (file) => (await upload(setting, file))[name === 'skipped-months' ? 'allRules' : 'rules'];
  it('fails', async () => expect((await rulesOf(fails)).sort()).toEqual([name, ...(setting.also ?? [])].sort()));
  it('passes', async () => expect(await rulesOf(passes)).toEqual([]));
});

it('names the cell, what it holds and the source', async () => {
  expect((await worked(milc({ evidence_date: '2002-08-01' }))).report.findings).toMatchObject([
    { effect: 'invalid', record: 2, cell: 'H2', found: '2002-08-01', source: 'FSA Notice PS-473, 3 B' },
  ]);
});

it('pays despite a rule that the profile lowers', async () => {
  const profile = { lowerToWarning: ['milc/evidence-date'] };
  const result = await worked(milc({ evidence_date: '2002-08-01' }), { profile });
  expect(result).toMatchObject({ status: 'accepted', amount: '1593.00', rules: ['evidence-date'] });
});

it('lists the edits that need the history where there is none', async () => {
  const { report, tally } = await worked(milc({}));
  expect(report.notChecked.map(({ rule }) => rule)).toEqual(expect.arrayContaining(['milc/already-paid', 'milc/cap']));
  expect(tally.journalAdditions).toEqual([]);
  expect((await upload({}, milc({}))).report.notChecked).toEqual([]);
});
