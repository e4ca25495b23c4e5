import { Stack } from 'aws-cdk-lib';
import { PolicyStatement, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Alias, type IKey } from 'aws-cdk-lib/aws-kms';
import { SubscriptionFilter, Topic } from 'aws-cdk-lib/aws-sns';
import { EmailSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import type { Construct } from 'constructs';
import { z } from 'zod';
import type { Profile } from '../core/engine/index.js';
import { FedfileError } from '../core/values/index.js';
import { MAIL_TOPIC, TOPIC } from '../functions/resources.js';
import { fixedName } from './described.js';
import { checkFilters } from './limits.js';

const SENDER_ATTRIBUTE: (typeof TOPIC.attributes)[number] = 'sender';

/** Each address once, however it is capitalised. */
function distinct(addresses: readonly string[]): string[] {
  const wrong = addresses.find((address) => !z.email().safeParse(address).success);
  if (wrong !== undefined) throw new FedfileError(`${JSON.stringify(wrong)} is not an email address.`);
  return addresses.filter((address, at) => addresses.findIndex((other) => isSame(address, other)) === at);
}

const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
const isAmong = (address: string, addresses: readonly string[] = []): boolean =>
  addresses.some((other) => isSame(address, other));

function createTopic(scope: Construct, id: string, spec: { localName: string }, key: IKey | undefined): Topic {
  return new Topic(scope, id, {
    topicName: fixedName(scope, spec),
    displayName: 'fedfile',
    masterKey: key ?? Alias.fromAliasName(scope, `${id}Key`, 'alias/aws/sns'),
    enforceSSL: true,
  });
}

/** For programs. No address is subscribed, since it is not paced. */
export function createNoticeTopic(scope: Construct, key: IKey | undefined): Topic {
  return createTopic(scope, 'Notices', TOPIC, key);
}

/** SNS allows an address one subscription to a topic, so one filter lists all the senders that it stands for. */
export function createMailTopic(
  scope: Construct,
  key: IKey | undefined,
  everyNotice: readonly string[],
  senders: Profile['senders'] = {},
): Topic {
  const topic = createTopic(scope, 'MailTopic', MAIL_TOPIC, key);
  const addresses = distinct([...everyNotice, ...Object.values(senders).flatMap(({ emails = [] }) => emails)]);
  const filters = new Map(
    addresses
      .filter((address) => !isAmong(address, everyNotice))
      .map((address) => [address, Object.keys(senders).filter((name) => isAmong(address, senders[name]?.emails))]),
  );
  checkFilters(filters);
  for (const address of addresses) {
    const allowlist = filters.get(address);
    const filterPolicy = allowlist && { [SENDER_ATTRIBUTE]: SubscriptionFilter.stringFilter({ allowlist }) };
    topic.addSubscription(new EmailSubscription(address, { filterPolicy }));
  }
  return topic;
}

export function createAlarmTopic(scope: Construct, key: IKey | undefined, addresses: readonly string[]): Topic {
  // CloudWatch may not use the key aws/sns, so without a customer's key this topic has none.
  const topic = new Topic(scope, 'Alarms', { displayName: 'fedfile alarms', masterKey: key, enforceSSL: true });
  // The policy that requires TLS replaces the default one, which is what admits CloudWatch.
  topic.addToResourcePolicy(
    new PolicyStatement({
      principals: [new ServicePrincipal('cloudwatch.amazonaws.com')],
      actions: ['sns:Publish'],
      resources: [topic.topicArn],
      conditions: { StringEquals: { 'aws:SourceAccount': Stack.of(scope).account } },
    }),
  );
  for (const address of distinct(addresses)) topic.addSubscription(new EmailSubscription(address));
  return topic;
}
