import { FedfileError } from '../core/values/index.js';

/** The layout of all that the gateway stores or queues. */
export const STORED_VERSION = 1;

export function stamped<Data extends object>(data: Data): Data & { version: number } {
  return { ...data, version: STORED_VERSION };
}

/** Refuses data from a later release, whose meaning this one cannot know. */
export function readable<Data>(data: { version?: unknown }, what: string): Data {
  if (Number(data.version) > STORED_VERSION) {
    throw new FedfileError(`${what} was written by a newer fedfile (data version ${data.version}). Upgrade fedfile.`);
  }
  return data as Data;
}
