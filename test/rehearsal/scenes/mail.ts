import { expect, it } from 'vitest';
import { eventually } from '../../support/gateway.js';
import { payroll } from './files.js';

export function mail(site) {
  const mailsOn = async (id) => (await site.mailOf('payroll@example.gov')).filter((text) => text.includes(id));
  const isMail = ({ by, operation }) => by === 'mail' && operation === 'Publish';

  it('sends one mail at a time, in plain words, and holds up no verdict', async () => {
    let release = null;
    const held = new Promise((resolve) => {
      release = () => resolve(false);
    });
    site.intercept = (call) => isMail(call) && held;
    const ids = [];
    try {
      for (const name of ['a', 'b', 'c']) ids.push((await site.submit(`payroll/${name}.spr`, await payroll())).id);
      await eventually(async () => expect(await site.depthOf(site.stack.outputs.MailQueueUrl)).toBe(3));
      await eventually(() => expect(site.calls.filter(isMail)).toHaveLength(1));
    } finally {
      release();
    }
    await site.quiet();
    for (const id of ids) expect(await mailsOn(id)).toEqual([expect.stringMatching(/^payroll\/.\.spr: ACCEPTED\n/)]);
  });

  it('keeps a mail that SNS will not take among the dead letters, and goes on to the next', async () => {
    site.intercept = (call) => isMail(call) && call.input.Subject.includes('refused');
    const refused = await site.submit('payroll/refused.spr', await payroll());
    const next = await site.submit('payroll/next.spr', await payroll());
    await eventually(async () => expect(await mailsOn(next.id)).toHaveLength(1));
    await site.quiet();
    const waits = site.callsOf('mail', 'ChangeMessageVisibility').map(({ input }) => input.VisibilityTimeout);
    const { deadLetterTargetArn } = site.stack.find(site.stack.outputs.MailQueueUrl).RedrivePolicy;
    expect([waits, await site.depthOf(site.stack.find(deadLetterTargetArn).Ref)]).toEqual([[5, 20, 80, 320, 0], 1]);
    expect((await site.status(refused.id)).status).toBe('accepted');
  });
}
