import { devNull } from 'node:os';
import { DeleteMessageCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import { startEmulators } from '../../../cli/local/emulators.js';
import { closeClients, createClients } from '../../../functions/gateway.js';
import { startFront } from './front.js';
import { Iam } from './iam.js';
import { runFunctions } from './lambda.js';
import { createResources } from './resources.js';
import { serviceCalls } from './services.js';
import { pseudoParameters, resolved, synthesize } from './template.js';

/** The emulators keep the versions of one bucket: here the one that sends events, if the template versions it. */
function versionedBucket({ Resources }, parameters) {
  const { BucketName } = Object.values(Resources)
    .map(({ Properties }) => Properties)
    .find((one) => one?.NotificationConfiguration && one.VersioningConfiguration?.Status === 'Enabled');
  return resolved(BucketName, (name) => parameters[name]);
}

/** Synthesizes the stack with a context, makes it on emulators of its own, and runs its functions. It fills in `site`. */
export async function deploy(site, { context, region }) {
  const { stackName, template, assetFolder } = synthesize(context);
  const parameters = pseudoParameters(stackName, region);
  const emulators = await startEmulators(0, undefined, await versionedBucket(template, parameters));
  const clients = createClients(emulators.settings);
  const stack = await createResources(template, parameters, clients);
  const front = await startFront(emulators.settings.endpoint, site);
  const mail = new Map();

  Object.assign(site, {
    stack,
    assetFolder,
    iam: new Iam(stack),
    /** Reach the emulators unjudged, to set a scene. */
    emulators: emulators.settings,
    clients,
    /** The calls that were allowed, the functions' log lines, and what went wrong in the rehearsal itself. */
    calls: [],
    logs: [],
    errors: [],
    invocations: 0,
    running: 0,
    intercept: () => false,
    /** By function: how much of its time an invocation has lost as it starts. */
    secondsLost: {},
    settingsOf: (by) => ({
      endpoint: front.endpoint,
      region,
      credentials: { accessKeyId: by, secretAccessKey: 'test' },
    }),
    environmentOf: (by) => ({
      AWS_ENDPOINT_URL: front.endpoint,
      AWS_REGION: region,
      AWS_ACCESS_KEY_ID: by,
      AWS_SECRET_ACCESS_KEY: 'test',
      AWS_CONFIG_FILE: devNull,
      AWS_EC2_METADATA_DISABLED: 'true',
    }),
    /** The text of all that an address has been sent, by any topic. */
    async mailOf(address) {
      const texts = mail.get(address) ?? mail.set(address, []).get(address);
      for (const { mailbox: QueueUrl } of stack
        .all('SNS::Subscription')
        .filter(({ Endpoint }) => Endpoint === address)) {
        for (;;) {
          const [message] = (await clients.sqs.send(new ReceiveMessageCommand({ QueueUrl }))).Messages ?? [];
          if (!message) break;
          texts.push(JSON.parse(message.Body).Message);
          await clients.sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle: message.ReceiptHandle }));
        }
      }
      return texts;
    },
  });
  for (const [service, needs] of serviceCalls(stack)) await site.iam.allows(service, needs);
  const stopFunctions = runFunctions(site);
  return async () => {
    await stopFunctions();
    front.stop();
    closeClients(clients);
    await emulators.stop();
  };
}
