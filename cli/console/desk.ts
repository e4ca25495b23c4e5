import { programs } from '../../core/engine/history/index.js';
import { registry } from '../../core/engine/index.js';
import { collect } from '../../core/read/index.js';
import { knownSenders } from '../../functions/catalogue/categories.js';
import * as client from '../../functions/client/index.js';
import type { About, SubmissionDetail } from './shapes.js';

/** What the console can learn of submissions, with the rights that it has. */
export interface Desk {
  about(): Promise<About>;
  submissionOf(receipt: client.Receipt): Promise<client.Submission | undefined>;
  list(query: client.ListQuery): Promise<client.Page>;
  standing(id: string): Promise<Pick<SubmissionDetail, 'submission' | 'history' | 'results'>>;
  download(id: string, name: string): AsyncGenerator<Uint8Array>;
}

/** `senders` stands in for those that the gateway has recorded. */
export function operatorDesk(gateway: client.Gateway, senders?: readonly string[]): Desk {
  return {
    about: async () => ({ senders: senders ?? (await knownSenders(gateway)) }),
    submissionOf: (receipt) => client.submissionOf(gateway, receipt),
    list: (query) => client.listSubmissions(gateway, query),
    async standing(id) {
      const [submission, history] = await Promise.all([
        client.getSubmission(gateway, id),
        client.getHistory(gateway, id),
      ]);
      return { submission, history, results: submission.results ? await client.listResults(gateway, id) : [] };
    },
    download: (id, name) => client.downloadResult(gateway, id, name),
  };
}

export async function detailOf(desk: Desk, id: string): Promise<SubmissionDetail> {
  const standing = await desk.standing(id);
  const read = async <Data>(wanted: string): Promise<Data | undefined> =>
    standing.results.some(({ name }) => name === wanted)
      ? JSON.parse(String(await collect(desk.download(id, wanted))))
      : undefined;
  const [report, converted] = await Promise.all([
    read<SubmissionDetail['report']>('report.json'),
    read<Pick<SubmissionDetail, 'conversions'>>('conversions.json'),
  ]);
  const format = registry.find((known) => known.id === standing.submission.format);
  if (!format) return { ...standing, report };
  const { itemNoun, categories, isDraft, receiver, isPaymentFile } = format;
  const hasHistory = (await programs()).some((program) => program.id === format.id);
  return {
    ...standing,
    report,
    conversions: converted?.conversions,
    format: { itemNoun, categories, isDraft, receiver, isPaymentFile, hasHistory },
  };
}
