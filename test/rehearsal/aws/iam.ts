import { readFileSync } from 'node:fs';
import { runSimulation } from '@cloud-copilot/iam-simulate';
import { ACCOUNT } from './template.js';

/** The emulators speak plain HTTP, where AWS's endpoints speak TLS. */
const OVER_TLS = { 'aws:SecureTransport': 'true', 's3:TlsVersion': '1.3' };

/** `validate`, of the description `fedfile: validate`. */
export const functionName = ({ Description, Ref }) => Description?.split(': ')[1] ?? Ref;

/** A key as its owner prepares it: with the default statement, and those that the manual says to add. */
function keyPolicy({ partition }) {
  const [, added] = /```json\n(\[.*?\])\n```/s.exec(readFileSync('docs/security.md', 'utf8'));
  const root = {
    Effect: 'Allow',
    Principal: { AWS: `arn:${partition}:iam::${ACCOUNT}:root` },
    Action: 'kms:*',
    Resource: '*',
  };
  return { Version: '2012-10-17', Statement: [root, ...JSON.parse(added.replaceAll('123456789012', ACCOUNT))] };
}

/** Each function with its role's policies, and for each managed policy a person, such as `sender-payroll`, who has it. */
export function principalsOf(stack) {
  const functions = stack.all('Lambda::Function').map((lambda) => {
    const { Ref, Arn, Policies = [] } = stack.find(lambda.Role);
    const attached = stack.all('IAM::Policy').filter(({ Roles }) => Roles.includes(Ref));
    return [functionName(lambda), { arn: Arn, policies: [...Policies, ...attached].map((one) => one.PolicyDocument) }];
  });
  const people = stack.all('IAM::ManagedPolicy').map(({ ManagedPolicyName, PolicyDocument }) => {
    const name = ManagedPolicyName.replace(`${stack.name}-${stack.region}-`, '');
    return [name, { arn: `arn:${stack.partition}:iam::${ACCOUNT}:role/${name}`, policies: [PolicyDocument] }];
  });
  return new Map([...functions, ...people]);
}

/** Judges needs against a stack's policies, and keeps what it allowed and denied. */
export class Iam {
  denials = [];
  /** For each caller, the needs that were met. */
  granted = new Map();
  decisions = 0;
  #answers = new WeakMap();

  constructor(stack) {
    this.stack = stack;
    this.principals = principalsOf(stack);
    this.keyPolicy = keyPolicy(stack);
  }

  /** `by` is one of `principals`, or a service such as `s3.amazonaws.com`. It stops at the first denial, as AWS does. */
  async allows(by, needs) {
    if (by.endsWith('.amazonaws.com') && !this.principals.has(by)) this.principals.set(by, { arn: by, policies: [] });
    for (const need of needs) {
      this.decisions++;
      if (!(await this.ask(this.principals.get(by), need))) {
        this.denials.push(`${by} ${need.action} ${need.arn}`);
        return false;
      }
      this.granted.set(by, (this.granted.get(by) ?? new Map()).set(`${need.action} ${need.arn}`, need));
    }
    return true;
  }

  /** Leaves no record. */
  ask(principal, need) {
    const answers = this.#answers.get(principal) ?? new Map();
    const question = JSON.stringify([need.action, need.arn, need.context]);
    if (!answers.has(question)) this.#answers.set(principal, answers.set(question, this.#simulate(principal, need)));
    return answers.get(question);
  }

  #policyOn({ action, owner }) {
    if (action.startsWith('kms:')) return this.keyPolicy;
    return ['S3::BucketPolicy', 'SQS::QueuePolicy', 'SNS::TopicPolicy']
      .flatMap(this.stack.all)
      .find((policy) => [policy.Bucket ?? policy.Queues ?? policy.Topics].flat().includes(owner?.Ref))?.PolicyDocument;
  }

  async #simulate({ arn: principal, policies }, need) {
    const { action, arn: resource, context } = need;
    const answer = await runSimulation(
      {
        request: {
          principal,
          action,
          resource: { resource, accountId: ACCOUNT },
          contextVariables: { ...OVER_TLS, ...context },
        },
        identityPolicies: policies.map((policy, at) => ({ name: `policy-${at}`, policy })),
        resourcePolicy: this.#policyOn(need),
        serviceControlPolicies: [],
        resourceControlPolicies: [],
      },
      {},
    );
    if (answer.resultType === 'error') throw new Error(`${action} on ${resource}: ${JSON.stringify(answer.errors)}`);
    return answer.overallResult === 'Allowed';
  }
}

/** The same principal without one action: in all its statements, or in the one given. */
export function without(principal, action, only = undefined) {
  const trimmed = (statement) => {
    const Action = [statement.Action].flat().filter((one) => one !== action || (only && statement !== only));
    return Action.length > 0 ? [{ ...statement, Action }] : [];
  };
  const policies = principal.policies.map((policy) => ({ ...policy, Statement: policy.Statement.flatMap(trimmed) }));
  return { ...principal, policies };
}
