import { SendMessageCommand } from '@aws-sdk/client-sqs';
import { mapConcurrently } from '../../functions/concurrency.js';
import { closeClients, createClients, type Gateway, gatewayOf } from '../../functions/gateway.js';
import { submissionIdOf } from '../../functions/submissions/keys.js';
import { isAtRest } from '../../functions/submissions/record.js';
import { recordsById } from '../../functions/submissions/store.js';
import { startEmulators } from './emulators.js';
import { keepExpiring } from './expiry.js';
import { eventRecordOf } from './fauxqs.js';
import { type RunOptions, runFunctions } from './functions.js';
import type { Version } from './object-files.js';
import { provision } from './provision.js';

export interface StackOptions extends RunOptions {
  /** 0 takes any free port. */
  readonly port: number;
  /** The folder that keeps uploads, results and the ledger between runs. */
  readonly data?: string;
}

export interface LocalStack {
  readonly endpoint: string;
  readonly gateway: Gateway;
  stop(): Promise<void>;
}

/** Queues do not outlast the process, so S3's event is sent again for each upload that was not seen to its end. */
async function requeue(gateway: Gateway, uploads: readonly Version[]): Promise<void> {
  const idOf = ({ key, versionId }: Version): string => submissionIdOf(key, versionId);
  const records = await recordsById(gateway, uploads.map(idOf));
  const unfinished = uploads.filter((upload) => {
    const record = records.get(idOf(upload));
    return !record || !isAtRest(record);
  });
  await mapConcurrently(unfinished, (upload) => {
    const MessageBody = JSON.stringify({ Records: [eventRecordOf(upload)] });
    return gateway.clients.sqs.send(new SendMessageCommand({ QueueUrl: gateway.names.uploads, MessageBody }));
  });
}

/** The whole gateway in this process, on one loopback port. */
export async function startLocalStack(options: StackOptions): Promise<LocalStack> {
  const emulators = await startEmulators(options.port, options.data);
  const clients = createClients(emulators.settings);
  const close = async (): Promise<void> => {
    closeClients(clients);
    await emulators.stop();
  };
  try {
    const provisioned = await provision(clients);
    const gateway = emulators.direct(gatewayOf(clients, provisioned.names));
    await requeue(gateway, emulators.earlierUploads);
    const stopExpiring = await keepExpiring(gateway, options.site.profile);
    const stopFunctions = runFunctions(gateway, provisioned, options);
    return {
      endpoint: emulators.settings.endpoint,
      gateway,
      stop: () => stopFunctions().then(stopExpiring).then(close),
    };
  } catch (error) {
    await close();
    throw error;
  }
}
