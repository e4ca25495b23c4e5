import { Duration, Stack } from 'aws-cdk-lib';
import {
  Alarm,
  AlarmStatusWidget,
  ComparisonOperator,
  Dashboard,
  GraphWidget,
  type IAlarm,
  type IMetric,
  MathExpression,
  Metric,
  TreatMissingData,
} from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { type FunctionId, METRICS, type MetricName, QUEUES } from '../functions/resources.js';
import { entriesOf } from './described.js';
import type { Parts } from './parts.js';

type Functions = Readonly<Record<FunctionId, IFunction>>;

interface Watch {
  /** The alarm's name after the stack's, and its entry in the runbook. */
  readonly name: string;
  readonly meaning: string;
  readonly metric: IMetric;
  readonly threshold: number;
  /** How many periods of five minutes in a row must reach the threshold. By default, one. */
  readonly periods?: number;
}

function count(scope: Construct, metricName: MetricName): Metric {
  const dimensionsMap = { service: Stack.of(scope).stackName };
  return new Metric({ namespace: METRICS.namespace, metricName, dimensionsMap, statistic: 'Sum' });
}

/** A message that `fail` keeps trying is in flight nearly all the time, so those count too. */
function depthOf(queue: IQueue): IMetric {
  const usingMetrics = {
    waiting: queue.metricApproximateNumberOfMessagesVisible(),
    inFlight: queue.metricApproximateNumberOfMessagesNotVisible(),
  };
  return new MathExpression({ expression: 'waiting + inFlight', usingMetrics, label: 'Messages' });
}

function watches(scope: Construct, { queues, topic, mailTopic }: Parts, functions: Functions): Watch[] {
  return [
    {
      name: 'submission-failed',
      meaning: 'A submission failed through a fault of the gateway, and waits to be retried.',
      metric: count(scope, 'Failed'),
      threshold: 1,
    },
    {
      name: 'notice-undelivered',
      meaning: 'SNS could not deliver a notice to a subscriber.',
      metric: topic.metricNumberOfNotificationsFailed(),
      threshold: 1,
    },
    {
      name: 'mail-undelivered',
      meaning: 'SNS could not deliver a mail to an address.',
      metric: mailTopic.metricNumberOfNotificationsFailed(),
      threshold: 1,
    },
    ...entriesOf(functions).map(([id, lambda]) => ({
      name: `${id}-crashed`,
      meaning: `The ${id} function ended in an error, or ran out of time or memory.`,
      metric: lambda.metricErrors(),
      threshold: 1,
    })),
    ...entriesOf(queues).map(([id, queue]) => ({
      name: `${id}-stuck`,
      meaning: `A message has been in the ${id} queue for longer than two whole attempts take.`,
      metric: queue.metricApproximateAgeOfOldestMessage(),
      threshold: 2 * QUEUES[id].visibilitySeconds,
    })),
    // SQS leaves a message out of its age from the third receive on.
    ...Object.values(QUEUES)
      .flatMap(({ deadLetter }) => deadLetter?.queue ?? [])
      .map((id) => ({
        name: `${id}-not-empty`,
        meaning: `The ${id} queue has held a message for 15 minutes, so a sender has not been told what happened.`,
        metric: depthOf(queues[id]),
        threshold: 1,
        periods: 3,
      })),
  ];
}

function createDashboard(scope: Construct, { queues }: Parts, functions: Functions, alarms: IAlarm[]): void {
  const { stackName, region } = Stack.of(scope);
  const graph = (title: string, left: IMetric[]) => new GraphWidget({ title, left, width: 12 });
  const [eachQueue, eachFunction] = [entriesOf(queues), entriesOf(functions)];
  new Dashboard(scope, 'Dashboard', {
    dashboardName: `${stackName}-${region}`,
    defaultInterval: Duration.days(1),
    widgets: [
      [new AlarmStatusWidget({ title: 'Alarms', alarms, width: 24 })],
      [
        graph(
          'Submissions',
          METRICS.names.map((name) => count(scope, name)),
        ),
        graph(
          'Oldest message',
          eachQueue.map(([label, queue]) => queue.metricApproximateAgeOfOldestMessage({ label })),
        ),
      ],
      [
        graph(
          'Longest run',
          eachFunction.map(([label, lambda]) => lambda.metricDuration({ label, statistic: 'Maximum' })),
        ),
        graph(
          'Errors and throttles',
          eachFunction.flatMap(([id, lambda]) => [
            lambda.metricErrors({ label: `${id} errors` }),
            lambda.metricThrottles({ label: `${id} throttles` }),
          ]),
        ),
      ],
    ],
  });
}

export function monitor(parent: Construct, parts: Parts, functions: Functions, alarmTopic: ITopic): void {
  const scope = new Construct(parent, 'Monitoring');
  const alarms = watches(scope, parts, functions).map(({ name, meaning, metric, threshold, periods = 1 }) => {
    const alarmName = `${Stack.of(scope).stackName}-${name}`;
    const alarm = new Alarm(scope, name, {
      alarmName,
      alarmDescription: `${meaning} See "${name}" in fedfile's docs/operating.md.`,
      metric,
      threshold,
      comparisonOperator: ComparisonOperator.GREATER_THAN_OR_EQUAL_TO_THRESHOLD,
      evaluationPeriods: periods,
      // An idle gateway reports nothing.
      treatMissingData: TreatMissingData.NOT_BREACHING,
    });
    alarm.addAlarmAction(new SnsAction(alarmTopic));
    // By name, since an emulator that skips alarms has no ARN to give the dashboard.
    return Alarm.fromAlarmName(scope, `${name}-shown`, alarmName);
  });
  createDashboard(scope, parts, functions, alarms);
}
