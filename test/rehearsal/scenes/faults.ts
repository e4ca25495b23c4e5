import { expect, it } from 'vitest';
import { eventually } from '../../support/gateway.js';
import { payroll } from './files.js';

export function faults(site) {
  const readsUpload = (call, by) =>
    call.by === by && call.operation === 'GetObject' && call.owner.Ref === site.stack.outputs.InboxBucket;
  const waitsOf = (by) => site.callsOf(by, 'ChangeMessageVisibility').map(({ input }) => input.VisibilityTimeout);

  it('tries an upload again after a fault', async () => {
    site.intercept = (call) => readsUpload(call, 'validate') && waitsOf('validate').length === 0;
    expect((await site.submit('payroll/retried.spr', await payroll())).status).toBe('accepted');
    expect(waitsOf('validate')).toEqual([5]);
  });

  it.each(['validate', 'deliver'])("fails a submission from %s's dead letters, until it is retried", async (by) => {
    site.logs.length = 0;
    site.intercept = (call) => readsUpload(call, by);
    const receipt = await site.upload(`payroll/dead-${by}.spr`, await payroll());
    const { id, ...failed } = await site.wait(receipt);
    expect(failed).toMatchObject({ status: 'failed', cause: expect.stringContaining('RehearsedFault') });
    expect(waitsOf(by)).toEqual([5, 20, 80, 320, 0]);
    await eventually(async () =>
      expect((await site.mailOf('payroll@example.gov')).join()).toContain(`fedfile retry ${id}`),
    );

    const { Namespace, Dimensions } = site.stack
      .all('CloudWatch::Alarm')
      .find(({ MetricName }) => MetricName === 'Failed');
    const metrics = await eventually(() => JSON.parse(site.logs.find(({ line }) => line.includes('"Failed":')).line));
    expect(metrics).toMatchObject({
      _aws: { CloudWatchMetrics: [{ Namespace }] },
      ...Object.fromEntries(Dimensions.map(({ Name, Value }) => [Name, Value])),
    });

    site.intercept = () => false;
    expect((await site.run('operator', 'retry', by === 'validate' ? '--all' : id)).stdout).toContain(id);
    expect(await site.wait(receipt)).toMatchObject({ status: 'accepted', finished: true });
  });
}
