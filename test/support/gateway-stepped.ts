import { DeleteMessageCommand, ReceiveMessageCommand, SendMessageCommand } from '@aws-sdk/client-sqs';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { startEmulators } from '../../cli/local/emulators.js';
import { contextOf, invoker } from '../../cli/local/event-source.js';
import { localHandler } from '../../cli/local/functions.js';
import { provision } from '../../cli/local/provision.js';
import * as client from '../../functions/client/index.js';
import { createClients, gatewayOf } from '../../functions/gateway.js';
import { topicPost } from '../../functions/mail/topic.js';
import { FUNCTIONS } from '../../functions/resources.js';
import { bytesOf, TODAY } from './check.js';

export const outage = () =>
  Object.assign(new Error('Please slow down.'), { name: 'ThrottlingException', $metadata: { httpStatusCode: 503 } });

export const passOn = (_call, send) => send();
export const failing = (isHit) => (call, send) => (isHit(call) ? Promise.reject(outage()) : send());

/** Calls the service and throws its answer away. */
export async function unheard(send) {
  (await send()).output.Body?.destroy();
}

/**
 * An embedded gateway in which nothing runs until the test says so, and whose functions make every AWS call through
 * `intercept(call, send)`. A call is `{ by, command, input }`. Call it outside any test.
 */
export function useSteppedGateway(profile = {}) {
  const closers = [];
  const self = {
    notices: [],
    /** All that the mail topic has taken. */
    mails: [],
    intercept: (_call, send) => send(),
    timeoutSeconds: 900,
    upload: (key, file) => client.upload(self.gateway, key, [bytesOf(file)]),
    send: (queue, body) =>
      self.gateway.clients.sqs.send(new SendMessageCommand({ QueueUrl: self.queues[queue].url, MessageBody: body })),
    /** Takes the bodies of all waiting messages off a queue. */
    async take(queue) {
      const bodies = [];
      await each(queue, async ({ Body }) => bodies.push(Body));
      return bodies;
    },
    /** Runs the functions on the queues, or on all, until they are empty. */
    async drain(queues = Object.keys(self.consumers)) {
      for (let busy = true; busy; ) {
        busy = false;
        for (const queue of queues) if (await each(queue, self.consumers[queue])) busy = true;
      }
      self.notices.push(...(await self.take('notices')).map((body) => JSON.parse(body)));
    },
    async submit(key, file) {
      const { submissionId } = await self.upload(key, file);
      await self.drain();
      return self.status(submissionId);
    },
    /** Uploads, and holds the event back. `edit` may change what it says of the object. */
    async hold(key, file, edit = {}) {
      const { submissionId } = await self.upload(key, file);
      const [body] = await self.take('uploads');
      const event = JSON.parse(body);
      Object.assign(event.Records[0].s3.object, edit);
      return { id: submissionId, body: JSON.stringify(event) };
    },
    async release(...events) {
      for (const { body } of events) {
        await self.send('uploads', body);
        await self.drain();
      }
    },
    status: (id) => client.getSubmission(self.gateway, id),
    /** In the order of their events. The emulator's queue, like a standard one, may deliver them in another. */
    noticesOf: (id) =>
      self.notices.filter(({ submissionId }) => submissionId === id).sort((a, b) => a.at.localeCompare(b.at)),
  };

  async function each(queue, consumer) {
    const { sqs } = self.gateway.clients;
    const QueueUrl = self.queues[queue].url;
    const receive = { QueueUrl, MessageSystemAttributeNames: ['ApproximateReceiveCount'] };
    for (let count = 0; ; count++) {
      const [message] = (await sqs.send(new ReceiveMessageCommand(receive))).Messages ?? [];
      if (!message) return count;
      if (await consumer(message))
        await sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle: message.ReceiptHandle }));
    }
  }

  function interceptedClients(settings, by) {
    const clients = createClients(settings);
    closers.push(() => client.closeClients(clients));
    const middleware =
      (next, { commandName }) =>
      (args) =>
        self.intercept({ by, command: commandName.replace(/Command$/, ''), input: args.input }, () => next(args));
    for (const one of Object.values(clients)) one.middlewareStack.add(middleware, { step: 'build', priority: 'low' });
    return clients;
  }

  beforeAll(async () => {
    const { settings, stop } = await startEmulators(0);
    const clients = createClients(settings);
    closers.push(stop, () => client.closeClients(clients));
    const { names, queues, notices } = await provision(clients);
    Object.assign(self, {
      gateway: gatewayOf(clients, names),
      queues: { ...queues, notices },
      consumers: {},
      settings,
    });
    const options = { site: { profile, tables: {} }, today: () => TODAY, firstRetrySeconds: 0 };
    for (const [id, { consumes }] of Object.entries(FUNCTIONS)) {
      const gateway = gatewayOf(interceptedClients(settings, id), names);
      const post = topicPost(gateway, async () => {});
      const onMail = (mail) => post(mail).then(() => void self.mails.push(mail));
      const context = () => contextOf(id, self.timeoutSeconds);
      for (const queue of consumes)
        self.consumers[queue] = invoker(
          () => localHandler(id, gateway, { ...options, onMail }),
          queues[queue],
          context,
        );
    }
  });
  beforeEach(() => {
    Object.assign(self, { intercept: (_call, send) => send(), timeoutSeconds: 900 });
  });
  afterAll(async () => {
    for (const close of closers.reverse()) await close();
  });
  return self;
}
