import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { Template } from 'aws-cdk-lib/assertions';
import { describe, expect, it } from 'vitest';
import { createStack } from '../../infra/stack.js';
import { KEY_ARN, newApp } from './synth.js';

/** The contexts with which release 0.1.0 made the fixtures. */
const RELEASED = {
  plain: {},
  keyed: { profile: 'test/infra/fixtures/profile.json', retentionDays: '365', kmsKeyArn: KEY_ARN },
};

/** Properties that CloudFormation's reference says it changes in place. A change to any other counts as a replacement. */
const CHANGED_IN_PLACE = {
  'AWS::S3::Bucket': ['LifecycleConfiguration'],
  'AWS::DynamoDB::Table': ['TimeToLiveSpecification', 'DeletionProtectionEnabled'],
  'AWS::SQS::Queue': ['VisibilityTimeout', 'MessageRetentionPeriod', 'RedrivePolicy'],
  'AWS::SNS::Topic': ['DisplayName'],
};

const holdingData = ({ Resources }) => Object.entries(Resources).filter(([, { Type }]) => Type in CHANGED_IN_PLACE);

function replaced(before, after) {
  return holdingData(before).flatMap(([id, { Type, Properties: was }]) => {
    if (after.Resources[id]?.Type !== Type) return [`${id} is gone`];
    const now = after.Resources[id].Properties;
    return Object.keys({ ...was, ...now })
      .filter((name) => !CHANGED_IN_PLACE[Type].includes(name) && !isDeepStrictEqual(was[name], now[name]))
      .map((name) => `${id} has another ${name}`);
  });
}

const templateOf = (context) => Template.fromStack(createStack(newApp(context))).toJSON();

describe.each(Object.entries(RELEASED))('the released %s stack', (name, context) => {
  const released = JSON.parse(readFileSync(`test/infra/fixtures/released-${name}.json`, 'utf8'));

  it.each([{}, { fips: 'true', profile: 'examples/profile.json' }])(
    'keeps every bucket, table, queue and topic when it is updated with %j',
    (added) => {
      const updated = templateOf({ ...context, ...added });
      expect(holdingData(released)).toHaveLength(4 + 1 + 4 + 2);
      expect(replaced(released, updated)).toEqual([]);
      expect(updated.Outputs).toMatchObject(released.Outputs);
    },
  );

  it('would be seen to lose them to new names', () => {
    expect(replaced(released, templateOf({ ...context, 'fedfile:localNames': 'true' }))).toHaveLength(3 + 1 + 4 + 1);
  });
});
