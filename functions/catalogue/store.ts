import { isDeepStrictEqual } from 'node:util';
import { FedfileError } from '../../core/values/index.js';
import { type IndexList, indexKeys, type Key } from '../aws/table.js';
import { backOff } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { digestOf } from '../submissions/keys.js';
import { PAGE_SIZE } from '../submissions/submission.js';
import type { CatalogueEntry, Listing, ReportDetail, ReportPage, ReportQuery, ReportVersion } from './report.js';

/**
 * A report is one partition: an item for each version, and an entry that the lists' indexes point at.
 * The entry is always worked out from the versions, so versions may arrive twice, late or at once.
 */

export interface StoredVersion extends Listing, ReportVersion {
  /** In the results bucket: the text, and for a published report the file as it was given. */
  readonly objectKey: string;
  readonly originalKey?: string;
  /** Decides between versions of one moment. */
  readonly order?: string;
}

type Item<Data> = Data & Key & { readonly revision: number };

// It sorts before the versions, so a query reads them after it, and never older than it.
const ENTRY = 'entry';

const partitionOf = (id: string): string => `report#${id}`;
const versionKey = (id: string, versionId: string): Key => ({ pk: partitionOf(id), sk: `version#${versionId}` });
const positionOf = ({ id, current, waiting }: CatalogueEntry): string => `${(current ?? waiting)?.createdAt}_${id}`;
const ageOf = ({ createdAt, order = '', versionId }: StoredVersion): string => `${createdAt} ${order} ${versionId}`;

export function reportIdOf({ category, code, title, sender }: Listing): string {
  return digestOf(category, code, title, sender).slice(0, 12);
}

function indexFor({ category, sender }: ReportQuery): IndexList {
  if (category !== undefined) return { index: 'gsi1', partition: `reports-in#${category}` };
  if (sender !== undefined) return { index: 'gsi2', partition: `reports-of#${sender}` };
  return { index: 'gsi3', partition: 'reports' };
}

function versionView({ versionId, createdAt, bytes, held, releasedAt, submissionId }: ReportVersion): ReportVersion {
  return {
    versionId,
    createdAt,
    bytes,
    held,
    ...(releasedAt && { releasedAt }),
    ...(submissionId && { submissionId }),
  };
}

function entryView({ id, category, code, title, sender, current, waiting }: CatalogueEntry): CatalogueEntry {
  const versions = {
    ...(current && { current: versionView(current) }),
    ...(waiting && { waiting: versionView(waiting) }),
  };
  return { id, category, code, title, sender, ...versions };
}

async function read({ table }: Gateway, id: string): Promise<{ stored?: Item<CatalogueEntry>; detail: ReportDetail }> {
  const items = await table.partition<Item<CatalogueEntry> | Item<StoredVersion>>(partitionOf(id));
  const versions = items.filter((item) => 'objectKey' in item).sort((a, b) => (ageOf(a) < ageOf(b) ? 1 : -1));
  const [newest] = versions;
  if (!newest) throw new FedfileError(`There is no report ${id}. "fedfile reports" lists them.`);
  const current = versions.find(({ held }) => !held);
  const entry = entryView({ ...newest, id, current, waiting: newest.held ? newest : undefined });
  return { stored: items.find((item) => 'id' in item), detail: { ...entry, versions: versions.map(versionView) } };
}

async function updateEntry(gateway: Gateway, id: string): Promise<ReportDetail> {
  for (let round = 0; ; round++) {
    const { stored, detail } = await read(gateway, id);
    const entry = entryView(detail);
    if (stored && isDeepStrictEqual(entryView(stored), entry)) return detail;
    const lists = [{ category: entry.category }, { sender: entry.sender }, {}].map(indexFor);
    const item = { ...entry, pk: partitionOf(id), sk: ENTRY, ...indexKeys(lists, positionOf(entry)) };
    if (await gateway.table.putIf(item, stored?.revision ?? 0)) return detail;
    await backOff(round);
  }
}

/** A version that is there already stays as it is, released or not. */
export async function addVersion(gateway: Gateway, version: StoredVersion): Promise<ReportDetail> {
  const id = reportIdOf(version);
  await gateway.table.putIf({ ...version, ...versionKey(id, version.versionId) }, 0);
  return updateEntry(gateway, id);
}

export async function getCatalogued(gateway: Gateway, id: string): Promise<ReportDetail> {
  return (await read(gateway, id)).detail;
}

export async function getVersion({ table }: Gateway, id: string, versionId: string): Promise<Item<StoredVersion>> {
  const version = await table.get<Item<StoredVersion>>(versionKey(id, versionId));
  if (!version) throw new FedfileError(`Report ${id} has no version ${versionId}.`);
  return version;
}

/** Releases a held version: by default the one that is waiting. Naming one that is released already does no harm. */
export async function releaseReport(gateway: Gateway, id: string, versionId?: string): Promise<ReportDetail> {
  const wanted = versionId ?? (await updateEntry(gateway, id)).waiting?.versionId;
  if (!wanted) throw new FedfileError(`Report ${id} has no version waiting for release.`);
  const version = await getVersion(gateway, id, wanted);
  // Releasing is the only change to a version, so losing a race leaves it released too.
  if (version.held)
    await gateway.table.putIf({ ...version, held: false, releasedAt: new Date().toISOString() }, version.revision);
  return updateEntry(gateway, id);
}

export async function listReports({ table }: Gateway, query: ReportQuery = {}): Promise<ReportPage> {
  const { category, sender, code, limit = PAGE_SIZE, after } = query;
  const list = indexFor(query);
  const lastId = /^\d[^_]*_(\w+)$/.exec(after ?? '')?.[1];
  if (after !== undefined && !lastId) throw new FedfileError(`"${after}" is not a page position of this list.`);
  const found = await table.page<CatalogueEntry>({
    ...list,
    between: ['0', '9~'],
    having: { ...(category !== undefined && sender !== undefined && { sender }), ...(code !== undefined && { code }) },
    limit: limit + 1,
    after: after && lastId ? { pk: partitionOf(lastId), sk: ENTRY, ...indexKeys([list], after) } : undefined,
  });
  const reports = found.slice(0, limit).map(entryView);
  const last = reports.at(-1);
  return { reports, next: found.length > limit && last ? positionOf(last) : undefined };
}
