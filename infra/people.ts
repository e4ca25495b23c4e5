import { Stack, Validations } from 'aws-cdk-lib';
import { ManagedPolicy, PolicyStatement } from 'aws-cdk-lib/aws-iam';
import type { Construct } from 'constructs';
import { FedfileError } from '../core/values/index.js';
import { OPERATOR_ACTIONS, SENDER_ACTIONS, TABLE } from '../functions/resources.js';
import type { Parts } from './parts.js';
import { statementsFor } from './statements.js';

/**
 * A policy to attach to people. It has a fixed name and is no output, since every sender can read the outputs.
 * IAM's names span all regions, hence the region in it.
 */
function createPolicy(scope: Construct, name: string, statements: PolicyStatement[], wildcard: string): ManagedPolicy {
  const { stackName, stackId, region } = Stack.of(scope);
  const findGateway = new PolicyStatement({ actions: ['cloudformation:DescribeStacks'], resources: [stackId] });
  const policy = new ManagedPolicy(scope, `Policy-${name}`, {
    managedPolicyName: `${stackName}-${region}-${name}`,
    statements: [...statements, findGateway],
  });
  Validations.of(policy).acknowledge({ id: 'AwsSolutions-IAM5', reason: `The only wildcard is ${wildcard}.` });
  return policy;
}

export function createOperatorPolicy(scope: Construct, parts: Parts): ManagedPolicy {
  const statements = statementsFor(parts, OPERATOR_ACTIONS, { indexes: TABLE.indexes.map(({ name }) => name) });
  return createPolicy(scope, 'operator', statements, 'the object key, since an operator serves every sender');
}

export function createSenderPolicies(scope: Construct, parts: Parts, senders: string[]): Map<string, ManagedPolicy> {
  const policies = new Map<string, ManagedPolicy>();
  for (const folder of senders) {
    const twin = [...policies.keys()].find((other) => other.toLowerCase() === folder.toLowerCase());
    if (twin) throw new FedfileError(`The senders "${twin}" and "${folder}" differ only in case, which IAM ignores.`);
    const statements = statementsFor(parts, SENDER_ACTIONS, { folder });
    policies.set(folder, createPolicy(scope, `sender-${folder}`, statements, "the key within the sender's own folder"));
  }
  return policies;
}
