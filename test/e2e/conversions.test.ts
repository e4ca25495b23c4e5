import { describe, expect, it } from 'vitest';
import { reportOf, sampleOf } from '../support/check.js';
import { useGateway } from '../support/gateway.js';
import { payroll } from '../support/gateway-files.js';

const site = useGateway({
  profile: {
    convert: { origin: '021000021' },
    senders: {
      bank: { conversions: ['nacha'], convert: { destination: '011000015' } },
      sheets: { conversions: ['pam-spr'], convert: { inputSystem: 'TEST SYSTEM' } },
      summed: { conversions: ['sps-440'], convert: { financialCenter: 'KFC', paymentDate: '2026-12-22' } },
      unready: { conversions: ['nacha'] },
    },
  },
});
const outcomesOf = async (id) => JSON.parse(await site.result(id, 'conversions.json')).conversions;

describe("a sender's conversion", () => {
  it("is made with the sender's settings over the site's", async () => {
    const { id, conversions } = await site.submit('bank/a.spr', payroll('A1'));
    expect(conversions).toMatchObject([{ target: 'nacha', made: true }]);
    const [{ files }] = await outcomesOf(id);
    expect((await site.result(id, files[0])).toString()).toMatch(/^101 011000015.021000021/);
  });

  it('that cannot be made says why, and leaves the verdict and the other results', async () => {
    const { id, status } = await site.submit('unready/a.spr', payroll('A2'));
    expect(status).toBe('accepted');
    expect(await outcomesOf(id)).toMatchObject([
      { target: 'nacha', files: [], error: expect.stringContaining('destination') },
    ]);
    expect((await site.notice(id)).text.join('\n')).toContain('nacha could not be made; conversions.json says why');
    expect(await site.resultNames(id)).toContain('records.jsonl');
  });

  it('may start from a sheet, which other senders may only have checked', async () => {
    const sheet = await site.result((await site.submit('other/source.spr', payroll('S1'))).id, 'payments.csv');
    const { id } = await site.submit('sheets/pay.csv', sheet);
    const [{ files }] = await outcomesOf(id);
    expect(await reportOf(await site.result(id, files[0]))).toMatchObject({
      status: 'accepted',
      totals: { amount: '100.00' },
    });
    const checkedOnly = await site.submit('other/pay.csv', sheet);
    expect(checkedOnly).toMatchObject({ status: 'accepted', format: 'payment-sheet' });
    expect(await site.resultNames(checkedOnly.id)).not.toContain('payments.spr');
  });

  it('to a summary has the control number, and certifies its source', async () => {
    const paid = await site.submit('summed/a.spr', await sampleOf('pam-spr'));
    const [{ files }] = await outcomesOf(paid.id);
    const summary = await site.result(paid.id, files[0]);
    expect(summary.toString()).toContain(paid.controlNumber);
    expect((await site.submit('other/a.440', summary)).schedules).toMatchObject([
      { status: 'certified', counterpart: paid.id },
    ]);
  });

  it('is not made of a rejected file, nor for another sender', async () => {
    for (const [key, number] of [
      ['bank/again.spr', 'A1'],
      ['other/a.spr', 'A3'],
    ]) {
      expect(await site.resultNames((await site.submit(key, payroll(number))).id)).not.toContain('conversions.json');
    }
  });
});

it('a file in another wrapping gets its repaired copy, even when the ledger rejects it', async () => {
  const clean = payroll('R1');
  for (const status of ['accepted', 'rejected']) {
    const submission = await site.submit(`other/${status}.spr`, Buffer.from(`\uFEFF${clean}`, 'utf16le'));
    const repaired = await site.result(submission.id, 'repaired.spr');
    expect([submission.status, repaired.toString()]).toEqual([status, clean]);
  }
});
