import { describe, expect, it } from 'vitest';
import { fsaPeanutDcp } from '../../../../core/formats/fsa-peanut-dcp/index.js';
import { peanutProgram } from '../../../../core/formats/fsa-peanut-dcp/program.js';
import { ADDRESS, BLAIR, NO_BANK, peanuts, uploaderFor, worked } from '../farm-kit/support.js';

const paid = { before: [peanuts({})] };
const second = { cycle: 'second' };

/** For each rule, a sheet that breaks it alone, one that only just keeps it, and the history that both meet. `also` is what must come with it. */
// biome-ignore format: one rule to a line
const CASES = {
  'row-count': [peanuts(), peanuts({})],
  required: [peanuts({ farm: '' }), peanuts({ flags: '', paid_before: '' })],
  value: [peanuts({ cycle: 'fourth' }), peanuts({ cycle: 'Final' })],
  tin: [peanuts({ tin: '000000000' }), peanuts({ tin: '90-0000101' })],
  conflict: [peanuts({}, { farm: '2', producer: 'ANOTHER' }), peanuts({}, { farm: '2', producer: 'Alex Example.' })],
  bank: [peanuts({ account_number: '' }), peanuts({ account_number: '' }, { farm: '2', routing_number: '' })],
  address: [peanuts({ ...NO_BANK, ...ADDRESS, state: 'Georgia' }), peanuts({ ...NO_BANK, ...ADDRESS, state: 'ga' })],
  'held-out': [peanuts({ flags: 'deceased' }), peanuts({ flags: 'none' })],
  flag: [peanuts({ flags: 'claim;bankrupt' }), peanuts({ flags: 'Joint_Payee;', joint_payee: 'A BANK', ...ADDRESS })],
  members: [peanuts({ members: 'A ONE 60; B TWO 39' }), peanuts({ members: 'A ONE: 60%; B TWO=40' })],
  'repeated-farm': [peanuts({}, { farm: '0101' }), peanuts({}, { farm: '102' })],
  'not-approved': [peanuts({ ccc531_approved: '' }), peanuts({ ccc531_approved: 'yes' })],
  limit: [peanuts({}), peanuts({ acres: '99.99' }), { options: { profile: { peanutDcp: { limit: '3093.99' } } } }],
  overpayment: [peanuts({ ...second, paid_before: '6188.01' }), peanuts({ ...second, paid_before: '6188.00' })],
  'already-paid': [peanuts({}), peanuts(second), paid],
  'cycle-changed': [peanuts({ acres: '101' }), peanuts({ ...second, acres: '101' }), paid],
  underpayment: [peanuts({ acres: '101' }), peanuts({ ...second, acres: '101' }), { ...paid, sent: true }],
  'paid-before': [peanuts({ ...second, paid_before: '3000' }), peanuts({ ...second, paid_before: '3094' }), paid],
  'missing-farm': [peanuts({ ...second, farm: '2', acres: '7' }), peanuts(second, { ...second, farm: '2' }), paid],
  'farm-unclear': [peanuts({ ...second, farm: '2' }), peanuts({ ...second, acres: '0' }, { ...second, farm: '2' }), paid],
  'second-county': [peanuts({ county: '13087', acres: '7' }), peanuts({ county: '13087', farm: '2' }), paid],
  'overpayment-settled': [peanuts(second), peanuts({ ...second, acres: '200' }), { before: [peanuts({ acres: '150' })], sent: true }],
  'cancelled-paid-before': [peanuts({ ...second, paid_before: '3094' }), peanuts(second), { ...paid, cancelled: 's1' }],
  'still-held': [peanuts(second), peanuts({ ...second, farm: '2', ...BLAIR }), { before: [peanuts(NO_BANK)] }],
  'sender-scope': [peanuts({ county: '13087' }), peanuts({}), { options: { sender: 'a', profile: { senders: { a: { counties: ['13253'] } } } } }],
  'payment-affected': [peanuts({ ...second, flags: 'deceased' }), peanuts(second), { ...paid, also: ['held-out'] }],
  'held-by-another': [peanuts({}), peanuts(BLAIR), { before: [peanuts(NO_BANK)], beforeBy: 'other', also: ['already-paid'] }],
};

const upload = uploaderFor(peanutProgram);

it('has a case for every rule', () => {
  expect(
    Object.keys(CASES)
      .map((name) => `dcp/${name}`)
      .sort(),
  ).toEqual(fsaPeanutDcp.rules.map(({ id }) => id).sort());
});

describe.each(Object.entries(CASES))('dcp/%s', (name, [fails, passes, setting = {}]) => {
  const rulesOf = async (file) => (await upload(setting, file)).rules;
  it('fails', async () => expect((await rulesOf(fails)).sort()).toEqual([name, ...(setting.also ?? [])].sort()));
  it('passes', async () => expect(await rulesOf(passes)).toEqual([]));
});

it('lists the edits that need the history where there is none', async () => {
  const { notChecked } = (await worked(peanuts({}))).report;
  expect(notChecked.map(({ rule }) => rule)).toEqual(expect.arrayContaining(['dcp/already-paid', 'dcp/limit']));
});
