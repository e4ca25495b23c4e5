import { Stack } from 'aws-cdk-lib';
import { Annotations, Match } from 'aws-cdk-lib/assertions';
import { Key } from 'aws-cdk-lib/aws-kms';
import { describe, expect, it } from 'vitest';
import { BUCKETS, FUNCTIONS, OPERATOR_ACTIONS, QUEUES, SENDER_ACTIONS, TABLE } from '../../functions/resources.js';
import { FedfileGateway } from '../../infra/index.js';
import { KEY_ARN, newApp, newStack, synth, view } from './synth.js';

const profile = { senders: { pay: {}, 'pay.roll': {} } };
const plain = synth({ profile });
const FIND_GATEWAY = 'cloudformation:DescribeStacks on <AWS::StackId>';

/** One line for each action on each resource that a policy allows. */
function allowed({ Statement }) {
  const lines = Statement.flatMap(({ Effect, Action, Resource, Condition, ...rest }) => {
    expect([Effect, rest]).toEqual(['Allow', {}]);
    const when = Condition ? ` if ${JSON.stringify(Condition)}` : '';
    return [Action].flat().flatMap((action) => [Resource].flat().map((on) => `${action} on ${on}${when}`));
  });
  return lines.sort();
}

function declared({ named }, actionsByResource, folder?: string) {
  return Object.entries(actionsByResource).flatMap(([id, actions]) =>
    actions.map((action) => {
      const { arn, ref } = named(id);
      if (!(id in BUCKETS)) return `${action} on ${/topic$/i.test(id) ? ref : arn}`;
      if (action !== 's3:ListBucket') return `${action} on ${arn}/${folder ? `${folder}/` : ''}*`;
      return `${action} on ${arn}${folder ? ` if {"StringLike":{"s3:prefix":"${folder}/*"}}` : ''}`;
    }),
  );
}

const roleOf = ({ at, functions }, id) => at(functions[id].Role);
const policyNamed = ({ all }, name) =>
  all('IAM::ManagedPolicy').find((policy) => policy.ManagedPolicyName === `site-<AWS::Region>-${name}`);

it.each(Object.entries(FUNCTIONS))('lets %s make its declared calls, read its queues and log, no more', (id, spec) => {
  const role = roleOf(plain, id);
  const logs = plain.at(plain.functions[id].LoggingConfig.LogGroup).arn;
  const polling = ['sqs:ReceiveMessage', 'sqs:DeleteMessage', 'sqs:GetQueueAttributes'];
  expect(role.Policies.flatMap(({ PolicyDocument }) => allowed(PolicyDocument))).toEqual(
    [
      ...declared(plain, spec.actions),
      ...declared(plain, Object.fromEntries(spec.consumes.map((queue) => [queue, polling]))),
      ...(spec.index ? [`dynamodb:Query on ${plain.named('table').arn}/index/${spec.index}`] : []),
      `logs:CreateLogStream on ${logs}`,
      `logs:PutLogEvents on ${logs}`,
    ].sort(),
  );
  const queuesForItself = spec.consumes.some((queue) => spec.actions[queue]?.includes('sqs:SendMessage'));
  expect(plain.functions[id].RecursiveLoop).toBe(queuesForItself ? 'Allow' : undefined);
  expect(role.ManagedPolicyArns).toBeUndefined();
  expect(plain.all('IAM::Policy')).toEqual([]);
});

it('declares no action with a wildcard, and none that deletes an object', () => {
  const grants = [SENDER_ACTIONS, OPERATOR_ACTIONS, ...Object.values(FUNCTIONS).map(({ actions }) => actions)];
  expect(
    grants
      .flatMap(Object.values)
      .flat()
      .filter((action) => /\*|s3:Delete/.test(action)),
  ).toEqual([]);
});

describe('senders', () => {
  it.each(Object.keys(profile.senders))('%s reaches their own folder alone, in listings too', (name) => {
    const lines = allowed(policyNamed(plain, `sender-${name}`).PolicyDocument);
    expect(lines).toEqual([...declared(plain, SENDER_ACTIONS, name), FIND_GATEWAY].sort());
    expect(lines.filter((line) => !line.includes(`${name}/*`))).toEqual([FIND_GATEWAY]);
    expect(plain.stack.resolve(plain.gateway.senderPolicy(name).managedPolicyArn)).toEqual({
      Ref: policyNamed(plain, `sender-${name}`).id,
    });
  });

  it('must be in the profile', () => {
    expect(() => plain.gateway.senderPolicy('constructor')).toThrow('no sender "constructor"');
  });

  it.each([
    [{ '*': {} }, 'must be letters'],
    [{ 'a/b': {} }, 'must be letters'],
    [{ pay: {}, Pay: {} }, 'differ only in case'],
  ])('cannot be named %j', (senders, cause) => {
    expect(() => new FedfileGateway(newStack(), 'Gateway', { profile: { senders } })).toThrow(cause);
  });
});

