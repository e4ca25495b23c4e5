import { FedfileError } from '../values/errors.js';
import type { Format } from './format.js';

type Own = Omit<Format, 'versions' | 'isPaymentFile' | 'sampleKinds' | 'sample'>;

/** A format that exists only to be converted. It has one version and no samples, and no agency gives it a number. */
export function inputFormat(own: Own): Format {
  const sample = (): never => {
    throw new FedfileError(`${own.id} has no samples. Convert a sample of a payment format to get one.`);
  };
  return { ...own, versions: ['1'], isPaymentFile: false, isOnlyConverted: true, sampleKinds: ['none'], sample };
}
