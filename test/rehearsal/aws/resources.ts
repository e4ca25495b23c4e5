/** CloudFormation's part: makes each resource of a template on the emulators, in the order of its dependencies. */
import { CreateTableCommand, waitUntilTableExists } from '@aws-sdk/client-dynamodb';
import { CreateBucketCommand, PutBucketNotificationConfigurationCommand } from '@aws-sdk/client-s3';
import { CreateTopicCommand, SubscribeCommand } from '@aws-sdk/client-sns';
import { CreateQueueCommand } from '@aws-sdk/client-sqs';
import { ACCOUNT, resolved } from './template.js';

/** The emulators have one partition and one region. */
export const emulated = (arn) => arn.replace(/^arn:[\w-]+:(\w+):[\w-]+:/, 'arn:aws:$1:us-east-1:');

async function createQueue({ sqs }, QueueName, Attributes = {}) {
  return (await sqs.send(new CreateQueueCommand({ QueueName, Attributes }))).QueueUrl;
}

const described = ({ name }) => ({ Ref: name });

/** Each type's maker gives the resource's `Ref` and its attributes. */
const MAKERS = {
  async 'AWS::S3::Bucket'({ name, partition, clients: { s3 } }, { BucketName, NotificationConfiguration }) {
    const Bucket = BucketName ?? name.toLowerCase();
    await s3.send(new CreateBucketCommand({ Bucket }));
    const QueueConfigurations = NotificationConfiguration?.QueueConfigurations.map(({ Event, Queue }) => ({
      Events: [Event],
      QueueArn: emulated(Queue),
    }));
    if (QueueConfigurations) {
      const configuration = { Bucket, NotificationConfiguration: { QueueConfigurations } };
      await s3.send(new PutBucketNotificationConfigurationCommand(configuration));
    }
    return { Ref: Bucket, Arn: `arn:${partition}:s3:::${Bucket}` };
  },
  async 'AWS::SQS::Queue'(
    { name, arn, clients },
    { FifoQueue, QueueName = FifoQueue ? `${name}.fifo` : name, VisibilityTimeout = 30, RedrivePolicy: redrive },
  ) {
    const RedrivePolicy =
      redrive && JSON.stringify({ ...redrive, deadLetterTargetArn: emulated(redrive.deadLetterTargetArn) });
    const attributes = {
      VisibilityTimeout: String(VisibilityTimeout),
      ...(FifoQueue && { FifoQueue: 'true' }),
      ...(redrive && { RedrivePolicy }),
    };
    return { Ref: await createQueue(clients, QueueName, attributes), Arn: arn('sqs', QueueName), QueueName };
  },
  async 'AWS::DynamoDB::Table'({ name, arn, clients: { dynamo } }, properties) {
    const { TableName = name, KeySchema, AttributeDefinitions, GlobalSecondaryIndexes, BillingMode } = properties;
    await dynamo.send(
      new CreateTableCommand({ TableName, KeySchema, AttributeDefinitions, GlobalSecondaryIndexes, BillingMode }),
    );
    await waitUntilTableExists({ client: dynamo, minDelay: 0.05, maxDelay: 1, maxWaitTime: 60 }, { TableName });
    return { Ref: TableName, Arn: arn('dynamodb', `table/${TableName}`) };
  },
  async 'AWS::SNS::Topic'({ name, arn, clients: { sns } }, { TopicName = name }) {
    await sns.send(new CreateTopicCommand({ Name: TopicName }));
    return { Ref: arn('sns', TopicName), Arn: arn('sns', TopicName), TopicName };
  },
  /** What SNS would send to an address or a function waits in a queue, its `mailbox`. */
  async 'AWS::SNS::Subscription'({ name, arn, clients }, { TopicArn, Protocol, Endpoint, ...options }) {
    const mailbox = Protocol === 'sqs' ? undefined : await createQueue(clients, name.slice(-80));
    const Attributes = Object.fromEntries(
      ['FilterPolicy', 'FilterPolicyScope', 'RawMessageDelivery']
        .filter((option) => option in options)
        .map((option) => [
          option,
          typeof options[option] === 'string' ? options[option] : JSON.stringify(options[option]),
        ]),
    );
    const queue = emulated(mailbox ? arn('sqs', name.slice(-80)) : Endpoint);
    await clients.sns.send(
      new SubscribeCommand({ TopicArn: emulated(TopicArn), Protocol: 'sqs', Endpoint: queue, Attributes }),
    );
    return { Ref: name, mailbox };
  },
  'AWS::Lambda::Function': ({ name, arn }) => ({ Ref: name, Arn: arn('lambda', `function:${name}`) }),
  'AWS::Logs::LogGroup': ({ name, arn }) => ({ Ref: name, Arn: arn('logs', `log-group:${name}:*`) }),
  'AWS::IAM::Role': ({ name, partition }) => ({ Ref: name, Arn: `arn:${partition}:iam::${ACCOUNT}:role/${name}` }),
  'AWS::IAM::ManagedPolicy': ({ name, partition }) => ({ Ref: `arn:${partition}:iam::${ACCOUNT}:policy/${name}` }),
  'AWS::CloudWatch::Alarm': ({ arn }, { AlarmName }) => ({
    Ref: AlarmName,
    Arn: arn('cloudwatch', `alarm:${AlarmName}`),
  }),
  'AWS::CloudWatch::Dashboard': described,
  'AWS::IAM::Policy': described,
  'AWS::Lambda::EventSourceMapping': described,
  'AWS::Lambda::Permission': described,
  'AWS::S3::BucketPolicy': described,
  'AWS::SNS::TopicPolicy': described,
  'AWS::SQS::QueuePolicy': described,
};

/** The stack as made: each resource is its properties, worked out, with its `Type`, its `Ref` and its attributes. */
export async function createResources(template, parameters, clients) {
  const { 'AWS::Partition': partition, 'AWS::Region': region, 'AWS::StackName': stackName } = parameters;
  const arn = (service, resource) => `arn:${partition}:${service}:${region}:${ACCOUNT}:${resource}`;
  const made = new Map();

  async function make(id) {
    if (made.has(id)) return made.get(id);
    const { Type, Properties = {}, DependsOn = [] } = template.Resources[id];
    if (!MAKERS[Type]) throw new Error(`The rehearsal cannot make ${id}: add ${Type} to its makers.`);
    for (const other of DependsOn) await make(other);
    const properties = await resolved(Properties, lookUp);
    const attributes = await MAKERS[Type]({ name: `${stackName}-${id}`, partition, arn, clients }, properties);
    made.set(id, { ...properties, ...attributes, Type });
    return made.get(id);
  }

  async function lookUp(name, attribute = 'Ref') {
    const value = parameters[name] ?? (await make(name))[attribute];
    if (value === undefined) throw new Error(`The rehearsal does not know ${name}.${attribute}.`);
    return value;
  }

  for (const id of Object.keys(template.Resources)) await make(id);
  const resources = [...made.values()];
  const outputs = Object.entries(await resolved(template.Outputs, lookUp)).map(([key, { Value }]) => [key, Value]);
  return {
    name: stackName,
    id: parameters['AWS::StackId'],
    partition,
    region,
    arn,
    outputs: Object.fromEntries(outputs),
    all: (type) => resources.filter(({ Type }) => Type === `AWS::${type}`),
    /** By its `Ref` or its ARN. */
    find: (pointer) => resources.find(({ Ref, Arn }) => pointer === Ref || pointer === Arn),
  };
}
