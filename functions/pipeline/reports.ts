import type { ResultFile } from '../../core/format/index.js';
import { categoriesIn, recordCategories } from '../catalogue/categories.js';
import { addVersion } from '../catalogue/store.js';
import { orderOf, resultKey, type SubmissionRecord } from '../submissions/record.js';
import { writeResults } from './results.js';
import type { Work } from './work.js';

/** Files of one name in two of a sender's folders are not versions of each other. */
function titleFor(title: string, { key }: SubmissionRecord): string {
  const folder = key.split('/').slice(1, -1).join('/');
  return folder ? `${title} (in ${folder})` : title;
}

/** Writes a submission's reports, and enters those that have a listing in the catalogue. It is safe to repeat. */
export async function writeReports(work: Work, record: SubmissionRecord, files: readonly ResultFile[]): Promise<void> {
  const { profile } = await work.site();
  const site = categoriesIn(profile);
  const used = files.flatMap(({ listing }) => listing?.category ?? []);
  await recordCategories(work.gateway, used, profile);
  for (const file of files) {
    let bytes = 0;
    async function* open(): AsyncGenerator<Uint8Array> {
      for await (const chunk of file.open()) {
        bytes += chunk.length;
        yield chunk;
      }
    }
    await writeResults(work, record, [{ ...file, open }]);
    if (!file.listing) continue;
    const { category, code, title } = file.listing;
    await addVersion(work.gateway, {
      category,
      code,
      title: titleFor(title, record),
      sender: record.sender,
      versionId: record.id,
      submissionId: record.id,
      createdAt: record.uploadedAt,
      order: orderOf(record),
      held: site.some(({ name, releaseControl }) => releaseControl && name.toLowerCase() === category.toLowerCase()),
      objectKey: resultKey(record, file.name),
      bytes,
    });
  }
}
