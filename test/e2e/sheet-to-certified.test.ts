import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { achRow, checkRow, sheet } from '../support/convert.js';
import { useGateway } from '../support/gateway.js';
import { rowsOfCsv, workbookOf } from '../support/workbook.js';

const convert = {
  inputSystem: 'TEST SYSTEM',
  financialCenter: 'KFC',
  paymentDate: '2026-12-22',
  origin: '021000021',
  destination: '011000015',
};
const profile = {
  convert,
  senders: {
    office: { conversions: ['pam-spr', 'sps-440'], convert: { alc: '12345678', skipInvalid: true } },
    strict: { conversions: ['pam-spr'], alcs: ['12345678'] },
    both: { conversions: ['pam-spr', 'nacha'], convert: { alc: '12345678', paymentType: 'Vendor' } },
  },
};
const template = readFileSync('examples/payments-template.csv');
const conversionOf = async (site, id, target) =>
  JSON.parse(await site.result(id, 'conversions.json')).conversions.find((each) => each.target === target);

describe.each([
  ['the template as CSV', 'pay.csv', template, '2289.75'],
  ['the template as XLSX', 'pay.xlsx', workbookOf([{ rows: rowsOfCsv(template) }]), '2289.75'],
  ['the MILC example', 'milc.csv', readFileSync('examples/fsa-milc/worksheet.csv')],
  ['the peanut example', 'peanuts.csv', readFileSync('examples/fsa-peanut-dcp/worksheet.csv')],
])('%s', (_, name, file, amount) => {
  const site = useGateway({ profile });

  it('becomes an SPR file whose summaries certify every schedule', async () => {
    const source = await site.submit(`office/${name}`, file);
    const { files, reconciliation } = await conversionOf(site, source.id, 'pam-spr');
    const { written } = reconciliation;
    expect(reconciliation.read.amount).toBe(amount ?? source.totals.amount);
    const notice = await site.notice(source.id);
    expect(notice.conversions[0].reconciliation).toEqual(reconciliation);
    expect(notice.text.join('\n')).toContain(`written ${written.items} payments`);

    const paid = await site.submit('office/payments.spr', await site.result(source.id, files[0]));
    expect(paid).toMatchObject({ status: 'accepted', totals: written });
    const summaries = await conversionOf(site, paid.id, 'sps-440');
    expect(summaries.reconciliation.written).toEqual(written);
    for (const summary of summaries.files) await site.submit(`office/${summary}`, await site.result(paid.id, summary));
    const { schedules } = await site.status(paid.id);
    expect(schedules.length).toBeGreaterThan(1);
    expect(schedules.map(({ status }) => status)).toEqual(summaries.files.map(() => 'certified'));
  });
});

describe('a sheet whose wanted conversion cannot be made', () => {
  const site = useGateway({ profile });
  const findingsOf = async (key, ...rows) => {
    const { status, report } = await site.submit(key, sheet(...rows));
    return [status, ...report.findings.map(({ rule, message }) => `${rule}: ${message}`)];
  };

  it('is rejected for want of a type of payment', async () => {
    expect(await findingsOf('strict/a.csv', achRow({ alc: '12345678' }))).toEqual([
      'rejected',
      expect.stringMatching(/^convert\/not-made: .*--payment-type/),
    ]);
  });

  it("is rejected for an ALC that is not its sender's", async () => {
    expect(await findingsOf('strict/b.csv', achRow({ alc: '87654321', payment_type: 'Vendor' }))).toEqual([
      'rejected',
      expect.stringContaining('ALC 87654321'),
    ]);
  });

  it('is only warned while another can be made', async () => {
    expect(await findingsOf('both/c.csv', checkRow())).toEqual([
      'accepted',
      expect.stringContaining('The nacha file cannot be made.'),
    ]);
  });

  it('says in its notice what would be paid, when it is partial', async () => {
    const { id } = await site.submit('anyone/d.csv', sheet(achRow({ amount: '3.00' }), achRow({ status: 'void' })));
    expect(await site.notice(id)).toMatchObject({
      payable: { items: 1 },
      message: expect.stringContaining('1 payment ($3.00) would be paid'),
    });
  });
});
