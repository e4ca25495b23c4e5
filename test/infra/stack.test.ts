import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AwsSolutionsChecks } from 'cdk-nag';
import { describe, expect, it } from 'vitest';
import { BUCKETS, DEFAULT_STACK, QUEUES, TABLE, TOPIC } from '../../functions/resources.js';
import { LOCAL_NAMES } from '../../infra/described.js';
import { createStack } from '../../infra/stack.js';
import { folderWith } from './folders.js';
import { KEY_ARN, newApp, view } from './synth.js';

const profile = join(folderWith({ 'p.json': '{"senders": {"payroll": {"emails": ["pay@example.gov"]}}}' }), 'p.json');
const everything = {
  stackName: 'fedfile-test',
  profile,
  emails: 'a@example.gov, b@example.gov',
  alarmEmails: ['duty@example.gov'],
  kmsKeyArn: KEY_ARN,
  retentionDays: '90',
};
const stackOf = (context) => createStack(newApp(context));

describe('the context', () => {
  it('sets the name, the profile, the addresses, the key and the retention', () => {
    const { stack, all, named } = view(stackOf(everything));
    expect(stack.stackName).toBe('fedfile-test');
    expect(all('SNS::Subscription').map(({ Endpoint }) => Endpoint.split('@')[0])).toEqual(['a', 'b', 'pay', 'duty']);
    expect(named('uploads').KmsMasterKeyId).toBe(KEY_ARN);
    expect(named('inbox').LifecycleConfiguration.Rules[1].ExpirationInDays).toBe(90);
  });

  it.each([
    [{}, undefined, true],
    [{ fips: 'false', deletionProtection: 'true' }, undefined, true],
    [{ fips: 'true' }, 'true', true],
    [{ fips: true, deletionProtection: 'false' }, 'true', false],
  ])('sets FIPS and the protection of the table from %j', (context, fips, isProtected) => {
    const { functions, named } = view(stackOf(context));
    for (const { Environment } of Object.values(functions))
      expect(Environment.Variables.AWS_USE_FIPS_ENDPOINT).toBe(fips);
    expect(named('table').DeletionProtectionEnabled).toBe(isProtected);
  });

  it('gives the local names, for LocalStack', () => {
    const { stack, named } = view(stackOf({ [LOCAL_NAMES]: 'true' }));
    expect(stack.stackName).toBe(DEFAULT_STACK);
    for (const [id, { localName }] of Object.entries({ ...BUCKETS, ...QUEUES, table: TABLE, topic: TOPIC })) {
      const { BucketName, QueueName, TableName, TopicName } = named(id);
      expect(BucketName ?? QueueName ?? TableName ?? TopicName).toBe(localName);
    }
  });

  it.each([
    [{ stackName: 'my stack' }, 'stackName must be'],
    [{ kmsKeyArn: 'alias/payments' }, "kmsKeyArn must be a key's ARN"],
    [{ retentionDays: 'a year' }, 'retentionDays must be a whole number'],
    [{ retentionDays: '' }, 'retentionDays must be a whole number'],
    [{ fips: 'yes' }, 'fips must be true or false'],
    [{ emails: 'ops.example.gov' }, 'is not an email address'],
    [{ profile: { strict: true } }, 'profile must be text'],
  ])('refuses %j', (context, cause) => {
    expect(() => stackOf(context)).toThrow(cause);
  });
});

it.each([{}, everything, { profile: 'examples/profile.json' }])('passes cdk-nag (%#)', (context) => {
  const app = stackOf(context).node.root;
  app.synth();
  expect(new AwsSolutionsChecks(app).validateScope(app).violations).toEqual([]);
});

describe("cdk.json's app", () => {
  const { app, context } = JSON.parse(readFileSync('cdk.json', 'utf8'));
  function run(settings) {
    const outdir = folderWith();
    const env = {
      ...process.env,
      CDK_VALIDATION: 'true',
      CDK_OUTDIR: outdir,
      CDK_CONTEXT_JSON: JSON.stringify({ ...context, ...settings }),
    };
    return { outdir, ...spawnSync(app, { shell: true, env, encoding: 'utf8' }) };
  }

  it('writes the template', () => {
    const { outdir, status, stderr } = run({ profile });
    expect([status, stderr]).toEqual([0, '']);
    expect(readFileSync(join(outdir, `${DEFAULT_STACK}.template.json`), 'utf8')).toContain('pay@example.gov');
  });

  it('ends on a bad profile with one line', () => {
    const { status, stderr } = run({ profile: 'none.json' });
    expect([status, stderr]).toEqual([2, 'fedfile: Cannot read none.json: there is no such file or folder.\n']);
  });
});
