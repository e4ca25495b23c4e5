import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { FUNCTIONS, METRICS, QUEUES, SERVICE_VARIABLE } from '../../functions/resources.js';
import { FedfileGateway } from '../../infra/index.js';
import { newStack, synth } from './synth.js';

const profile = {
  emails: ['ops@example.gov'],
  senders: {
    payroll: { emails: ['pay@example.gov', 'both@example.gov', 'OPS@example.gov'] },
    vendors: { emails: ['Both@example.gov'] },
    quiet: {},
  },
};
const site = synth({ profile, emails: ['audit@example.gov', 'ops@example.gov'] });
const alarmTopicOf = ({ all, named }) =>
  all('SNS::Topic').find(({ id }) => ![named('topic').id, named('mailTopic').id].includes(id));
const subscribers = ({ all }, topic) =>
  all('SNS::Subscription')
    .filter(({ TopicArn }) => TopicArn === topic.ref)
    .map(({ Protocol, Endpoint, FilterPolicy }) => [`${Protocol}:${Endpoint}`, FilterPolicy]);

describe('mails', () => {
  it("reach each address once, and a sender's address for that sender alone", () => {
    expect(subscribers(site, site.named('mailTopic'))).toEqual([
      ['email:ops@example.gov', undefined],
      ['email:audit@example.gov', undefined],
      ['email:pay@example.gov', { sender: ['payroll'] }],
      ['email:both@example.gov', { sender: ['payroll', 'vendors'] }],
    ]);
  });

  it('are all that an address is sent, since notices are not paced', () => {
    expect(subscribers(site, site.named('topic'))).toEqual([]);
  });

  it('come from a FIFO queue, through the one function that may publish them', () => {
    expect([site.named('mail').FifoQueue, site.named('mailDead').FifoQueue]).toEqual([true, true]);
    const publishers = [...site.all('IAM::Role'), ...site.all('IAM::ManagedPolicy')].filter((one) =>
      JSON.stringify(one).includes(site.named('mailTopic').ref),
    );
    expect(publishers.map(({ arn }) => arn)).toEqual([site.functions.mail.Role]);
  });

  it.each(['topic', 'mailTopic'])('are encrypted in the %s', (id) => {
    expect(site.named(id).KmsMasterKeyId).toMatch(/alias\/aws\/sns$/);
  });

  it.each(['emails', 'alarmEmails'])('refuse a wrong address in %s', (name) => {
    expect(() => new FedfileGateway(newStack(), 'Gateway', { [name]: ['ops'] })).toThrow('"ops" is not an email');
  });
});

describe('alarms', () => {
  const alarms = site.all('CloudWatch::Alarm');
  const topic = alarmTopicOf(site);
  const watching = (MetricName) => alarms.filter((alarm) => alarm.MetricName === MetricName);

  it('go to those who get every notice, or to their own list, and never to a sender', () => {
    expect(subscribers(site, topic).map(([to]) => to)).toEqual(['email:ops@example.gov', 'email:audit@example.gov']);
    const own = synth({ profile, alarmEmails: ['duty@example.gov'] });
    expect(subscribers(own, alarmTopicOf(own))).toEqual([['email:duty@example.gov', undefined]]);
  });

  it('can be published by CloudWatch', () => {
    for (const alarm of alarms) expect(alarm.AlarmActions).toEqual([topic.ref]);
    expect(topic.KmsMasterKeyId).toBeUndefined();
    expect(site.policyOf(topic).PolicyDocument.Statement).toContainEqual(
      expect.objectContaining({
        Effect: 'Allow',
        Action: 'sns:Publish',
        Principal: { Service: 'cloudwatch.amazonaws.com' },
      }),
    );
  });

  it('rise at one failed submission, as the functions count it', () => {
    for (const { Environment } of Object.values(site.functions)) {
      expect(watching('Failed')).toMatchObject([
        {
          Namespace: METRICS.namespace,
          Dimensions: [{ Name: 'service', Value: Environment.Variables[SERVICE_VARIABLE] }],
          Statistic: 'Sum',
          ComparisonOperator: 'GreaterThanOrEqualToThreshold',
          Threshold: 1,
          TreatMissingData: 'notBreaching',
        },
      ]);
    }
  });

  it('watch every function and every queue', () => {
    const watched = (name) => watching(name).map(({ Dimensions }) => site.at(Dimensions[0].Value).id);
    expect(watched('Errors')).toEqual(Object.keys(FUNCTIONS).map((id) => site.functions[id].id));
    expect(watched('ApproximateAgeOfOldestMessage')).toEqual(Object.keys(QUEUES).map((id) => site.named(id).id));
  });

  it('rise when a dead letter stays, whether it waits or is being tried', () => {
    for (const id of ['uploadsDead', 'deliveriesDead', 'mailDead']) {
      const { Metrics, ...alarm } = alarms.find(({ AlarmName }) => AlarmName === `site-${id}-not-empty`);
      const [sum, ...parts] = Metrics;
      expect(alarm).toMatchObject({ Threshold: 1, EvaluationPeriods: 3 });
      expect(sum.Expression).toBe(parts.map(({ Id }) => Id).join(' + '));
      expect(
        parts.map(({ MetricStat: { Metric } }) => [Metric.MetricName, site.at(Metric.Dimensions[0].Value).id]),
      ).toEqual([
        ['ApproximateNumberOfMessagesVisible', site.named(id).id],
        ['ApproximateNumberOfMessagesNotVisible', site.named(id).id],
      ]);
    }
  });

  it('each stand on the dashboard and in a heading of the runbook', () => {
    const headings = readFileSync('docs/operating.md', 'utf8')
      .match(/^### .*/gm)
      .join();
    const [{ DashboardBody }] = site.all('CloudWatch::Dashboard');
    for (const { AlarmName } of alarms) {
      expect(headings).toContain(`\`${AlarmName.replace('site-', '')}\``);
      expect(DashboardBody).toContain(`:alarm:${AlarmName}"`);
    }
  });
});
