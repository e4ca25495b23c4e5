/** Lambda's part: feeds each function from the template's event sources and subscriptions. */
import { DeleteMessageCommand, GetQueueAttributesCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import { closeClients, createClients } from '../../../functions/gateway.js';
import { functionName } from './iam.js';
import { nodeFor, startInstance } from './runtime.js';

/** Enough for one upload to overtake another. */
const INSTANCES_PER_SOURCE = 2;

/** Lambda polls a queue as the function, so its calls are judged too. */
function queueSource(site, { FunctionName, EventSourceArn, BatchSize = 10, FunctionResponseTypes = [] }) {
  const lambda = site.stack.find(FunctionName);
  const recordOf = ({ MessageId: messageId, ReceiptHandle: receiptHandle, Body: body, Attributes: attributes }) => ({
    ...{ messageId, receiptHandle, body, attributes },
    ...{ eventSource: 'aws:sqs', eventSourceARN: EventSourceArn, awsRegion: site.stack.region },
  });
  const failuresIn = (result) =>
    (FunctionResponseTypes.includes('ReportBatchItemFailures') && result?.batchItemFailures) || [];
  const settings = site.settingsOf(functionName(lambda));
  return { lambda, settings, QueueUrl: site.stack.find(EventSourceArn).Ref, BatchSize, recordOf, failuresIn };
}

function topicSource(site, { TopicArn, Endpoint, mailbox }) {
  const lambda = site.stack.find(Endpoint);
  const admits = ({ FunctionName, Principal, SourceArn }) =>
    site.stack.find(FunctionName) === lambda && Principal === 'sns.amazonaws.com' && SourceArn === TopicArn;
  if (!site.stack.all('Lambda::Permission').some(admits)) throw new Error(`${TopicArn} may not invoke ${Endpoint}.`);
  const recordOf = ({ Body }) => ({ EventSource: 'aws:sns', Sns: { ...JSON.parse(Body), TopicArn } });
  return { lambda, settings: site.emulators, QueueUrl: mailbox, BatchSize: 1, recordOf, failuresIn: () => [] };
}

function start(site, lambda) {
  const by = functionName(lambda);
  return startInstance(lambda, {
    node: nodeFor(lambda.Runtime),
    folder: site.assetFolder(lambda.Code.S3Key),
    env: site.environmentOf(by),
    onLog: (line) => site.logs.push({ by, line }),
  });
}

async function invoke(site, lambda, instance, event) {
  const by = functionName(lambda);
  const arn = site.stack.find(lambda.LoggingConfig.LogGroup).Arn.replace(/\*$/, 'log-stream:instance');
  await site.iam.allows(
    by,
    ['logs:CreateLogStream', 'logs:PutLogEvents'].map((action) => ({ action, arn })),
  );
  site.invocations++;
  const { result, error } = await instance.invoke(event, lambda.Timeout - (site.secondsLost[by] ?? 0));
  if (error) throw new Error(`${by} crashed: ${error}`);
  return result;
}

async function feed(site, { lambda, settings, QueueUrl, BatchSize, recordOf, failuresIn }, signal) {
  const clients = createClients(settings);
  const { sqs } = clients;
  const receive = {
    QueueUrl,
    MaxNumberOfMessages: BatchSize,
    WaitTimeSeconds: 1,
    MessageSystemAttributeNames: ['All'],
  };
  let instance = null;
  try {
    await sqs.send(new GetQueueAttributesCommand({ QueueUrl, AttributeNames: ['All'] }));
    while (!signal.aborted) {
      const { Messages = [] } = await sqs.send(new ReceiveMessageCommand(receive));
      if (Messages.length === 0) continue;
      site.running++;
      instance ??= await start(site, lambda);
      const failures = failuresIn(await invoke(site, lambda, instance, { Records: Messages.map(recordOf) }));
      for (const { MessageId, ReceiptHandle } of Messages) {
        if (failures.some(({ itemIdentifier }) => itemIdentifier === MessageId)) continue;
        await sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
      }
      site.running--;
    }
  } catch (error) {
    site.errors.push(error.message);
  } finally {
    await instance?.stop();
    closeClients(clients);
  }
}

/** Returns a function that stops them. */
export function runFunctions(site) {
  const { all } = site.stack;
  const sources = [
    ...all('Lambda::EventSourceMapping').map((mapping) => queueSource(site, mapping)),
    ...all('SNS::Subscription')
      .filter(({ Protocol }) => Protocol === 'lambda')
      .map((subscription) => topicSource(site, subscription)),
  ];
  const stopping = new AbortController();
  const feeds = sources.flatMap((source) =>
    Array.from({ length: INSTANCES_PER_SOURCE }, () => feed(site, source, stopping.signal)),
  );
  return async () => {
    stopping.abort();
    await Promise.all(feeds);
  };
}
