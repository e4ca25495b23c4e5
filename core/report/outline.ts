import { leadsReport } from '../claims/rules.js';
import type { Finding, Report, ReportTable } from '../findings/report.js';
import type { Effect } from '../findings/rule.js';
import type { Format } from '../format/format.js';
import { dollars, grouped } from '../values/money.js';
import { counted } from '../values/words.js';

/** What the text and HTML reports have in common. */

/** The findings of one rule that have one effect. */
export interface FindingGroup {
  readonly first: Finding;
  readonly findings: readonly Finding[];
  /** How many more there are than the report keeps. */
  readonly dropped: number;
}

const GRAVEST_FIRST: readonly Effect[] = ['reject', 'invalid', 'warning', 'note'];

/** Groups come in the order of the format's categories, then gravest first. */
export function groupFindings(
  report: Pick<Report, 'findings' | 'findingCounts'>,
  format?: Pick<Format, 'categories'>,
): FindingGroup[] {
  const groups = new Map<string, Finding[]>();
  const unlisted = new Map(Object.entries(report.findingCounts));
  for (const finding of report.findings) {
    const key = `${finding.rule} ${finding.effect} ${finding.code}`;
    const group = groups.get(key);
    if (group) group.push(finding);
    else groups.set(key, [finding]);
    unlisted.set(finding.rule, (unlisted.get(finding.rule) ?? 0) - 1);
  }
  const rank = ({ category = '', effect }: Finding): number =>
    (format?.categories?.indexOf(category) ?? 0) * GRAVEST_FIRST.length + GRAVEST_FIRST.indexOf(effect);
  return [...groups.values()]
    .map((findings) => {
      const first = findings[0] as Finding;
      const dropped = Math.max(0, unlisted.get(first.rule) ?? 0);
      unlisted.delete(first.rule);
      return { first, findings, dropped };
    })
    .sort((a, b) => Number(leadsReport(b.first)) - Number(leadsReport(a.first)) || rank(a.first) - rank(b.first));
}

/** Such as `13 records, 4 payments, $500.10`. */
export function totalsInWords({ totals }: Pick<Report, 'totals'>, format?: Pick<Format, 'itemNoun'>): string {
  const { records, items, amount, ...others } = totals;
  const parts = [counted(records, 'record'), counted(items, format?.itemNoun ?? 'item'), dollars(amount)];
  for (const [name, value] of Object.entries(others)) {
    const shown = String(value).replace(/^\d+/, grouped);
    parts.push(`${name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)} ${shown}`);
  }
  return parts.join(', ');
}

/** Such as `record 4, positions 187-195`; empty for a finding on the whole file. */
export function placeInWords({ record, item, start, end, cell }: Finding): string {
  const row = cell ? `cell ${cell}` : record && `record ${record}`;
  const positions = start && (end === undefined || end === start ? `position ${start}` : `positions ${start}-${end}`);
  return [row && item ? `${row} (${item})` : row || item, positions].filter(Boolean).join(', ');
}

/** The schedules, then the format's own tables. A file that names no ALC, such as a NACHA file, gets no such column. */
export function tablesOf(report: Report): ReportTable[] {
  const hasAlcs = report.schedules?.some(({ alc }) => alc);
  const rows = (report.schedules ?? []).map((schedule) => [
    schedule.number,
    ...(hasAlcs ? [schedule.alc ?? ''] : []),
    schedule.kind,
    grouped(schedule.items),
    dollars(schedule.amount),
  ]);
  const columns = ['Schedule', ...(hasAlcs ? ['ALC'] : []), 'Kind', 'Items', 'Amount'];
  const schedules = { title: 'Schedules', columns, rows };
  return [...(rows.length > 0 ? [schedules] : []), ...(report.tables ?? [])];
}
