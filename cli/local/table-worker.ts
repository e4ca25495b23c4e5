/** The thread in which DynamoDB's emulator runs. See `table-emulator.ts`. */
import { EventEmitter, once } from 'node:events';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import dynalite from 'dynalite';
import type { Numbered, TableAnswer, TableRequest } from './table-emulator.js';

const parent = parentPort as MessagePort;
const server = dynalite({ path: workerData, createTableMs: 0 });
const [handle] = server.listeners('request') as [RequestListener];
server.removeAllListeners('request');

function answer({ id, body, ...head }: Numbered<TableRequest>): void {
  const request = Object.assign(new EventEmitter(), head);
  const headers: TableAnswer['headers'] = {};
  const response = {
    statusCode: 200,
    setHeader(name: string, value: string | number): void {
      headers[name] = value;
    },
    end(text = ''): void {
      parent.postMessage({ id, status: response.statusCode, headers, body: text } satisfies Numbered<TableAnswer>);
    },
  };
  handle(request as unknown as IncomingMessage, response as unknown as ServerResponse);
  request.emit('data', Buffer.from(body));
  request.emit('end');
}

/** Only the closing of a server that listens closes the tables, so it listens for a moment and answers no one. */
async function close(): Promise<void> {
  server.on('connection', (socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  server.close(() => process.exit());
}

parent.on('message', (message: Numbered<TableRequest> | 'close') => (message === 'close' ? close() : answer(message)));
