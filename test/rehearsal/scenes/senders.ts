import { DeleteObjectCommand } from '@aws-sdk/client-s3';
import { expect, it } from 'vitest';
import { collect } from '../../../core/read/source.js';
import { upload } from '../../../functions/client/index.js';
import { payroll } from './files.js';

export function senders(site) {
  const submit = async (by, folder, name, ...flags) =>
    site.run(by, 'submit', site.saved(name, await payroll()), '--sender', folder, ...flags);

  it('learn their verdict from their own results', async () => {
    const { status, stdout } = await submit('sender-payroll', 'payroll', 'own.spr', '--wait', '--json');
    const { id, report } = JSON.parse(stdout);
    expect([status, report.status]).toEqual([0, 'accepted']);
    const listed = await site.as('sender-payroll').results.list(`payroll/own.spr/${id}/`);
    expect(listed.map(({ key }) => key)).toContain(`payroll/own.spr/${id}/report.json`);
  });

  it('are told, when they stop waiting, what they are allowed to do', async () => {
    let release = null;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    site.intercept = ({ by, key }) => by === 'validate' && key === 'payroll/late.spr' && held;
    const { status, stderr } = await submit('sender-payroll', 'payroll', 'late.spr', '--wait', '--timeout', '1');
    release(false);
    expect([status, stderr.includes('fedfile status')]).toEqual([2, false]);
    const [, key] = /s3:\/\/[^/]+\/(\S+report\.json)/.exec(stderr);
    await site.wait({ key: 'payroll/late.spr', submissionId: key.split('/').at(-2) });
    expect((await site.as('sender-payroll').results.readJson(key)).status).toBe('accepted');
  });

  it("cannot reach another's files, though one name begins the other", async () => {
    const { id } = await site.submit('payroll-2/theirs.spr', await payroll());
    const gateway = site.as('sender-payroll');
    const { inbox, results, ledger, table, clients } = gateway;
    const attempts = {
      'upload to their folder': () => upload(gateway, 'payroll-2/mine.spr', [Buffer.from('a')]),
      'upload to no folder': () => upload(gateway, 'payroll', [Buffer.from('a')]),
      'read their upload': () => collect(inbox.read('payroll-2/theirs.spr')),
      'read their report': () => collect(results.read(`payroll-2/theirs.spr/${id}/report.json`)),
      'list their results': () => results.list('payroll-2/'),
      'list by the start of the name': () => results.list('payroll'),
      'list all results': () => results.list(''),
      'list the inbox': () => inbox.list('payroll/'),
      'write a result': () => results.store('payroll/forged.json', {}),
      'delete an upload': () =>
        clients.s3.send(new DeleteObjectCommand({ Bucket: inbox.name, Key: 'payroll/own.spr' })),
      'read digests': () => collect(ledger.read(`digests/${id}`)),
      'read the table': () => table.partition('counter#control-number'),
    };
    for (const [name, attempt] of Object.entries(attempts)) {
      await expect(attempt(), name).rejects.toMatchObject({ name: expect.stringMatching(/^AccessDenied/) });
    }
    const commands = [
      await site.run('sender-payroll', 'status', id),
      await submit('sender-payroll', 'payroll-2', 'x.spr'),
    ];
    for (const { status, stderr } of commands)
      expect([status, stderr]).toEqual([2, expect.stringMatching(/^fedfile: .*AccessDenied.*\n$/)]);
    expect(site.takeDenials().filter((one) => !one.startsWith('sender-payroll '))).toEqual([]);
  });

  it('who were dropped from the profile cannot upload with the policy that they kept', async () => {
    const { principals } = site.iam;
    const kept = JSON.parse(JSON.stringify(principals.get('sender-payroll')).replaceAll('/payroll', '/dropped'));
    principals.set('dropped', kept);
    const arn = `${site.stack.find(site.stack.outputs.InboxBucket).Arn}/dropped/a.spr`;
    expect(await site.iam.ask({ ...kept }, { action: 's3:PutObject', arn })).toBe(true);
    await expect(upload(site.as('dropped'), 'dropped/a.spr', [await payroll()])).rejects.toMatchObject({
      name: 'AccessDenied',
    });
    expect(site.takeDenials()).toEqual([`dropped s3:PutObject ${arn}`]);
    principals.delete('dropped');
  });

  it("who are not listed are refused by the gateway too, should the bucket's policy be lifted", async () => {
    const { submissionId } = await upload(site.unjudged(), 'dropped/b.spr', [await payroll()]);
    const { status, findingCounts } = await site.wait({ key: 'dropped/b.spr', submissionId });
    expect([status, findingCounts]).toEqual(['rejected', { 'sender/folder-refused': 1 }]);
  });
}
