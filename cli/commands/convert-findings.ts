import type { Converted } from '../../core/engine/convert/index.js';
import type { Checked } from '../../core/engine/index.js';
import type { Finding, Report } from '../../core/findings/index.js';
import { convertRules } from '../../core/format/index.js';
import { placeInWords, reconciliationInWords } from '../../core/report/index.js';
import { grouped, printable } from '../../core/values/index.js';
import { paintFor } from '../terminal.js';

const SHOWN_PER_RULE = 20;
/** The user must be told of each payment that goes unpaid. */
const LEFT_OUT = [
  convertRules.invalidLeftOut.id,
  convertRules.scheduleLeftOut.id,
  convertRules.paymentLeftOut.id,
  convertRules.alreadySent.id,
];

/** Prints findings by rule on standard error, since standard output is for the converted file. */
function printFindings(
  findings: readonly Finding[],
  counts: Report['findingCounts'],
  allShown: readonly string[] = [],
): void {
  const paint = paintFor(process.stderr);
  const lines: string[] = [];
  for (const rule of new Set(findings.map((finding) => finding.rule))) {
    const group = findings.filter((finding) => finding.rule === rule);
    const shown = allShown.includes(rule) ? group : group.slice(0, SHOWN_PER_RULE);
    const { effect } = group[0] as Finding;
    lines.push(`${paint(effect, effect)} ${paint('strong', rule)}`);
    for (const finding of shown) {
      const place = finding.message.startsWith('Cell ') ? '' : placeInWords(finding);
      lines.push(`  ${printable(place ? `${place}: ${finding.message}` : finding.message)}`);
    }
    const more = (counts[rule] ?? group.length) - shown.length;
    // A conversion's last warning of a rule may be the one that counts those that were not kept.
    const last = group.at(-1) as Finding;
    const overflow = !counts[rule] && shown[0]?.record && !last.record ? last : undefined;
    if (more > 0)
      lines.push(overflow ? `  and ${grouped(more - 1)} more. ${overflow.message}` : `  and ${grouped(more)} more`);
    for (const fix of new Set(shown.map((finding) => finding.fix))) lines.push(`  fix: ${printable(fix)}`);
  }
  if (lines.length > 0) process.stderr.write(`${lines.join('\n')}\n`);
}

export function printRefused({ findings, findingCounts }: Report): void {
  printFindings(findings, findingCounts);
}

export function printConverted(input: Checked, { checked, warnings, reconciliation }: Converted): void {
  const warned = new Set(warnings.map(({ rule }) => rule));
  for (const { report } of new Set([input, checked])) {
    // A count that was wrong in the input has been mended by now.
    const others = report.findings.filter(
      ({ rule, effect }) => !warned.has(rule) && (effect !== 'reject' || report === checked.report),
    );
    printFindings(others, report.findingCounts);
    for (const { rule } of others) warned.add(rule);
  }
  const held = checked.format?.rules.filter((rule) => rule.holdsOut) ?? [];
  printFindings(warnings, {}, [...LEFT_OUT, ...held.map(({ id }) => id)]);
  if (reconciliation) process.stderr.write(`Reconciliation: ${reconciliationInWords(reconciliation)}.\n`);
}
