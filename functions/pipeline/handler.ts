import { setTimeout as sleep } from 'node:timers/promises';
import { BatchProcessor, EventType, processPartialResponse } from '@aws-lambda-powertools/batch';
import { injectLambdaContext } from '@aws-lambda-powertools/logger/middleware';
import { Metrics, MetricUnit } from '@aws-lambda-powertools/metrics';
import middy from '@middy/core';
import type { Context, SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import { METRICS, SERVICE_VARIABLE } from '../resources.js';
import type { SubmissionRecord } from '../submissions/record.js';
import { changeRecord } from '../submissions/store.js';
import { fail } from './fail.js';
import { faultInWords, framesOf } from './faults.js';
import { tasksIn } from './messages.js';
import { putOff } from './put-off.js';
import { receive } from './receive.js';
import type { Services, Work } from './work.js';

export type Handler = (event: SQSEvent, context: Context) => Promise<SQSBatchResponse>;

/** One function's work on one submission. */
export interface Step {
  run(work: Work, record: SubmissionRecord): Promise<void>;
  /** Where its messages come from. Without one, it is the last resort and takes dead letters. */
  readonly queue?: 'uploads' | 'deliveries';
}

/** Kept back from the function's time: half to abort the work in hand, half to say so. */
export const RESERVE_MS = 20_000;
const OUT_OF_TIME = 'The function was about to run out of time. A smaller file takes less.';

/** Another run would only run out of time again, so the submission fails at once. */
async function runInTime(step: Step, work: Work, record: SubmissionRecord): Promise<void> {
  const { signal } = work;
  const running = step.run(work, record);
  const timeIsUp = new Promise<void>((resolve) => {
    if (signal.aborted) resolve();
    signal.addEventListener('abort', () => resolve());
  });
  const gaveUp = timeIsUp
    .then(() => sleep(RESERVE_MS / 2, undefined, { ref: false }))
    .then(() => signal.throwIfAborted());
  try {
    await Promise.race([running, gaveUp]);
  } catch (error) {
    if (!signal.aborted) throw error;
    await fail(work, record, OUT_OF_TIME);
  }
}

/** Neither call has to succeed: the message comes back in any case, only later. */
async function prepareRetry(
  work: Work,
  queue: NonNullable<Step['queue']>,
  message: SQSRecord,
  lastFault: string,
  record?: SubmissionRecord,
) {
  const { gateway } = work;
  work.count('Retried');
  const noted = (stored: SubmissionRecord) => (stored.lastFault === lastFault ? undefined : { ...stored, lastFault });
  if (record) await changeRecord(gateway, record, noted).catch(() => {});
  await putOff(work, queue, message);
}

async function handleMessage(step: Step, work: Work, message: SQSRecord): Promise<void> {
  const { logger } = work;
  let record: SubmissionRecord | undefined;
  try {
    for (const task of tasksIn(message.body)) {
      record = undefined;
      record = await receive(work, task);
      await runInTime(step, work, record);
      logger.info('Done', { submissionId: record.id, bytes: record.bytes });
    }
  } catch (error) {
    const fault = faultInWords(error);
    logger.error(fault, { submissionId: record?.id, messageId: message.messageId, frames: framesOf(error) });
    if (step.queue) await prepareRetry(work, step.queue, message, fault, record);
    else work.count('Failed');
    throw error;
  }
}

/** Makes a Lambda handler of a step. Like a Lambda instance, it takes one event at a time. */
export function handlerOf(step: Step, services: Services): Handler {
  const processor = new BatchProcessor(EventType.SQS);
  const serviceName = process.env[SERVICE_VARIABLE] ?? 'fedfile';
  const metrics = new Metrics({ namespace: METRICS.namespace, serviceName });
  const publishMetrics = (): void => {
    if (metrics.hasStoredMetrics()) metrics.publishStoredMetrics();
  };
  return middy<SQSEvent, SQSBatchResponse>({ timeoutEarlyInMillis: 0 })
    .use(injectLambdaContext(services.logger))
    .after(publishMetrics)
    .handler(async (event, context) => {
      const time = new AbortController();
      const timer = step.queue && setTimeout(() => time.abort(), context.getRemainingTimeInMillis() - RESERVE_MS);
      const count: Work['count'] = (metric) => metrics.addMetric(metric, MetricUnit.Count, 1);
      const secondsLeft = (): number => context.getRemainingTimeInMillis() / 1000;
      const work: Work = { ...services, signal: time.signal, secondsLeft, count };
      const handle = (message: SQSRecord): Promise<void> => handleMessage(step, work, message);
      try {
        return await processPartialResponse(event, handle, processor, { context, throwOnFullBatchFailure: false });
      } finally {
        clearTimeout(timer);
      }
    });
}
