import type { Report, Status } from '../findings/report.js';
import type { Effect } from '../findings/rule.js';
import type { Format } from '../format/format.js';
import { grouped } from '../values/money.js';
import { capitalized, counted, printable } from '../values/words.js';
import { tableLines } from '../write/table.js';
import { verdictMeaning } from './meaning.js';
import { type FindingGroup, groupFindings, placeInWords, tablesOf, totalsInWords } from './outline.js';

export type Paint = (role: Status | Effect | 'strong' | 'faint', text: string) => string;

export interface TextStyle {
  /** How many findings of a rule, and rows of a table, to show. */
  readonly most?: number;
  readonly paint?: Paint;
}

const unpainted: Paint = (_role, text) => text;

function groupLines({ first, findings, dropped }: FindingGroup, most: number, paint: Paint): string[] {
  const total = findings.length + dropped;
  const lowered = first.loweredFrom ? ` (lowered from ${first.loweredFrom} by the profile)` : '';
  const name = first.code ? `${first.rule} ${first.code}` : first.rule;
  const lines = [
    `${paint(first.effect, first.effect)} ${paint('strong', name)}${total > 1 ? `, ${counted(total, 'time')}` : ''}${lowered}`,
  ];
  const shown = findings.slice(0, most);
  const sharesFix = shown.every((finding) => finding.fix === first.fix);
  for (const finding of shown) {
    const place = placeInWords(finding);
    lines.push(`  ${printable(place ? `${place}: ${finding.message}` : finding.message)}`);
    if (!sharesFix) lines.push(`    fix: ${printable(finding.fix)}`);
  }
  if (total > shown.length) lines.push(`  and ${grouped(total - shown.length)} more; findings.csv lists them all`);
  if (sharesFix) lines.push(`  fix: ${printable(first.fix)}`);
  lines.push(paint('faint', `  source: ${[...new Set(shown.map((finding) => finding.source))].join('; ')}`));
  return lines;
}

/** The report as a compiler would print it: verdict and totals first, then the findings with repeats grouped. */
export function renderText(
  report: Report,
  format?: Format,
  { most = Infinity, paint = unpainted }: TextStyle = {},
): string {
  const lines = [
    `${printable(report.file.path ?? report.file.name)}: ${paint(report.status, report.status.toUpperCase())}`,
  ];
  if (report.format) lines.push(`  ${report.format} ${report.specVersion ?? ''}: ${totalsInWords(report, format)}`);
  lines.push(`  ${verdictMeaning(report, format)}`);
  if (report.controlNumber) lines.push(`  Control number ${report.controlNumber} (fedfile's, not Treasury's)`);
  if (report.remarks?.length) lines.push('', ...report.remarks.map(printable));
  let category: string | undefined;
  for (const group of groupFindings(report, format)) {
    if (group.first.category && group.first.category !== category) {
      category = group.first.category;
      lines.push('', paint('strong', capitalized(category)));
    }
    lines.push('', ...groupLines(group, most, paint));
  }
  for (const table of tablesOf(report)) {
    const rows = table.rows.slice(0, most * 10);
    lines.push('', paint('strong', table.title));
    for (const line of tableLines({ ...table, rows })) lines.push(`  ${line}`);
    if (rows.length < table.rows.length) lines.push(`  and ${grouped(table.rows.length - rows.length)} more`);
  }
  if (report.notChecked.length > 0) lines.push('', paint('strong', 'Not checked'));
  for (const { rule, needs } of report.notChecked) lines.push(paint('faint', `  ${rule} needs ${printable(needs)}`));
  return `${lines.join('\n')}\n`;
}
