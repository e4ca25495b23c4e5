import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GetQueueAttributesCommand } from '@aws-sdk/client-sqs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { collect } from '../../core/read/source.js';
import * as client from '../../functions/client/index.js';
import { createClients, gatewayOf } from '../../functions/gateway.js';
import { dayInNewYork } from '../../functions/pipeline/receive.js';
import { namesFrom, STACK_OUTPUTS } from '../../functions/resources.js';
import { folderWith } from '../infra/folders.js';
import { bytesOf } from '../support/check.js';
import { fedfile } from '../support/cli.js';
import { TO_NACHA, TO_SPR } from '../support/convert.js';
import { eventually } from '../support/gateway.js';
import { deploy } from './aws/deploy.js';

/** Deployed functions go by the real clock. */
export const TODAY = dayInNewYork(new Date().toISOString());

const PROFILE = {
  emails: ['ops@example.gov'],
  unlistedFolders: 'reject',
  convert: TO_SPR,
  senders: {
    payroll: { emails: ['payroll@example.gov'], alcs: ['12345678'] },
    'payroll-2': { emails: ['other@example.gov'] },
    formats: {},
    lender: {},
    office: { conversions: ['pam-spr'] },
    bank: { conversions: ['nacha'], convert: { ...TO_NACHA, companyName: 'AGENCY', companyId: '1123456789' } },
  },
  catalogue: { categories: { Loans: { releaseControl: true } } },
};

/** `submit --wait` tries the table, and then looks for a report that is not there yet. */
const SENDERS_MEET = /^sender-\S+ (dynamodb:GetItem|s3:ListBucket \S+results\w+$)/;

/** A deployed gateway for a file's tests. Any of them fails if a call was denied that it did not expect. */
export function useSite({ context, region, env = {} }) {
  const folder = folderWith({ 'profile.json': JSON.stringify(PROFILE) });
  const gateways = new Map();
  const site = {
    folder,
    /** The gateway as a principal reaches it. */
    as(by) {
      const names = namesFrom(STACK_OUTPUTS, site.stack.outputs, (key) => new Error(`There is no output ${key}.`));
      if (!gateways.has(by)) gateways.set(by, gatewayOf(createClients(site.settingsOf(by)), names));
      return gateways.get(by);
    },
    /** The gateway behind the policies, to set a scene. */
    unjudged: () => gatewayOf(site.clients, site.as('operator').names),
    /** The settings of a person's shell. */
    shellOf: (by) => ({ ...site.environmentOf(by), ...env }),
    /** Runs the built command. */
    run(by, ...args) {
      site.commandsRun.push(args.join(' '));
      return fedfile([...args, '--stack', site.stack.name], { env: site.shellOf(by) });
    },
    commandsRun: [],
    /** The operator's command, which must succeed, and what it prints as JSON. */
    async operate(...args) {
      const { status, stdout, stderr } = await site.run('operator', ...args, '--json');
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout);
    },
    saved(name, file) {
      writeFileSync(join(folder, name), bytesOf(file));
      return join(folder, name);
    },
    /** As the sender whose folder it is. */
    upload: (key, file) => client.upload(site.as(`sender-${key.split('/')[0]}`), key, [bytesOf(file)]),
    wait: (receipt) => client.waitForSubmission(site.as('operator'), receipt, 100),
    submit: async (key, file) => site.wait(await site.upload(key, file)),
    status: (id) => client.getSubmission(site.as('operator'), id),
    result: (id, name) => collect(client.downloadResult(site.as('operator'), id, name)),
    /** Waits until no function is at work, and no mail is waiting. */
    quiet: () =>
      eventually(async () => {
        const isIdle = (await site.depthOf(site.stack.outputs.MailQueueUrl)) === 0 && site.running === 0;
        expect(isIdle || site.errors.length > 0).toBe(true);
      }),
    /** How many messages a queue has, waiting or in hand. */
    async depthOf(QueueUrl) {
      const { Attributes } = await site.clients.sqs.send(
        new GetQueueAttributesCommand({ QueueUrl, AttributeNames: ['All'] }),
      );
      return Number(Attributes.ApproximateNumberOfMessages) + Number(Attributes.ApproximateNumberOfMessagesNotVisible);
    },
    /** The calls of this test that a principal made. */
    callsOf: (by, operation) => site.calls.filter((call) => call.by === by && call.operation === operation),
    /** Takes the denials so far, for a test that expects some. */
    takeDenials: () => [...new Set(site.iam.denials.splice(0))],
    assertNothingDenied() {
      expect([...site.errors.splice(0), ...site.takeDenials().filter((one) => !SENDERS_MEET.test(one))]).toEqual([]);
    },
  };

  let stop = null;
  beforeAll(async () => {
    stop = await deploy(site, { region, context: { ...context, profile: join(folder, 'profile.json') } });
  });
  afterEach(async () => {
    Object.assign(site, { intercept: () => false, secondsLost: {} });
    await site.quiet();
    site.calls.length = 0;
    site.assertNothingDenied();
  });
  afterAll(async () => {
    for (const { clients } of gateways.values()) client.closeClients(clients);
    await stop?.();
    console.log(`${region}: ${site.iam?.decisions} decisions over ${site.invocations} invocations.`);
  });
  return site;
}
