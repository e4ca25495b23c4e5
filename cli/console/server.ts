import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { FedfileError } from '../../core/values/index.js';
import { isAccessDenied, isMissingObject } from '../../functions/aws/errors.js';
import { connectionError, type Gateway, inboxKeysOf } from '../../functions/client/index.js';
import { operatorDesk } from './desk.js';
import { guard } from './guard.js';
import { operatorRoutes } from './operator-routes.js';
import { pageRoutes } from './page-routes.js';
import { CONSOLE_PORT } from './port.js';
import { reportRoutes } from './report-routes.js';
import { senderDesk } from './sender-desk.js';
import { submissionRoutes } from './submission-routes.js';

export interface ConsoleOptions {
  readonly gateway: Gateway;
  /** The gateway's address, if it is not on AWS. */
  readonly endpoint?: string;
  /** Without one, the usual port is tried and then any free one. */
  readonly port?: number;
  /** Serves this sender alone, and makes only the calls that a sender's policy allows. */
  readonly sender?: string;
  /** Whom an operator may send as, in place of those that the gateway has recorded. */
  readonly senders?: readonly string[];
}

export interface RunningConsole {
  /** With the token. */
  readonly address: string;
  stop(): Promise<void>;
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new FedfileError(`The console cannot use port ${port}: ${code === 'EADDRINUSE' ? 'it is in use' : code}.`);
  }
}

export async function startConsole({
  gateway,
  endpoint,
  port,
  sender,
  senders,
}: ConsoleOptions): Promise<RunningConsole> {
  const token = randomBytes(24).toString('hex');
  let boundPort = 0;
  // It throws for a name that is no sender's.
  inboxKeysOf([], sender);
  const desk = sender === undefined ? operatorDesk(gateway, senders) : senderDesk(gateway, sender);
  const forOperators =
    sender === undefined
      ? new Hono().route('/', operatorRoutes(gateway)).route('/', reportRoutes(gateway))
      : new Hono();
  const app = new Hono()
    .use(guard(token, () => boundPort))
    .route('/', pageRoutes(token, endpoint ?? gateway.names.inbox))
    .route('/api', submissionRoutes(gateway, desk))
    .route('/api', forOperators)
    .onError((error, context) => {
      if (error instanceof FedfileError) return context.text(error.message, 400);
      if (isAccessDenied(error))
        return context.text(
          sender
            ? `Your AWS rights do not cover the sender ${sender}.`
            : 'Your AWS rights are not an operator\'s. With a sender\'s rights, run "fedfile console --sender NAME".',
          403,
        );
      if (isMissingObject(error)) return context.text('There is no such file among the results.', 404);
      return context.text((connectionError(error, endpoint) as Error).message, 502);
    });
  // A large upload may take longer than Node's five minutes.
  const server = createServer({ requestTimeout: 0 }, getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  await (port === undefined ? listen(server, CONSOLE_PORT).catch(() => listen(server, 0)) : listen(server, port));
  boundPort = (server.address() as AddressInfo).port;
  return {
    address: `http://127.0.0.1:${boundPort}/?token=${token}`,
    async stop(): Promise<void> {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
