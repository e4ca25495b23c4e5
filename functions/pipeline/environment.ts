import { resolve } from 'node:path';
import { Logger } from '@aws-lambda-powertools/logger';
import { FedfileError } from '../../core/values/index.js';
import type { Site } from '../../disk/profile-file.js';
import { createClients, gatewayOf } from '../gateway.js';
import { NAME_VARIABLES, namesFrom, PROFILE_VARIABLE, SERVICE_VARIABLE } from '../resources.js';
import type { Handler } from './handler.js';
import type { Services } from './work.js';

const FIRST_RETRY_SECONDS = 5;
const SDK_ATTEMPTS = 5;

/** A handler as a deployed function, which sets itself up from its environment at its first event. */
export function deployed(
  create: (services: Services) => Handler,
  loadSite?: (path: string | undefined) => Promise<Site>,
): Handler {
  let handler: Handler | undefined;
  let site: Site | undefined;
  const { env } = process;
  return (event, context) => {
    const names = namesFrom(NAME_VARIABLES, env, (name) => new FedfileError(`${name} is not set.`));
    const profile = env[PROFILE_VARIABLE];
    handler ??= create({
      gateway: gatewayOf(createClients({ maxAttempts: SDK_ATTEMPTS }), names),
      logger: new Logger({ serviceName: env[SERVICE_VARIABLE] ?? 'fedfile' }),
      firstRetrySeconds: FIRST_RETRY_SECONDS,
      async site(): Promise<Site> {
        site ??= await loadSite?.(profile ? resolve(env.LAMBDA_TASK_ROOT ?? '', profile) : undefined);
        return site ?? { profile: {}, tables: {} };
      },
    });
    return handler(event, context);
  };
}
