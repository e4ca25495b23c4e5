import { expect, it } from 'vitest';
import { notCheckedIn } from '../../../support/rule-cases.js';
import { check, filingOf, LEI, nameOf } from './filing.js';

const OTHER = 'A'.repeat(20);
const senders = { own: { leis: [OTHER, LEI] }, other: { leis: [OTHER] }, none: { leis: [] }, any: {} };

it.each([
  ['own', filingOf(), []],
  ['own', filingOf([{}], { sheet: { 15: LEI.toLowerCase() } }), []],
  ['any', filingOf(), []],
  ['other', filingOf(), ['sender-lei']],
  ['none', filingOf(), ['sender-lei']],
  ['other', filingOf([{}], { sheet: { 15: OTHER } }), ['S301']],
])('keeps the sender "%s" to its LEIs (case %#)', async (sender, file, rules) => {
  const report = await check(file, { sender, profile: { senders, lowerToWarning: ['hmda-2018/sender-lei'] } });
  expect([report.status, report.findings.map(nameOf)]).toEqual([rules.length > 0 ? 'rejected' : 'accepted', rules]);
});

it.each([
  [2024, undefined, true],
  [2024, { agency: 3 }, true],
  [2024, { agency: 3, taxId: '00-0000001' }, false],
  [2026, {}, true],
  [2027, { taxId: '00-0000001' }, true],
])('in %i, with the lender %j, says whether its registration went unchecked', async (year, lender, isUnchecked) => {
  const report = await check(filingOf([{}], { year }), { profile: { hmda: { lenders: lender && { [LEI]: lender } } } });
  expect([report.findings, notCheckedIn(report).some((rule) => rule.endsWith('303'))]).toEqual([[], isUnchecked]);
});
