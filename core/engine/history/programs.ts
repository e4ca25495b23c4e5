import { isFarmFormat } from '../../formats/farm-kit/format.js';
import type { Program } from '../../formats/farm-kit/history/history.js';
import { registry } from '../known-formats.js';

/** The programs of the formats that keep a payment history. */
export function programs(): Promise<Program[]> {
  return Promise.all(registry.filter(isFarmFormat).map((format) => format.program()));
}
