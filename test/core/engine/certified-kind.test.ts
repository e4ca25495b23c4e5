import { expect, test } from 'vitest';
import { compareSummary } from '../../../core/claims/index.js';
import { crossCheck } from '../../../core/engine/cross-check.js';
import { checked, rulesOf, zeros } from '../../support/check.js';
import * as spr from '../../support/spr.js';
import { file440, summary } from '../../support/sps-440.js';
import { achTape } from '../../support/tapes.js';

const salaries = spr.sprFile(spr.schedule(spr.achHeader(), spr.ach()));
const checks = spr.sprFile(
  spr.schedule(spr.checkHeader({ 3: '00000000A10001' }), spr.checkPayment({ 19: zeros(10000, 10) })),
);
const debits = achTape({ 25: 'PADCCD', 73: 'FEDCCD' }, { 21: 'P' });
const split = (count) => ({
  370: zeros(count, 8) + zeros(count * 10000, 15) + zeros(1 - count, 8) + zeros((1 - count) * 10000, 15),
});

async function verdictOn(payments, options) {
  const [, { report }] = await crossCheck([await checked(payments), await checked(file440(summary(options)))]);
  return report;
}

test.each([
  ['SE', salaries, { codes: 'SE' }],
  ['SM with no checks', salaries, { codes: 'SM', mixed: split(0) }],
  ['VC', checks, { codes: 'VC' }],
  ['FC', checks, { codes: 'FC' }],
  ['VE', achTape(), { codes: 'VE' }],
  ['PE', debits, { codes: 'PE' }],
])('a summary coded %s describes its payments', async (_, payments, options) => {
  expect(rulesOf(await verdictOn(payments, options))).toEqual([]);
});

test.each([
  ['code is V (vendor) but the payments call for S (salary)', salaries, { codes: 'VE' }],
  ['certifies 1 check for $100.00 but the payment file has no checks', salaries, { codes: 'SC' }],
  ['certifies 1 check for $100.00 but the payment file has no checks', achTape(), { codes: 'VM', mixed: split(1) }],
  ['certifies no checks but the payment file has 1 check for $100.00', checks, { codes: 'VE' }],
  ['call for P (preauthorized debits)', debits, { codes: 'VE' }],
  ['code is P (preauthorized debits)', achTape(), { codes: 'PE' }],
])('a summary warns: %s', async (words, payments, options) => {
  const report = await verdictOn(payments, options);
  expect([report.status, rulesOf(report)]).toEqual(['accepted', ['certification/kind']]);
  expect(report.findings.find(({ effect }) => effect === 'warning').message).toContain(words);
});

test('a stored schedule is compared only where it has a makeup of a known version', () => {
  const facts = { alc: '12345678', number: 'A1', items: 1, amount: '1.00', tasBetc: {} };
  const stored = { version: 1, codes: 'SAR', checks: { items: 0, amount: '0.00' } };
  const against = (makeup) => compareSummary({ ...facts, makeup: { ...stored, codes: 'V' } }, { ...facts, makeup }, {});
  expect([stored, undefined, { version: 2 }].map((makeup) => against(makeup).length)).toEqual([1, 0, 0]);
});
