import { FedfileError } from '../../core/values/index.js';
import { isMissingObject } from '../aws/errors.js';
import type { Gateway } from '../gateway.js';
import { getCatalogued, getVersion } from './store.js';

export interface Reading {
  /** By default, the current one. */
  readonly versionId?: string;
  /** A published report as it was given, carriage control and all. */
  readonly original?: boolean;
}

export async function* readReport(
  gateway: Gateway,
  id: string,
  { versionId, original }: Reading = {},
): AsyncGenerator<Uint8Array> {
  const { current, waiting } = await getCatalogued(gateway, id);
  const wanted = versionId ?? current?.versionId;
  if (!wanted)
    throw new FedfileError(`Report ${id} is held for release. To see it, name its version, ${waiting?.versionId}.`);
  const { objectKey, originalKey = objectKey } = await getVersion(gateway, id, wanted);
  try {
    yield* gateway.results.read(original ? originalKey : objectKey);
  } catch (error) {
    throw isMissingObject(error)
      ? new FedfileError(`Version ${wanted} of report ${id} has passed its retention.`)
      : error;
  }
}
