import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { FedfileError } from '../../core/values/index.js';
import { FedfileGateway } from '../../infra/index.js';
import { createStack } from '../../infra/stack.js';
import { folderWith } from './folders.js';
import { KEY_ARN, newApp, newStack, synth } from './synth.js';

const senders = (count, settingsOf = (_at) => ({})) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [`office-${String(at).padStart(3, '0')}`, settingsOf(at)]),
  );
const ownAddress = (at) => ({ emails: [`clerk${at}@example.gov`] });
const oneAddress = () => ({ emails: ['all@example.gov'] });

it.each([
  [
    200,
    (count) => ({ senders: senders(count, ownAddress) }),
    '201 email addresses, and SNS filters notices for at most 200',
  ],
  [150, (count) => ({ senders: senders(count, oneAddress) }), 'all@example.gov is listed for 151 senders'],
  [220, (count) => ({ senders: senders(count), unlistedFolders: 'reject' }), 'has room to name 220 of them'],
  [400, (count) => ({ senders: senders(count === 400 ? count : 500) }), 'and CloudFormation takes 500'],
])('takes %d senders, and says why it cannot take more (%#)', (most, profileOf, cause) => {
  const { all, Resources } = synth({ profile: profileOf(most) });
  expect(all('IAM::ManagedPolicy')).toHaveLength(most + 1);
  expect(Object.keys(Resources).length).toBeLessThan(500);
  const tooMany = () => new FedfileGateway(newStack(), 'Gateway', { profile: profileOf(most + 1) });
  expect(tooMany).toThrow(
    expect.objectContaining({ constructor: FedfileError, message: expect.stringContaining(cause) }),
  );
});

it('counts no filter for an address that is sent every notice', () => {
  const { all } = synth({ profile: { emails: ['all@example.gov'], senders: senders(151, oneAddress) } });
  expect(all('SNS::Subscription').filter(({ FilterPolicy }) => FilterPolicy)).toEqual([]);
});

it("keeps the longest list of folders within a bucket policy's 20 KB", () => {
  const { named, policyOf } = synth({ profile: { senders: senders(220), unlistedFolders: 'reject' } });
  const arn = `arn:aws-us-gov:s3:::fedfile-inbox-${'0'.repeat(36)}`;
  const policy = JSON.stringify(policyOf(named('inbox')).PolicyDocument).replaceAll(named('inbox').arn, arn);
  expect(policy).toContain(`"${arn}/office-219/*"`);
  expect(policy.length).toBeLessThan(20_480);
});

it("keeps the template of very many senders within CloudFormation's 1 MB", () => {
  const named = Object.keys(senders(430)).map((name) => [name.padEnd(64, 'x'), {}]);
  const profile = join(folderWith({ 'p.json': JSON.stringify({ senders: Object.fromEntries(named) }) }), 'p.json');
  const app = newApp({ profile, kmsKeyArn: KEY_ARN, 'aws:cdk:enable-path-metadata': true });
  const { stackName } = createStack(app);
  expect(statSync(app.synth().getStackByName(stackName).templateFullPath).size).toBeLessThan(1_000_000);
});
