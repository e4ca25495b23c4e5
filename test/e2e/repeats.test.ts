import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it } from 'vitest';
import { collect } from '../../core/read/source.js';
import { noteCancellation } from '../../functions/client/index.js';
import { converted, rulesOf, sampleOf, TODAY } from '../support/check.js';
import { achRow, sheet, TO_NACHA, TO_SPR } from '../support/convert.js';
import { useGateway } from '../support/gateway.js';

const RULE = 'ledger/repeated-payments';
const banking = {
  conversions: ['nacha'],
  convert: {
    ...TO_NACHA,
    companyName: 'AGENCY',
    companyId: '1123456789',
    paymentDate: '2026-12-30',
    skipInvalid: true,
  },
};
const treasury = { conversions: ['pam-spr'], convert: TO_SPR };
const site = useGateway({
  profile: { senders: { bank: banking, treasury, farm: treasury, unset: { conversions: ['nacha'] } } },
});
afterEach(() => {
  site.today = TODAY;
});

/** Rows that pay whole dollars. Each test has amounts of its own. */
const rows = (...amounts) => amounts.map((amount) => achRow({ amount: `${amount}.00` }));
const paying = (...amounts) => sheet(...rows(...amounts));
let lastNumber = 0;
const spr = (amounts, alc = TO_SPR.alc) =>
  converted(paying(...amounts), 'pam-spr', {}, { ...TO_SPR, alc, scheduleNumber: `N${++lastNumber}` });

const repeated = ({ repeatedPayments }) => repeatedPayments?.submissions ?? [];
const conversionOf = async ({ id }) => JSON.parse(await site.result(id, 'conversions.json')).conversions[0];
const madeFile = async (submission) => site.result(submission.id, (await conversionOf(submission)).files[0]);
const entriesOf = (nacha) => [...String(nacha).matchAll(/^6.{28}(\d{10})/gm)].map(([, cents]) => cents / 100);

describe('a payroll sent again under a new number', () => {
  it('is accepted with a warning that leads its report and its notice', async () => {
    const first = await site.submit('a/first.spr', await spr([10, 11, 12]));
    const second = await site.submit('a/second.spr', await spr([13, 11, 12]));
    expect([repeated(first), second.status]).toEqual([[], 'accepted']);
    expect(second.repeatedPayments).toMatchObject({ items: 2, amount: '23.00', submissions: [first.id] });
    const { message } = second.repeatedPayments;
    expect(message).toMatch(
      new RegExp(`^2 payments of \\$23\\.00 .*${first.id} \\(first\\.spr, .*records \\d and \\d\\.$`),
    );
    expect(second.report.findings[0]).toMatchObject({ rule: RULE, effect: 'warning', message });
    expect((await site.notice(second.id)).text[1]).toContain(message);
  });

  it('is found for six days, and not a week later', async () => {
    const first = await site.submit('a/week1.spr', await spr([20]));
    site.today = '2026-12-28';
    const second = await site.submit('a/week2.spr', await spr([20]));
    site.today = '2026-12-27';
    expect([repeated(second), repeated(await site.submit('a/late.spr', await spr([20])))]).toEqual([
      [],
      [first.id, second.id],
    ]);
  });

  it('is found for the same sender or the same ALC, and no other', async () => {
    const first = await site.submit('a/secret.spr', await spr([30], '11111111'));
    expect(repeated(await site.submit('b/other.spr', await spr([30], '22222222')))).toEqual([]);
    const sameAlc = await site.submit('c/alc.spr', await spr([30], '11111111'));
    expect([repeated(sameAlc), JSON.stringify(sameAlc).includes('secret')]).toEqual([[first.id], false]);
    expect(repeated(await site.submit('a/sender.spr', await spr([30], '33333333')))).toEqual([first.id]);
  });

  it('is found in a file too large for a sieve, whose digests hold nothing of it', async () => {
    const file = await sampleOf('pam-spr', { items: 20_000, seed: 3 });
    const first = await site.submit('large/1.spr', file);
    const renumbered = Buffer.from(file);
    renumbered.write('ZZ', 851 + 6);
    const second = await site.submit('large/2.spr', renumbered);
    expect(second.repeatedPayments).toMatchObject({ items: 20_000, amount: first.totals.amount });
    expect((await collect(site.gateway.ledger.read(`digests/${first.id}`))).length).toBe(8 + 8 * 20_000);
  });

  it.each([1, 2, 3])('is found in all but one of the uploads that race (round %i)', async (round) => {
    const files = await Promise.all([1, 2, 3, 4].map(() => spr([40 + round])));
    const all = await Promise.all(files.map((file, at) => site.submit(`s${at}/race${round}.spr`, file)));
    expect(all.map((one) => repeated(one).length).sort()).toEqual([0, 1, 2, 3]);
  });

  it('is not found in a plain correction, or after a withdrawal or a rejection', async () => {
    await site.submit('a/fixed.spr', await spr([50, 51]));
    const corrected = await site.submit('a/fixed.spr', await spr([50, 52]));
    await site.withdraw(corrected.id);
    await site.submit('a/broken.spr', (await spr([50])).subarray(0, -851));
    expect([repeated(corrected), repeated(await site.submit('a/anew.spr', await spr([50, 51])))]).toEqual([[], []]);
  });
});

