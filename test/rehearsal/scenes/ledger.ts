import { DeleteObjectCommand } from '@aws-sdk/client-s3';
import { expect, it } from 'vitest';
import { getHistory } from '../../../functions/client/index.js';
import { converted } from '../../support/check.js';
import { achRow, sheet } from '../../support/convert.js';
import { eventually } from '../../support/gateway.js';
import { TODAY } from '../site.js';
import { payroll, sample } from './files.js';

const paying = (...amounts) => sheet(...amounts.map((amount) => achRow({ amount: `${amount}.00` })));

export function ledger(site) {
  it('refuses a schedule number twice, and pairs a schedule with its summary', async () => {
    const file = await payroll();
    const { id, controlNumber } = await site.submit('payroll/first.spr', file);
    expect((await site.submit('payroll/second.spr', file)).status).toBe('rejected');
    const settings = { controlNumber, paymentDate: TODAY, financialCenter: 'KFC' };
    await site.submit('payroll/summary.440', await converted(file, 'sps-440', { today: TODAY }, settings));
    expect((await site.status(id)).schedules).toMatchObject([{ status: 'certified' }]);
  });

  it('finds repeated payments by their digests, makes the remainder, and knows it again', async () => {
    const first = await site.submit('bank/week.csv', paying(11, 12));
    const second = await site.submit('bank/week-again.csv', paying(12, 13));
    expect(second.repeatedPayments).toMatchObject({ amount: '12.00', submissions: [first.id] });
    const remainder = await site.submit('bank/rest.ach', await site.result(second.id, 'REMAINDER-ONLY-payments.ach'));
    expect(remainder).toMatchObject({ status: 'accepted', madeFrom: second.id, totals: { amount: '13.00' } });
  });

  it('says so when the digests have expired before the remainder is made', async () => {
    const first = await site.submit('bank/old.csv', paying(21, 22));
    const expire = new DeleteObjectCommand({ Bucket: site.stack.outputs.LedgerBucket, Key: `digests/${first.id}` });
    site.intercept = async ({ by, key }) => {
      if (by === 'deliver' && key === expire.input.Key) await site.clients.s3.send(expire);
    };
    const { conversions } = await site.submit('bank/new.csv', paying(22, 23));
    expect(conversions).toMatchObject([{ made: true, send: expect.stringContaining('have expired') }]);
    await site.operate('withdraw', first.id);
  });

  it('names the payments that a correction changes, and does without if their digests are gone', async () => {
    const first = await site.submit('bank/changed.csv', paying(31, 32));
    const second = await site.submit('bank/changed.csv', paying(31, 33));
    expect(second.cautions).toMatchObject([{ submissionId: first.id }]);
    const old = await site.submit('bank/forgotten.csv', paying(34));
    await site.clients.s3.send(
      new DeleteObjectCommand({ Bucket: site.stack.outputs.LedgerBucket, Key: `digests/${old.id}` }),
    );
    expect(await site.submit('bank/forgotten.csv', paying(35))).toMatchObject({
      status: 'accepted',
      supersedes: [old.id],
    });
  });

  it.each([
    ['is decided', false, 'accepted'],
    ['fails', true, 'failed'],
  ])('keeps a register waiting until the upload before it %s', async (name, fails, status) => {
    let release = null;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    const key = `lender/${name}.spr`;
    site.intercept = (call) => call.by === 'validate' && call.key === key && call.operation === 'GetObject' && held;
    const earlier = await site.upload(key, await payroll());
    const later = await site.upload(`lender/${name}.csv`, await sample('fsa-peanut-dcp'));
    try {
      await eventually(async () => {
        const history = await getHistory(site.as('operator'), later.submissionId);
        expect(history.at(-1).message).toContain(`waits for ${name}.spr`);
        expect(site.callsOf('validate', 'SendMessage')).not.toEqual([]);
      });
    } finally {
      release(fails);
    }
    const { findingCounts } = await site.wait(later);
    expect([(await site.wait(earlier)).status, 'ledger/out-of-order' in findingCounts]).toEqual([status, fails]);
  });
}
