import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { FedfileError } from '../../core/values/index.js';
import { isMissingObject } from '../../functions/aws/errors.js';
import { connectionError, type Gateway } from '../../functions/client/index.js';
import { guard } from './guard.js';
import { pageRoutes } from './page-routes.js';
import { CONSOLE_PORT } from './port.js';
import { reportRoutes } from './report-routes.js';
import { submissionRoutes } from './submission-routes.js';

export interface ConsoleOptions {
  readonly gateway: Gateway;
  /** The gateway's address, if it is not on AWS. */
  readonly endpoint?: string;
  /** Without one, the usual port is tried and then any free one. */
  readonly port?: number;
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

export async function startConsole({ gateway, endpoint, port }: ConsoleOptions): Promise<RunningConsole> {
  const token = randomBytes(24).toString('hex');
  let boundPort = 0;
  const app = new Hono()
    .use(guard(token, () => boundPort))
    .route('/', pageRoutes(token, endpoint ?? gateway.names.inbox))
    .route('/api', submissionRoutes(gateway))
    .route('/api', reportRoutes(gateway))
    .onError((error, context) => {
      if (error instanceof FedfileError) return context.text(error.message, 400);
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