it("gives operators the commands' calls, and the indexes by name", () => {
  const indexes = TABLE.indexes.map(({ name }) => `dynamodb:Query on ${plain.named('table').arn}/index/${name}`);
  expect(allowed(policyNamed(plain, 'operator').PolicyDocument)).toEqual(
    [...declared(plain, OPERATOR_ACTIONS), ...indexes, FIND_GATEWAY].sort(),
  );
});

describe("a customer's key", () => {
  const keyed = synth((stack) => ({ profile, encryptionKey: new Key(stack, 'Key') }));
  const [key] = keyed.all('KMS::Key');
  const keyUse = ({ Statement }) => Statement.filter(({ Resource }) => Resource === key.arn);
  const via = (...services) => services.map((service) => `${service}.<AWS::Region>.amazonaws.com`);

  it('encrypts the buckets, the table, the queues and the topics', () => {
    for (const id of Object.keys(BUCKETS)) {
      expect(keyed.named(id).BucketEncryption.ServerSideEncryptionConfiguration).toEqual([
        { BucketKeyEnabled: true, ServerSideEncryptionByDefault: { SSEAlgorithm: 'aws:kms', KMSMasterKeyID: key.arn } },
      ]);
    }
    expect(keyed.named('table').SSESpecification.KMSMasterKeyId).toBe(key.arn);
    for (const resource of [...Object.keys(QUEUES).map(keyed.named), ...keyed.all('SNS::Topic')]) {
      expect(resource.KmsMasterKeyId).toBe(key.arn);
    }
  });

  it('admits S3 and CloudWatch, for this account', () => {
    const Condition = { StringEqualsIfExists: { 'aws:SourceAccount': '<AWS::AccountId>' } };
    expect(key.KeyPolicy.Statement.filter(({ Principal }) => Principal.Service)).toMatchObject([
      { Principal: { Service: 's3.amazonaws.com' }, Action: ['kms:Decrypt', 'kms:GenerateDataKey'], Condition },
      {
        Principal: { Service: 'cloudwatch.amazonaws.com' },
        Action: ['kms:Decrypt', 'kms:GenerateDataKey*'],
        Condition,
      },
    ]);
  });

  it.each(Object.keys(FUNCTIONS))('is open to %s through just the services that it calls', (id) => {
    const { PolicyDocument } = roleOf(keyed, id).Policies[0];
    const services = new Set(allowed(PolicyDocument).map((line) => line.split(':')[0]));
    const [use, ...others] = keyUse(PolicyDocument);
    expect([use.Action, others]).toEqual([['kms:Decrypt', 'kms:GenerateDataKey'], []]);
    expect(use.Condition.StringEquals['kms:ViaService'].sort()).toEqual(
      via(...[...services].filter((service) => service !== 'kms' && service !== 'logs')).sort(),
    );
  });

  it('is open to a sender through S3 alone', () => {
    expect(keyUse(policyNamed(keyed, 'sender-pay').PolicyDocument)).toMatchObject([
      { Action: ['kms:Decrypt', 'kms:GenerateDataKey'], Condition: { StringEquals: { 'kms:ViaService': via('s3') } } },
    ]);
  });

  it('may lie in another stack, without a cycle', () => {
    const app = newApp();
    const encryptionKey = new Key(new Stack(app, 'keys'), 'Key');
    const stack = new Stack(app, 'site');
    new FedfileGateway(stack, 'Gateway', { encryptionKey });
    expect(view(stack).all('KMS::Key')).toEqual([]);
    expect(stack.dependencies.map(({ stackName }) => stackName)).toEqual(['keys']);
  });

  it('brings a warning when its policy is out of reach', () => {
    const imported = synth((stack) => ({ encryptionKey: Key.fromKeyArn(stack, 'Key', KEY_ARN) }));
    const warnings = ({ stack }) =>
      Annotations.fromStack(stack).findWarning('*', Match.stringLikeRegexp('imported key'));
    expect([warnings(imported).length, warnings(keyed).length]).toEqual([1, 0]);
  });
});
