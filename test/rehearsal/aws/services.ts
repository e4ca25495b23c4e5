import { keyNeeds } from './calls.js';
import { ACCOUNT } from './template.js';

/** The calls that AWS's services make in their own names, as `[service, needs]`. The emulators make them unasked, or never. */
export function serviceCalls(stack) {
  const call = (service, source, action, owner, arn = owner.Arn) => {
    const context = { 'aws:SourceArn': source, 'aws:SourceAccount': ACCOUNT };
    const needs = [{ action, arn, owner, context }, ...keyNeeds(owner, action.split(':')[1], context)];
    return [`${service}.amazonaws.com`, needs];
  };
  const buckets = stack
    .all('S3::Bucket')
    .flatMap(({ Arn, NotificationConfiguration, LoggingConfiguration: logging }) => {
      const logs = logging && stack.find(logging.DestinationBucketName);
      return [
        ...(NotificationConfiguration?.QueueConfigurations ?? []).map(({ Queue }) =>
          call('s3', Arn, 'sqs:SendMessage', stack.find(Queue)),
        ),
        ...(logs ? [call('logging.s3', Arn, 's3:PutObject', logs, `${logs.Arn}/${logging.LogFilePrefix}log`)] : []),
      ];
    });
  const alarms = stack
    .all('CloudWatch::Alarm')
    .flatMap(({ Arn, AlarmActions }) =>
      AlarmActions.map((topic) => call('cloudwatch', Arn, 'sns:Publish', stack.find(topic))),
    );
  const subscriptions = stack
    .all('SNS::Subscription')
    .filter(({ Protocol }) => Protocol === 'sqs')
    .map(({ TopicArn, Endpoint }) => call('sns', TopicArn, 'sqs:SendMessage', stack.find(Endpoint)));
  return [...buckets, ...alarms, ...subscriptions];
}
