import { Logger } from '@aws-lambda-powertools/logger';
import type { IsoDate } from '../../core/values/index.js';
import type { Site } from '../../disk/profile-file.js';
import type { Gateway } from '../../functions/gateway.js';
import { step as deliver } from '../../functions/handlers/deliver.js';
import { step as fail } from '../../functions/handlers/fail.js';
import { step as validate } from '../../functions/handlers/validate.js';
import { mailHandler } from '../../functions/mail/handler.js';
import type { Mail } from '../../functions/mail/mail.js';
import type { Notice } from '../../functions/notices/notice.js';
import { faultInWords } from '../../functions/pipeline/faults.js';
import { type Handler, handlerOf, type Step } from '../../functions/pipeline/handler.js';
import { FUNCTIONS, type FunctionId, QUEUES } from '../../functions/resources.js';
import { type Consumer, consume, contextOf, emptied, invoker } from './event-source.js';
import type { Provisioned } from './provision.js';

export interface RunOptions {
  readonly site: Site;
  /** Stands in for the day of each upload. */
  today?(): IsoDate | undefined;
  onNotice?(notice: Notice): void;
  /** Stands in for the mail topic, and is not paced. */
  onMail?(mail: Mail): void | Promise<void>;
  /** How many files each function works on at once. */
  readonly atOnce?: number;
  readonly firstRetrySeconds?: number;
}

const STEPS: Readonly<Record<Exclude<FunctionId, 'mail'>, Step>> = { validate, deliver, fail };

/** The logs and metrics are meant for CloudWatch; here the notices say it all, unless `FEDFILE_DEBUG` is set. */
function localLogger(): Logger {
  return new Logger({ serviceName: 'fedfile', logLevel: process.env.FEDFILE_DEBUG ? 'INFO' : 'SILENT' });
}

export function localHandler(id: FunctionId, gateway: Gateway, options: RunOptions): Handler {
  process.env.POWERTOOLS_METRICS_DISABLED ??= 'true';
  const { site, today, firstRetrySeconds = 0.5 } = options;
  const services = { gateway, logger: localLogger(), site: async () => site, today, firstRetrySeconds };
  return id === 'mail' ? mailHandler(services, async (mail) => options.onMail?.(mail)) : handlerOf(STEPS[id], services);
}

/** Runs the deployed functions' own handlers in this process. Returns a function that stops them in good order. */
export function runFunctions(gateway: Gateway, provisioned: Provisioned, options: RunOptions): () => Promise<void> {
  const { atOnce = 4, onNotice } = options;
  const { sqs } = gateway.clients;
  const [stopping, stoppingMail] = [new AbortController(), new AbortController()];
  const logger = localLogger();
  const terms = { signal: stopping.signal, onError: (error: unknown) => logger.error(faultInWords(error)) };
  const feed = (id: FunctionId, signal: AbortSignal): Promise<void>[] =>
    FUNCTIONS[id].consumes.map((name) => {
      const queue = provisioned.queues[name];
      const context = () => contextOf(id, FUNCTIONS[id].timeoutSeconds);
      const consumer = invoker(() => localHandler(id, gateway, options), queue, context);
      return consume(sqs, queue, consumer, { ...terms, signal, atOnce: QUEUES[name].fifo ? 1 : atOnce });
    });
  const sources = (Object.keys(STEPS) as FunctionId[]).flatMap((id) => feed(id, stopping.signal));
  const mailing = feed('mail', stoppingMail.signal);
  const hear: Consumer = async ({ Body = '' }) => {
    onNotice?.(JSON.parse(Body));
    return true;
  };
  sources.push(consume(sqs, provisioned.notices, hear, { ...terms, atOnce: 10 }));
  return async () => {
    stopping.abort();
    await Promise.all(sources);
    // The files that were in hand have queued their mail only now.
    await emptied(sqs, provisioned.queues.mail).catch(terms.onError);
    stoppingMail.abort();
    await Promise.all(mailing);
  };
}
