import type { Report } from '../../core/findings/index.js';
import { CONTENT_TYPES } from '../../core/write/index.js';
import { httpStatusOf } from '../aws/errors.js';
import { backOff } from '../concurrency.js';
import { orderOf, resultKey, type SubmissionRecord } from '../submissions/record.js';
import type { Work } from './work.js';

/** How S3 says that the object changed since it was looked at: it is gone, is being written, or is another. */
const OVERTAKEN = [404, 409, 412];

/** Makes the submission's report its key's `latest.json`, unless a later upload's is there. */
export async function writeLatest({ gateway, signal }: Work, record: SubmissionRecord): Promise<void> {
  const { results } = gateway;
  const key = `${record.settlement?.resultsFolder}/latest.json`;
  const order = orderOf(record);
  const report = await results.readJson<Report>(resultKey(record, 'report.json'));
  const Body = Buffer.from(`${JSON.stringify({ submissionId: record.id, ...report }, null, 2)}\n`);
  for (let round = 0; ; round++) {
    const current = await results.head(key);
    if ((current?.Metadata?.order ?? '') > order) return;
    try {
      await results.replace(key, current, { Body, ContentType: CONTENT_TYPES.json, Metadata: { order } });
      return;
    } catch (error) {
      if (!OVERTAKEN.includes(httpStatusOf(error) ?? 0)) throw error;
      await backOff(round, signal);
    }
  }
}
