import type { Logger } from '@aws-lambda-powertools/logger';
import type { IsoDate } from '../../core/values/index.js';
import type { Site } from '../../disk/profile-file.js';
import type { Gateway } from '../gateway.js';
import type { MetricName } from '../resources.js';

/** What a function is given when it starts. */
export interface Services {
  readonly gateway: Gateway;
  readonly logger: Logger;
  /** Asked for only once a submission is on record, so that a bad profile fails it with that cause. */
  site(): Promise<Site>;
  /** Stands in for the day of each upload. */
  today?(): IsoDate | undefined;
  /** The wait before the first retry; each later one is four times as long. */
  readonly firstRetrySeconds: number;
}

/** What the work on one message has. */
export interface Work extends Services {
  /** Aborted when the function is about to run out of time. */
  readonly signal: AbortSignal;
  /** Until the function's time-out. */
  secondsLeft(): number;
  count(metric: MetricName): void;
}
