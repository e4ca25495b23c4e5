import { expect, it } from 'vitest';
import { converted, sampleOf } from '../support/check.js';
import { fedfile } from '../support/cli.js';
import { useGateway } from '../support/gateway.js';

const site = useGateway();
const clean = String(await sampleOf('hmda-2018', { items: 5 }));

it("reports a faulty register, and keeps the applicant's data out of the notice", async () => {
  const fields = clean.split('\n')[1].split('|');
  const { id, status, report } = await site.submit(
    'lender/lar.txt',
    clean.replace(fields.join('|'), fields.with(14, 'ZZ').join('|')),
  );
  expect([status, report.findings.map(({ code }) => code)]).toEqual(['rejected', ['V623']]);
  expect(JSON.stringify(await site.notice(id))).not.toMatch(new RegExp(`${fields[2]}|${fields[12]}`));
});

it('makes the filing of a sheet', async () => {
  const { id } = await site.submit('lender/lar.csv', await converted(clean, 'csv'));
  expect(String(await site.result(id, 'repaired.txt'))).toBe(clean);
  expect(await site.resultNames(id)).toEqual(expect.arrayContaining(['loans.csv', 'records.jsonl']));
});

it('explains every condition of an edit', async () => {
  expect((await fedfile(['explain', 'V613'])).stdout.match(/^hmda-2018\/V613-\d/gm)).toHaveLength(4);
});
