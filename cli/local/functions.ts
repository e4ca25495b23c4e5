import { Logger } from '@aws-lambda-powertools/logger';
import type { IsoDate } from '../../core/values/index.js';
import type { Site } from '../../disk/profile-file.js';
import type { Gateway } from '../../functions/gateway.js';
import { step as deliver } from '../../functions/handlers/deliver.js';
import { step as fail } from '../../functions/handlers/fail.js';
import { step as validate } from '../../functions/handlers/validate.js';
import type { Notice } from '../../functions/notices/notice.js';
import { faultInWords } from '../../functions/pipeline/faults.js';
import { type Handler, handlerOf, type Step } from '../../functions/pipeline/handler.js';
import { FUNCTIONS, type FunctionId } from '../../functions/resources.js';
import { type Consumer, consume, contextOf, invoker } from './event-source.js';
import type { Provisioned } from './provision.js';

export interface RunOptions {
  readonly site: Site;
  /** Stands in for the day of each upload. */
  today?(): IsoDate | undefined;
  onNotice?(notice: Notice): void;
  /** How many files each function works on at once. */
  readonly atOnce?: number;
  readonly firstRetrySeconds?: number;
}

const STEPS: Readonly<Record<FunctionId, Step>> = { validate, deliver, fail };

/** The logs and metrics are meant for CloudWatch; here the notices say it all, unless `FEDFILE_DEBUG` is set. */
function localLogger(): Logger {
  return new Logger({ serviceName: 'fedfile', logLevel: process.env.FEDFILE_DEBUG ? 'INFO' : 'SILENT' });
}

export function localHandler(id: FunctionId, gateway: Gateway, options: RunOptions): Handler {
  process.env.POWERTOOLS_METRICS_DISABLED ??= 'true';
  const { site, today, firstRetrySeconds = 0.5 } = options;
  return handlerOf(STEPS[id], { gateway, logger: localLogger(), site: async () => site, today, firstRetrySeconds });
}

/** Runs the deployed functions' own handlers in this process. Returns a function that stops them in good order. */
export function runFunctions(gateway: Gateway, provisioned: Provisioned, options: RunOptions): () => Promise<void> {
  const { atOnce = 4, onNotice } = options;
  const { sqs } = gateway.clients;
  const stopping = new AbortController();
  const logger = localLogger();
  const terms = { signal: stopping.signal, onError: (error: unknown) => logger.error(faultInWords(error)) };
  const sources = (Object.keys(FUNCTIONS) as FunctionId[]).flatMap((id) =>
    FUNCTIONS[id].consumes.map((name) => {
      const queue = provisioned.queues[name];
      const context = () => contextOf(id, FUNCTIONS[id].timeoutSeconds);
      return consume(
        sqs,
        queue,
        invoker(() => localHandler(id, gateway, options), queue, context),
        { ...terms, atOnce },
      );
    }),
  );
  const hear: Consumer = async ({ Body = '' }) => {
    onNotice?.(JSON.parse(Body));
    return true;
  };
  sources.push(consume(sqs, provisioned.notices, hear, { ...terms, atOnce: 10 }));
  return async () => {
    stopping.abort();
    await Promise.all(sources);
  };
}
