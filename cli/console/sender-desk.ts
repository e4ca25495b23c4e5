import { ledgerRules } from '../../core/claims/index.js';
import type { Report } from '../../core/findings/index.js';
import { FedfileError, localDate } from '../../core/values/index.js';
import type { ListedObject } from '../../functions/aws/bucket.js';
import type { Gateway, Submission } from '../../functions/client/index.js';
import { mapConcurrently } from '../../functions/concurrency.js';
import { resultsFolderOf } from '../../functions/submissions/keys.js';
import { PAGE_SIZE } from '../../functions/submissions/submission.js';
import type { Desk } from './desk.js';

/** One upload's folder of results. */
interface Folder {
  readonly id: string;
  /** That of the upload's key, which holds this one. */
  readonly parent: string;
  readonly reportedAt: number;
  readonly files: readonly ListedObject[];
  /** When the key's `latest.json` was written, which is the last step of each delivery. */
  readonly latestAt: number;
}

const REPORT = /^(.+)\/([0-9a-f]{20})\/report\.json$/;
const CAUTIONS: readonly string[] = [ledgerRules.changedPayments.id, ledgerRules.paymentsInNoFile.id];

/** Newest first. */
function foldersIn(objects: readonly ListedObject[]): Folder[] {
  const byFolder = new Map<string, ListedObject[]>();
  for (const object of objects) {
    const folder = object.key.slice(0, object.key.lastIndexOf('/'));
    byFolder.set(folder, [...(byFolder.get(folder) ?? []), object]);
  }
  const folders = objects.flatMap(({ key, writtenAt: reportedAt }) => {
    const [, parent = '', id] = REPORT.exec(key) ?? [];
    const latestAt = byFolder.get(parent)?.find((one) => one.key.endsWith('/latest.json'))?.writtenAt ?? 0;
    return id ? [{ id, parent, reportedAt, latestAt, files: byFolder.get(`${parent}/${id}`) ?? [] }] : [];
  });
  return folders.sort((a, b) => b.reportedAt - a.reportedAt || a.id.localeCompare(b.id));
}

/**
 * A sender may read their own results and nothing of the table, so all that is shown comes from those files. They give
 * each verdict as it was, and not what became of the submission later.
 */
export function senderDesk({ results }: Gateway, sender: string): Desk {
  const parents = new Map<string, string>();
  /** A finished submission's files never change. */
  const finished = new Map<string, Submission>();

  async function foldersUnder(prefix: string): Promise<Folder[]> {
    const folders = foldersIn(await results.list(`${prefix}/`));
    for (const { id, parent } of folders) parents.set(id, parent);
    return folders;
  }

  async function folderOf(id: string): Promise<Folder> {
    const folder = (await foldersUnder(parents.get(id) ?? sender)).find((one) => one.id === id);
    if (!folder) throw new FedfileError(`Sender ${sender} has no results for submission ${id}.`);
    return folder;
  }

  async function submissionIn({ id, parent, reportedAt, latestAt }: Folder): Promise<Submission> {
    const known = finished.get(id);
    if (known) return known;
    const latest = latestAt > 0 ? await results.readJson<{ submissionId: string }>(`${parent}/latest.json`) : undefined;
    const { status, format, file, totals, payable, findings, findingCounts, controlNumber } =
      await results.readJson<Report>(`${parent}/${id}/report.json`);
    const cautions = findings
      .filter(({ rule }) => CAUTIONS.includes(rule))
      .map(({ rule, message }) => ({ rule, message, submissionId: '' }));
    const submission: Submission = {
      ...{ id, sender, key: parent, bytes: file.bytes, status, verdict: status, format: format ?? undefined },
      ...{ totals, payable, findingCounts, controlNumber, cautions },
      uploadedAt: new Date(reportedAt).toISOString(),
      day: localDate(new Date(reportedAt)),
      finished: latest?.submissionId === id || latestAt > reportedAt,
      results: `s3://${results.name}/${parent}/${id}/`,
    };
    if (submission.finished) finished.set(id, submission);
    return submission;
  }

  return {
    about: async () => ({ sender }),

    async submissionOf({ key, submissionId }) {
      const parent = resultsFolderOf(key, {});
      const folder =
        parent.startsWith(`${sender}/`) && (await foldersUnder(parent)).find(({ id }) => id === submissionId);
      return folder ? submissionIn(folder) : undefined;
    },

    async list({ status, from = '', to = '~', after, limit = PAGE_SIZE }) {
      const dayOf = ({ reportedAt }: Folder): string => localDate(new Date(reportedAt));
      const all = (await foldersUnder(sender)).filter((folder) => dayOf(folder) >= from && dayOf(folder) <= to);
      const submissions: Submission[] = [];
      let at = all.findIndex(({ id }) => id === after) + 1;
      while (at < all.length && submissions.length < limit) {
        const some = await mapConcurrently(all.slice(at, at + limit - submissions.length), submissionIn);
        at += some.length;
        submissions.push(...some.filter((one) => one.status === (status ?? one.status)));
      }
      return { submissions, next: at < all.length ? all[at - 1]?.id : undefined };
    },

    async standing(id) {
      const folder = await folderOf(id);
      const submission = await submissionIn(folder);
      const { submissionId: newest } =
        folder.latestAt > 0
          ? await results.readJson<{ submissionId: string }>(`${folder.parent}/latest.json`)
          : { submissionId: id };
      const later = {
        rule: '',
        submissionId: newest,
        message: 'A later upload has the same name, and may have taken the place of this one.',
      };
      const cautions = [...(submission.cautions ?? []), ...(submission.finished && newest !== id ? [later] : [])];
      const files = folder.files.map(({ key, bytes }) => ({ name: key.slice(key.lastIndexOf('/') + 1), bytes }));
      return { submission: { ...submission, cautions }, history: [], results: files };
    },

    async *download(id, name) {
      if (!/^(?!\.+$)[^/\\]+$/.test(name)) throw new FedfileError(`"${name}" is not the name of a result.`);
      yield* results.read(`${parents.get(id) ?? (await folderOf(id)).parent}/${id}/${name}`);
    },
  };
}
