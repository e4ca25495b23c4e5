import { expect, it } from 'vitest';
import { rulesOf, sampleOf } from '../support/check.js';
import { achRow, sheet, TO_NACHA } from '../support/convert.js';
import { useGateway } from '../support/gateway.js';
import { achFile, batch, entry } from '../support/nacha.js';

const bank = { conversions: ['nacha'], convert: { ...TO_NACHA, companyName: 'AGENCY' } };
const site = useGateway({ profile: { senders: { bank } } });

it('refuses a second file of one origin, date, time and modifier, and warns of the same payments under another', async () => {
  const first = await site.submit('a/1.ach', achFile());
  const other = await site.submit('a/2.ach', achFile([batch({}, [entry({ 39: '1' })])]));
  expect([first.status, other.status, rulesOf(other.report)]).toEqual([
    'accepted',
    'rejected',
    ['nacha/duplicate-file'],
  ]);
  const again = await site.submit('a/3.ach', achFile(undefined, { 34: 'B' }));
  expect([again.status, again.repeatedPayments.submissions]).toEqual(['accepted', [first.id]]);
});

it("takes back each of the day's files that it made", async () => {
  for (const amount of ['1.00', '2.00']) {
    const { id } = await site.submit(`bank/${amount}.csv`, sheet(achRow({ amount })));
    const made = await site.submit(`bank/${amount}.ach`, await site.result(id, 'payments.ach'));
    expect([made.status, rulesOf(made.report), made.madeFrom]).toEqual(['accepted', [], id]);
  }
});

it('lists returns among the results, and keeps them out of the notice', async () => {
  const { id, report } = await site.submit('a/returns.ach', await sampleOf('nacha', { kind: 'returns' }));
  expect(await site.resultNames(id)).toEqual(expect.arrayContaining(['returns.csv', 'payments.csv', 'records.jsonl']));
  expect(JSON.stringify(await site.notice(id))).not.toContain(report.tables[0].rows[0][1]);
});
