import { grouped, printable } from '../../core/values/index.js';
import { tableLines } from '../../core/write/index.js';
import type {
  CatalogueEntry,
  Category,
  ReportDetail,
  ReportPage,
  ReportVersion,
} from '../../functions/catalogue/report.js';

const table = (columns: string[], rows: string[][]): string => tableLines({ title: '', columns, rows }).join('\n');
const created = (version: ReportVersion | undefined): string => version?.createdAt.slice(0, 19).replace('T', ' ') ?? '';

export function listText({ reports, next }: ReportPage): string {
  if (reports.length === 0) return 'There are no such reports.';
  const rows = reports.map(({ id, category, code, title, sender, current, waiting }) => {
    const held = waiting ? `${current ? 'a newer version is ' : ''}held` : '';
    return [id, category, code, title, sender, created(current ?? waiting), held];
  });
  const more = next ? `\n\nFor more, add: --after ${next}` : '';
  return table(['Report', 'Category', 'Code', 'Title', 'Sender', 'Created (UTC)', ''], rows) + more;
}

export function categoriesText(categories: readonly Category[]): string {
  const rows = categories.map(({ name, releaseControl }) => [
    name,
    releaseControl ? 'held for release' : 'current at once',
  ]);
  return rows.length === 0 ? 'There are no categories yet.' : table(['Category', 'New versions are'], rows);
}

export function standingText({ id, code, title, current, waiting }: CatalogueEntry): string {
  const lines = [`Report ${id}: ${printable(`${code} ${title}`)}`];
  if (current) lines.push(`Version ${current.versionId} is current.`);
  if (waiting) lines.push(`Version ${waiting.versionId} is held until "fedfile reports release ${id}".`);
  return lines.join('\n');
}

export function versionsText(report: ReportDetail): string {
  const rows = report.versions.map((version) => {
    const state = version.held ? 'held' : version.versionId === report.current?.versionId ? 'current' : 'overlaid';
    return [version.versionId, created(version), grouped(version.bytes), state];
  });
  return `${standingText(report)}\n\n${table(['Version', 'Created (UTC)', 'Bytes', 'State'], rows)}`;
}
