import { describe, expect, it } from 'vitest';
import { Office } from '../../cli/history/office.js';
import { substituteFile } from '../../cli/history/substitute.js';
import { reissue } from '../../core/engine/history/index.js';
import * as client from '../../functions/client/index.js';
import { repeatLines } from '../../functions/notices/wording.js';
import { ADDRESS, NO_BANK, peanuts } from '../core/formats/farm-kit/support.js';
import { rulesOf, TODAY } from '../support/check.js';
import { achRow, checkRow, sheet, TO_NACHA, TO_SPR } from '../support/convert.js';
import { useGateway } from '../support/gateway.js';

const summaries = { financialCenter: 'KFC', accountSymbol: '12X1234', paymentDate: '2026-12-29' };
const site = useGateway({
  profile: {
    convert: TO_SPR,
    senders: {
      lax: { conversions: ['pam-spr'], convert: { skipInvalid: true } },
      strict: { conversions: ['pam-spr'] },
      bank: { conversions: ['nacha'], convert: { ...TO_NACHA, skipUnsupported: true } },
      both: { conversions: ['pam-spr', 'sps-440'], convert: summaries },
    },
  },
});

const REST = 'REMAINDER-ONLY-payments.spr';
const row = (dollars, more = {}) => achRow({ amount: `${dollars}.00`, ...more });
const paying = (...amounts) => sheet(...amounts.map((dollars) => row(dollars)));
const farm = (number, more = {}) => ({
  producer: `FARMER ${number}`,
  tin: `9000005${number}`,
  farm: `${number}`,
  account_number: `7${number}`,
  ...more,
});
const office = () => new Office(site.gateway, client);
const conversionOf = async ({ id }) => JSON.parse(await site.result(id, 'conversions.json')).conversions[0];
const statusOf = async ({ id }) => repeatLines(await site.status(id)).join('\n');

describe('a correction of a sheet that a file was made from', () => {
  it('gets no remainder that would pay a changed row again, until the row is put back', async () => {
    const first = await site.submit('lax/g.csv', paying(60, 61));
    const second = await site.submit('lax/g.csv', paying(60, 16, 62));
    expect(await site.resultNames(second.id)).not.toContain(REST);
    expect(await statusOf(second)).toMatch(
      new RegExp(`${first.id}.*1 payment that this file lacks, in its record 3.*\nDo not send`),
    );
    await site.withdraw(second.id);
    const { remainder } = await conversionOf(await site.submit('lax/g.csv', paying(60, 61, 62)));
    expect(remainder.reconciliation.written).toEqual({ items: 1, amount: '62.00' });
  });

  it('is warned though no payment is the same, until the first is withdrawn', async () => {
    const first = await site.submit('lax/h.csv', paying(70));
    const second = await site.submit('lax/h.csv', paying(71));
    expect(rulesOf(second.report)).toEqual(['ledger/changed-payments']);
    expect((await site.notice(second.id)).text[1]).toContain('in its record 2');
    await site.withdraw(first.id);
    expect(await statusOf(second)).toBe('');
  });

  it('is warned when its only row is now void', async () => {
    await site.submit('lax/void.csv', paying(75));
    expect(await statusOf(await site.submit('lax/void.csv', sheet(row(75, { status: 'void' }))))).toContain(
      'is still paid',
    );
  });

  it('is warned under another name', async () => {
    await site.submit('lax/i.csv', paying(80, 81));
    expect(await statusOf(await site.submit('lax/i-fixed.csv', paying(80, 18)))).toMatch(
      /record 3[\s\S]*First check that/,
    );
  });
});

