import { randomBytes } from 'node:crypto';
import { afterAll, beforeAll, vi } from 'vitest';
import { runFunctions } from '../../cli/local/functions.js';
import { provision } from '../../cli/local/provision.js';
import { startLocalStack } from '../../cli/local/stack.js';
import { parseProfile } from '../../core/engine/profile/parse.js';
import { collect, sourceOfBytes } from '../../core/read/source.js';
import { emulatorSettings } from '../../functions/client/connect.js';
import * as client from '../../functions/client/index.js';
import { createClients, gatewayOf } from '../../functions/gateway.js';
import { bytesOf, TODAY } from './check.js';
import { withEventVersions } from './event-versions.js';

/** Set it to run the end-to-end tests on moto or LocalStack in place of the embedded emulators. */
export const OUTSIDE_ENDPOINT = process.env.FEDFILE_TEST_ENDPOINT || undefined;

const WAIT_SECONDS = 100;

/** Retries an assertion until it holds. */
export const eventually = (assertion) => vi.waitFor(assertion, { timeout: WAIT_SECONDS * 1000, interval: 25 });

/** moto's threads can come between a condition and its write, as DynamoDB never does, so it gets one call at a time. */
function oneAtATime(sdkClient) {
  let last = Promise.resolve();
  const middleware = (next) => (args) => {
    const answer = last.then(() => next(args));
    last = answer.catch(() => {});
    return answer;
  };
  sdkClient.middlewareStack.add(middleware, { step: 'build' });
}

async function startOutside(options) {
  const clients = createClients({ ...emulatorSettings(OUTSIDE_ENDPOINT), region: 'us-east-1' });
  oneAtATime(clients.dynamo);
  withEventVersions(clients);
  const provisioned = await provision(clients, `-${randomBytes(4).toString('hex')}`);
  const gateway = gatewayOf(clients, provisioned.names);
  const stopFunctions = runFunctions(gateway, provisioned, options);
  return { endpoint: OUTSIDE_ENDPOINT, gateway, stop: () => stopFunctions().then(() => client.closeClients(clients)) };
}

/**
 * A gateway of its own, with an empty ledger. `tables` holds each reference table's text by name. A test that runs the
 * built command against `endpoint` asks for `embedded`, since only that one has the names that the command looks for.
 */
async function startGateway({ profile = {}, tables = {}, today = TODAY, embedded = false } = {}) {
  const notices = [];
  const sources = Object.entries(tables).map(([name, text]) => [name, sourceOfBytes(name, bytesOf(text))]);
  const options = {
    site: { profile: await parseProfile(profile), tables: Object.fromEntries(sources) },
    today: () => self.today,
    onNotice: (notice) => notices.push(notice),
    atOnce: 8,
    firstRetrySeconds: 0,
  };
  const stack = await (OUTSIDE_ENDPOINT && !embedded
    ? startOutside(options)
    : startLocalStack({ ...options, port: 0 }));
  const { gateway } = stack;
  const self = {
    ...stack,
    /** The day that uploads count as made on. Assign to it to move the calendar. */
    today,
    /** All that have arrived so far. */
    notices,
    /** Uploads, and does not wait. */
    upload: (key, file) => client.upload(gateway, key, [bytesOf(file)]),
    /** The finished submission, with its `report`. */
    async wait(receipt) {
      const { submission, report } = await client.waitForOutcome(gateway, receipt, WAIT_SECONDS);
      return { ...submission, report };
    },
    submit: async (key, file) => self.wait(await self.upload(key, file)),
    status: (id) => client.getSubmission(gateway, id),
    history: (id) => client.getHistory(gateway, id),
    withdraw: (id) => client.withdraw(gateway, id),
    resultNames: async (id) => (await client.listResults(gateway, id)).map(({ name }) => name).sort(),
    /** One result's bytes. */
    result: (id, name) => collect(client.downloadResult(gateway, id, name)),
    latest: (key) => gateway.results.readJson(`${key}/latest.json`),
    /** Waits for a notice of the submission that has the given fields. */
    notice: (id, fields = { event: 'delivered' }) =>
      eventually(() => {
        const fits = (notice) =>
          Object.entries({ submissionId: id, ...fields }).every(([name, value]) => notice[name] === value);
        const found = notices.find(fits);
        if (!found) throw new Error(`Submission ${id} has no notice with ${JSON.stringify(fields)}.`);
        return found;
      }),
  };
  return self;
}

/**
 * One gateway for the tests of a file or a `describe`. Call it outside any test.
 *
 * @example
 * const site = useGateway({ today: '2003-03-14' });
 * it('accepts', async () => expect((await site.submit('office/milc.csv', sheet)).status).toBe('accepted'));
 */
export function useGateway(options = {}) {
  let started = null;
  beforeAll(async () => {
    started = await startGateway(options);
  });
  afterAll(() => started?.stop());
  return new Proxy({}, { get: (_, name) => started[name], set: (_, name, value) => Reflect.set(started, name, value) });
}
