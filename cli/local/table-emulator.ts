import { once } from 'node:events';
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import { builtUrl } from '../built.js';

export interface TableRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
}

export interface TableAnswer {
  readonly status: number;
  readonly headers: Record<string, string | number>;
  readonly body: string;
}

export type Numbered<Message> = Message & { readonly id: number };

/** DynamoDB, from the `dynalite` package. It costs nearly as much as all the rest of the gateway, so it has its own thread. */
export class TableEmulator {
  private readonly worker: Worker;
  private readonly waiting = new Map<number, (answer: TableAnswer | undefined) => void>();
  private lastId = 0;
  private closed: Promise<void> | undefined;

  /** Without a `folder`, the tables are held in memory. */
  constructor(folder?: string) {
    // Some of the flags that a program starts with, such as --input-type, would stop a thread.
    this.worker = new Worker(builtUrl('table-worker.js'), { workerData: folder, execArgv: [] });
    this.worker.on('message', (answer: Numbered<TableAnswer>) => {
      this.waiting.get(answer.id)?.(answer);
      this.waiting.delete(answer.id);
    });
  }

  async send(request: TableRequest): Promise<TableAnswer> {
    const id = ++this.lastId;
    if (!this.closed) {
      this.worker.postMessage({ id, ...request });
      const answer = await new Promise<TableAnswer | undefined>((resolve) => this.waiting.set(id, resolve));
      if (answer) return answer;
    }
    throw new Error('The local table has been closed.');
  }

  /** Answers a call over HTTP. One that its caller breaks off is dropped. */
  serve(request: IncomingMessage, response: ServerResponse): void {
    const { method = '', url = '', headers } = request;
    text(request)
      .then((body) => this.send({ method, url, headers, body }))
      .then((answer) => response.writeHead(answer.status, answer.headers).end(answer.body))
      .catch(() => response.destroy());
  }

  close(): Promise<void> {
    if (!this.closed) this.worker.postMessage('close');
    this.closed ??= once(this.worker, 'exit').then(() => {
      for (const settle of this.waiting.values()) settle(undefined);
    });
    return this.closed;
  }
}