describe('a sheet that is converted', () => {
  it('and uploaded under a second name is told to send nothing', async () => {
    const first = await site.submit('bank/one.csv', paying(60, 61));
    const second = await site.submit('bank/two.csv', paying(60, 61));
    const { send, remainder } = await conversionOf(second);
    expect([repeated(second), remainder]).toEqual([[first.id], undefined]);
    expect(send).toContain(`submission ${first.id} were sent or will be, send nothing`);
  });

  it.each(['part.csv', 'corrected.csv'])('in part, and then corrected as %s, gets a remainder', async (name) => {
    const [paid, due, again] = name === 'part.csv' ? [70, 71, 72] : [73, 74, 75];
    const key = (file) => `bank/${paid}/${file}`;
    const [valid, invalid] = [rows(paid, again), { ...rows(due)[0], routing_number: '021000022' }];
    const first = await site.submit(key('part.csv'), sheet(...valid, invalid));
    const second = await site.submit(key(name), paying(paid, again, again, due));
    expect([first.verdict, repeated(second)]).toEqual(['partial', [first.id]]);
    const { files, remainder, send } = await conversionOf(second);
    expect(remainder.files).toEqual([`REMAINDER-ONLY-${files[0]}`]);
    expect(remainder.reconciliation.leftOut).toEqual({ items: 2, amount: `${paid + again}.00` });
    expect(entriesOf(await site.result(second.id, remainder.files[0])).sort()).toEqual([due, again]);
    expect(entriesOf(await madeFile(second))).toHaveLength(4);
    expect(send).toContain(`send only ${remainder.files[0]}`);
    expect((await site.notice(second.id)).text.slice(0, 3).join(' ')).toContain(send);
  });

  it('counts once it is superseded, until it is withdrawn', async () => {
    const first = await site.submit('bank/thrice.csv', paying(80));
    await site.submit('bank/thrice.csv', paying(81));
    const third = await site.submit('bank/thrice.csv', paying(80));
    expect(repeated(third)).toEqual([first.id]);
    for (const { id } of [first, third]) await site.withdraw(id);
    expect(repeated(await site.submit('bank/fourth.csv', paying(80)))).toEqual([]);
  });

  it('leaves nothing out for an earlier sheet that no file was made of', async () => {
    await site.submit('treasury/part.csv', sheet(...rows(90), { ...rows(91)[0], routing_number: '1' }));
    const { send, remainder, files } = await conversionOf(await site.submit('treasury/whole.csv', paying(90, 91)));
    expect([remainder, send]).toEqual([undefined, expect.stringContaining(`Send ${files[0]}.`)]);
  });

  it('is found in JSON Lines too', async () => {
    const file = await spr([95]);
    const first = await site.submit('a/lines.spr', file);
    expect(repeated(await site.submit('treasury/lines.jsonl', await converted(file, 'jsonl')))).toEqual([first.id]);
  });
});

describe('a file that the gateway made', () => {
  it.each([
    ['a sheet', () => paying(100)],
    ['a tape', () => sampleOf('fms-ach-tape', { seed: 5 })],
    ['an old SPR file', () => sampleOf('pam-spr', { seed: 6, version: '4.2.1' })],
  ])('from %s is accepted back once, claims its numbers and is certified', async (name, make) => {
    const source = await site.submit(`treasury/${name}`, await make());
    const file = await madeFile(source);
    const back = await site.submit(`treasury/${name}.spr`, file);
    expect([back.status, rulesOf(back.report), back.madeFrom]).toEqual(['accepted', [], source.id]);
    expect(back.conversions).toBeUndefined();
    const twice = await site.submit(`treasury/${name}-again.spr`, file);
    expect([twice.status, repeated(twice)]).toEqual(['rejected', [back.id]]);
    const settings = {
      controlNumber: back.controlNumber,
      paymentDate: TODAY,
      financialCenter: 'KFC',
      accountSymbol: '12X3456',
    };
    await site.submit(`a/${name}.440`, await converted(file, 'sps-440', {}, settings));
    expect((await site.status(back.id)).schedules[0].status).toBe('certified');
  });

  it("is a repeat in another sender's hands", async () => {
    const source = await site.submit('treasury/theirs.csv', paying(110));
    expect(repeated(await site.submit('a/theirs.spr', await madeFile(source)))).toEqual([source.id]);
  });

  it('is accepted back as the remainder, and warned of as the whole', async () => {
    const first = await site.submit('treasury/1.csv', paying(120));
    const second = await site.submit('treasury/2.csv', paying(120, 120, 121));
    const { remainder } = await conversionOf(second);
    const rest = await site.submit('treasury/rest.spr', await site.result(second.id, remainder.files[0]));
    expect([rest.status, repeated(rest)]).toEqual(['accepted', []]);
    expect(repeated(await site.submit('treasury/all.spr', await madeFile(second)))).toEqual([first.id, rest.id]);
  });

  it('is rejected once its payments are cancelled', async () => {
    const source = await site.submit('farm/milc.csv', readFileSync('examples/fsa-milc/worksheet.csv'));
    const file = await madeFile(source);
    await noteCancellation(site.gateway, source.id, 'Cancelled.');
    const { status, report } = await site.submit('farm/milc.spr', file);
    expect([status, rulesOf(report)]).toEqual(['rejected', ['ledger/cancelled-file']]);
  });
});

describe('the profile', () => {
  const strict = useGateway({ profile: { repeatedPayments: { days: 10, effect: 'reject' } } });

  it('sets the days, and may reject', async () => {
    const first = await strict.submit('a/1.spr', await spr([1]));
    strict.today = '2026-12-31';
    const second = await strict.submit('a/2.spr', await spr([1, 2]));
    expect([second.status, repeated(second)]).toEqual(['rejected', [first.id]]);
    expect((await strict.submit('a/3.spr', await spr([2]))).status).toBe('accepted');
  });
});