describe('a remainder', () => {
  it.each([
    ['its own', { schedule_number: 'DEC24' }, 90],
    ['a made', {}, 91],
  ])('of a sheet with %s number is accepted beside the first file', async (_, cells, dollars) => {
    const first = await site.submit(`lax/${dollars}.csv`, sheet(row(dollars, cells)));
    const second = await site.submit(`lax/${dollars}.csv`, sheet(row(dollars, cells), row(dollars, cells)));
    const one = await site.submit(`lax/${dollars}-1.spr`, await site.result(first.id, 'payments.spr'));
    const rest = await site.submit(`lax/${dollars}-2.spr`, await site.result(second.id, REST));
    expect([one.status, rest.status, rest.totals.amount]).toEqual(['accepted', 'accepted', `${dollars}.00`]);
  });

  it('keeps a check that the earlier NACHA file left out', async () => {
    await site.submit('bank/d.csv', sheet(row(30), checkRow({ amount: '31.00' })));
    const { remainder } = await conversionOf(
      await site.submit('lax/d.csv', sheet(row(30), checkRow({ amount: '31.00' }), row(32))),
    );
    expect(remainder.reconciliation.written).toEqual({ items: 2, amount: '63.00' });
  });

  it('is no longer advised once the earlier submission is withdrawn', async () => {
    const first = await site.submit('lax/e.csv', paying(40));
    const second = await site.submit('lax/e2.csv', paying(40, 41));
    await site.withdraw(first.id);
    const status = await statusOf(second);
    expect(status).toContain(`${first.id} has since been withdrawn, so send the whole file`);
    expect(status).not.toContain(REST);
  });
});

describe('a farm payment', () => {
  it('that a NACHA file left out is not marked as sent, and the next upload says so', async () => {
    const file = peanuts(farm(10), farm(11, { ...NO_BANK, ...ADDRESS }));
    const { id } = await site.submit('bank/farms.csv', file);
    const { lines, unfiled } = await office().sent({ submissionId: id });
    expect([lines.map(({ producer }) => producer), unfiled.length]).toEqual([['FARMER 10'], 1]);
    expect(await statusOf(await site.submit('bank/farms2.csv', file))).toMatch(
      /1 payment, \$3,094.00.*holds no checks/,
    );
  });

  it('that is in no file is told of in the status, whose advice gets it paid', async () => {
    const first = await site.submit('strict/farms.csv', peanuts(farm(20), farm(21, { acres: 'x' })));
    const whole = peanuts(farm(20), farm(21));
    const second = await site.submit('strict/farms.csv', whole);
    expect(await statusOf(second)).toContain(`1 payment, $3,094.00, of submission ${first.id}`);
    await office().cancel({ submissionId: first.id });
    const third = await site.submit('strict/farms.csv', whole);
    expect([await statusOf(second), await statusOf(third), third.totals.amount]).toEqual(['', '', '3094.00']);
  });

  it('is not repeated by its substitute, though the substitute may be by a copy', async () => {
    const source = await site.submit('lax/check.csv', peanuts(farm(30, { ...NO_BANK, ...ADDRESS })));
    await site.submit('lax/check.spr', await site.result(source.id, 'payments.spr'));
    const [{ id }] = (await office().sent({ submissionId: source.id })).lines;
    const request = { reason: 'lost', notCashed: true, payeeStatement: true };
    const { history } = await office().change({ ids: [id] }, (now, today) => reissue(now, id, request, today));
    const substitute = history.payment(history.payment(id).replacedBy);
    const fileOf = (scheduleNumber) =>
      substituteFile(substitute, undefined, { today: TODAY }, { ...TO_SPR, scheduleNumber });
    const first = await site.submit('lax/substitute.spr', await fileOf('SUB1'));
    const copy = await site.submit('lax/copy.spr', await fileOf('SUB2'));
    expect([rulesOf(first.report), copy.repeatedPayments.submissions]).toEqual([[], [first.id]]);
  });
});

it('a sender of SPR files and summaries gets each when it can be made, and no error', async () => {
  const made = ({ conversions = [] }) => conversions.map(({ target, made }) => `${target} ${made}`);
  const source = await site.submit('both/pay.csv', paying(500));
  const file = await site.submit('both/pay.spr', await site.result(source.id, 'payments.spr'));
  const summary = await site.submit('both/pay.440', await site.result(file.id, (await conversionOf(file)).files[0]));
  expect([source, file, summary].map(made)).toEqual([['pam-spr true'], ['sps-440 true'], []]);
});
