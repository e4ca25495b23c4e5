import { Duration, RemovalPolicy, Size, Stack, Validations } from 'aws-cdk-lib';
import { PolicyDocument, PolicyStatement, Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Function as LambdaFunction, RecursiveLoop, Runtime } from 'aws-cdk-lib/aws-lambda';
import { type ILogGroup, LogGroup, RetentionDays } from 'aws-cdk-lib/aws-logs';
import { Construct } from 'constructs';
import {
  FUNCTIONS,
  type FunctionId,
  type FunctionSpec,
  NAME_VARIABLES,
  PROFILE_VARIABLE,
  SERVICE_VARIABLE,
} from '../functions/resources.js';
import { functionCode, HANDLER } from './code.js';
import { constructId, entriesOf } from './described.js';
import { namesOf, type Parts } from './parts.js';
import { BUNDLED_PROFILE, type BundledSite } from './site.js';
import { type Grants, statementsFor } from './statements.js';

/** What Lambda calls, as the function, to feed it from a queue. */
const CONSUME = ['sqs:ReceiveMessage', 'sqs:DeleteMessage', 'sqs:GetQueueAttributes'];

function createRole(scope: Construct, spec: FunctionSpec, parts: Parts, logs: ILogGroup): Role {
  const declared: Grants = spec.actions;
  const consumed = Object.fromEntries(spec.consumes.map((id) => [id, [...CONSUME, ...(declared[id] ?? [])]]));
  const statements = [
    ...statementsFor(parts, { ...declared, ...consumed }, { indexes: spec.index && [spec.index] }),
    new PolicyStatement({ actions: ['logs:CreateLogStream', 'logs:PutLogEvents'], resources: [logs.logGroupArn] }),
  ];
  const role = new Role(scope, 'Role', {
    assumedBy: new ServicePrincipal('lambda.amazonaws.com'),
    inlinePolicies: { calls: new PolicyDocument({ statements }) },
  });
  Validations.of(role).acknowledge({
    id: 'AwsSolutions-IAM5',
    reason: "The only wildcard is the object key in the gateway's own buckets, since senders choose the keys.",
  });
  return role;
}

/** One function of the description, with its role, its logs and its event sources. */
export function createFunction(
  parent: Construct,
  id: FunctionId,
  parts: Parts,
  site: BundledSite,
  fips = false,
): LambdaFunction {
  const scope = new Construct(parent, constructId(id, ''));
  const spec = FUNCTIONS[id];
  const { stackName } = Stack.of(scope);
  const names = namesOf(parts);
  const hasProfile = spec.readsProfile && site.files.size > 0;

  const logGroup = new LogGroup(scope, 'Logs', {
    retention: RetentionDays.ONE_YEAR,
    removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
  });
  const lambda = new LambdaFunction(scope, 'Function', {
    description: `${stackName}: ${id}`,
    runtime: Runtime.NODEJS_24_X,
    code: functionCode(scope, id, hasProfile ? site.files : []),
    handler: HANDLER,
    memorySize: spec.memoryMiB,
    ephemeralStorageSize: spec.diskMiB === undefined ? undefined : Size.mebibytes(spec.diskMiB),
    timeout: Duration.seconds(spec.timeoutSeconds),
    role: createRole(scope, spec, parts, logGroup),
    logGroup,
    recursiveLoop: spec.queuesForItself ? RecursiveLoop.ALLOW : undefined,
    environment: {
      ...Object.fromEntries(entriesOf(NAME_VARIABLES).map(([resource, variable]) => [variable, names[resource]])),
      ...(hasProfile && { [PROFILE_VARIABLE]: BUNDLED_PROFILE }),
      ...(fips && { AWS_USE_FIPS_ENDPOINT: 'true' }),
      [SERVICE_VARIABLE]: stackName,
    },
  });
  Validations.of(lambda).acknowledge({
    id: 'AwsSolutions-L1',
    reason: 'The runtime is pinned to a supported long-term release, so that a CDK upgrade never changes it.',
  });

  for (const queue of spec.consumes) {
    lambda.addEventSourceMapping(constructId(queue, 'Source'), {
      eventSourceArn: parts.queues[queue].queueArn,
      batchSize: spec.batchSize,
      maxConcurrency: spec.maxConcurrency,
      reportBatchItemFailures: true,
    });
  }
  return lambda;
}
