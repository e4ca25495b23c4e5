import { CfnOutput, Stack } from 'aws-cdk-lib';
import type { IManagedPolicy } from 'aws-cdk-lib/aws-iam';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import { Construct } from 'constructs';
import { FedfileError } from '../core/values/index.js';
import { FUNCTIONS, INBOX_EVENTS, STACK_OUTPUTS } from '../functions/resources.js';
import { createBuckets } from './buckets.js';
import { entriesOf, makeEach } from './described.js';
import { refuseOtherFolders } from './folders.js';
import { admitServices } from './key.js';
import { checkStackSize } from './limits.js';
import { monitor } from './monitoring.js';
import { namesOf, type Parts } from './parts.js';
import { createOperatorPolicy, createSenderPolicies } from './people.js';
import type { FedfileGatewayProps } from './props.js';
import { createFunction } from './queue-function.js';
import { createQueues } from './queues.js';
import { bundleSite } from './site.js';
import { createTable } from './table.js';
import { createAlarmTopic, createMailTopic, createNoticeTopic } from './topics.js';

/**
 * The whole gateway: buckets, queues, table, topics, functions, policies, alarms and a dashboard.
 * A stack holds one, because the commands find a gateway by its stack's outputs.
 *
 * @example
 * const gateway = new FedfileGateway(stack, 'Gateway', { profile: 'profile.json', emails: ['ops@example.gov'] });
 * payrollRole.addManagedPolicy(gateway.senderPolicy('payroll'));
 */
export class FedfileGateway extends Construct {
  /** Where senders upload. Add no event notification to it: that would replace the gateway's own. */
  readonly inbox: IBucket;
  /** Reports and converted files. */
  readonly results: IBucket;
  /** Every notice, with `status`, `sender` and `format` as attributes to filter on. */
  readonly notices: ITopic;
  /** The mail for people, in plain text and paced, with `sender` as an attribute to filter on. */
  readonly mail: ITopic;
  /** Where the alarms are sent. */
  readonly alarms: ITopic;
  /** What the commands and the console need, for every sender's files. */
  readonly operatorPolicy: IManagedPolicy;
  private readonly senderPolicies: ReadonlyMap<string, IManagedPolicy>;

  constructor(scope: Construct, id: string, props: FedfileGatewayProps = {}) {
    super(scope, id);
    const stack = Stack.of(this);
    if (
      stack.node
        .findAll()
        .some((other) => other instanceof FedfileGateway && other !== this && Stack.of(other) === stack)
    ) {
      throw new FedfileError(`The stack ${stack.node.path} has a gateway already. Give each a stack of its own.`);
    }

    const site = bundleSite(props.profile);
    const { senders = {}, emails = [] } = site.profile;
    const everyNotice = [...emails, ...(props.emails ?? [])];
    const alarmEmails = props.alarmEmails ?? everyNotice;
    const key = props.encryptionKey;
    if (key) admitServices(this, key);

    const queues = createQueues(this, key);
    const parts: Parts = {
      queues,
      buckets: createBuckets(this, queues[INBOX_EVENTS.queue], props, site.profile.repeatedPayments?.days),
      table: createTable(this, key, props.deletionProtection),
      topic: createNoticeTopic(this, key),
      mailTopic: createMailTopic(this, key, everyNotice, senders),
      key,
    };
    const functions = makeEach(FUNCTIONS, (name): IFunction => createFunction(this, name, parts, site, props.fips));
    if (site.profile.unlistedFolders === 'reject') refuseOtherFolders(parts.buckets.inbox, Object.keys(senders));

    this.inbox = parts.buckets.inbox;
    this.results = parts.buckets.results;
    this.notices = parts.topic;
    this.mail = parts.mailTopic;
    this.alarms = createAlarmTopic(this, key, alarmEmails);
    this.operatorPolicy = createOperatorPolicy(this, parts);
    this.senderPolicies = createSenderPolicies(this, parts, Object.keys(senders));
    monitor(this, parts, functions, this.alarms);

    const names = namesOf(parts);
    for (const [resource, output] of entriesOf(STACK_OUTPUTS)) {
      new CfnOutput(this, output, { key: output, value: names[resource] });
    }
    checkStackSize(stack, Object.keys(senders).length);
  }

  /** Lets a sender of the profile upload to their own folder and read their own results, and no more. */
  senderPolicy(sender: string): IManagedPolicy {
    const policy = this.senderPolicies.get(sender);
    if (!policy) throw new FedfileError(`The profile has no sender "${sender}".`);
    return policy;
  }
}
