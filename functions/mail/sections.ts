/** The parts of a mail, each as lines. One that has nothing to say has none. */
import { registry } from '../../core/engine/index.js';
import type { Effect, PaymentTotals, Reconciliation } from '../../core/findings/index.js';
import { totalsInWords } from '../../core/report/index.js';
import { counted, dollars, grouped, listed } from '../../core/values/index.js';
import { type Output, resultKey, type SubmissionRecord } from '../submissions/record.js';
import type { CertificationStatus, ConversionSummary, ScheduleStatus } from '../submissions/submission.js';
import { commonFaults } from './facts.js';

const SCHEDULES_SHOWN = 10;

const EFFECTS: Readonly<Record<Effect, string>> = {
  reject: 'stops the file',
  invalid: 'stops the payment or row',
  warning: 'a warning',
  note: 'a note',
};

/** What needs looking at comes first. */
const CERTIFICATIONS: Readonly<Record<CertificationStatus, string>> = {
  mismatched: 'mismatched',
  'awaiting-certification': 'awaiting certification',
  'awaiting-payment-file': 'awaiting payment file',
  certified: 'certified',
};

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
const headed = (heading: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [heading, ...indented(lines)] : [];

export function warnings({ repeatedPayments, cautions = [] }: SubmissionRecord): string[] {
  return [...(repeatedPayments ? [repeatedPayments] : []), ...cautions].map(({ message }) => `WARNING: ${message}`);
}

export function fileToSend({ conversions = [], ended }: SubmissionRecord): string[] {
  return headed('Which file to send', ended ? [] : conversions.flatMap(({ send }) => send ?? []));
}

export function replaced({ supersedes = [] }: SubmissionRecord): string[] {
  return supersedes.map((id) => `It replaces submission ${id}, an earlier upload of the same name.`);
}

export function totals({ format: id, totals: counts, controlNumber }: SubmissionRecord): string[] {
  const format = registry.find((each) => each.id === id);
  if (!id || !counts) return [];
  return [
    `Format: ${format?.title ?? id}`,
    `Totals: ${totalsInWords({ totals: counts }, format)}`,
    ...(controlNumber ? [`Control number: ${controlNumber} (fedfile's, not Treasury's)`] : []),
  ];
}

export function faults({ faults: kept, format, findingCounts = {} }: SubmissionRecord): string[] {
  const shown = kept ?? commonFaults({ format: format ?? null, findingCounts, findings: [] });
  if (shown.length === 0) return [];
  const lines = shown.flatMap(({ id, code, effect, summary, fix, count }, at) => [
    `${at + 1}. ${code ? `${code} (${id})` : id}, ${count === 1 ? 'once' : `${grouped(count)} times`}: ${EFFECTS[effect]}`,
    `   Rule: ${summary}`,
    `   Fix: ${fix}`,
  ]);
  const others = Object.keys(findingCounts).length - shown.length;
  const more = others > 0 ? `, and has ${counted(others, 'other kind')} of finding` : '';
  return headed('What to fix', [...lines, `report.html shows where each one is${more}.`]);
}

function reconciled({ read, written, leftOut }: Reconciliation): string {
  const part = ({ items, amount }: PaymentTotals): string => `${counted(items, 'payment')}, ${dollars(amount)}`;
  return `Read: ${part(read)}. Written: ${part(written)}. Left out: ${part(leftOut)}.`;
}

function conversionLines(target: string, output?: Output, summary?: ConversionSummary): string[] {
  if (summary?.made === false) return [`${target}: NOT MADE. conversions.json says why.`];
  const names = output ? [...output.files, ...(output.more > 0 ? [`${grouped(output.more)} more`] : [])] : ['made'];
  if (names.length === 0) return [];
  const details = [
    summary?.reconciliation && reconciled(summary.reconciliation),
    output?.remainder && `The remainder alone. ${reconciled(output.remainder)}`,
    summary?.warnings && `Read the ${counted(summary.warnings, 'warning')} in conversions.json before you use it.`,
  ];
  return [`${target}: ${listed(names, 'and')}`, ...indented(details.flatMap((line) => line || []))];
}

export function files({
  settlement,
  outputs = [],
  conversions = [],
  paymentFileMade,
  format,
}: SubmissionRecord): string[] {
  const { wanted = [], targets = [] } = settlement ?? {};
  const lines = [...new Set([...wanted, ...targets])].flatMap((target) => {
    const isIt = (one: { target: string }): boolean => one.target === target;
    return conversionLines(target, outputs.find(isIt), conversions.find(isIt));
  });
  if (lines.length === 0) return ['No file was made from it, other than the reports.'];
  const needsOurFile = settlement?.makesPaymentFile || registry.some(({ id, isDraft }) => id === format && isDraft);
  const hasNone = !paymentFileMade && !conversions.some(({ target, made }) => made && wanted.includes(target));
  return headed('Files made', [...lines, ...(needsOurFile && hasNone ? ['No payment file was made.'] : [])]);
}

/** The statuses that the schedules have, each with its schedules. */
export function byStatus(schedules: readonly ScheduleStatus[]): [words: string, ScheduleStatus[]][] {
  return Object.entries(CERTIFICATIONS)
    .map(([status, words]): [string, ScheduleStatus[]] => [words, schedules.filter((one) => one.status === status)])
    .filter(([, some]) => some.length > 0);
}

export function certification(schedules: readonly ScheduleStatus[]): string[] {
  const groups = byStatus(schedules);
  const counts = groups.map(([words, { length }]) => `${counted(length, 'schedule')} ${words}`);
  const shown = groups.flatMap(([, some]) => some).slice(0, SCHEDULES_SHOWN);
  const more = schedules.length - shown.length;
  return headed(`Certification: ${counts.join(', ')}`, [
    ...shown.map(({ message }) => message),
    ...(more > 0 ? [`"fedfile status" lists the other ${grouped(more)}.`] : []),
  ]);
}

export function whereabouts(record: SubmissionRecord, bucket: string): string[] {
  if (!record.reported) return [];
  return headed('Where to find the report and the files', [
    `s3://${bucket}/${resultKey(record)}`,
    "Open report.html there, or this submission in fedfile's console.",
  ]);
}

export function identity({ id, sender, uploadedAt }: SubmissionRecord): string[] {
  return [
    `Submission ${id}, from ${sender}, uploaded on ${uploadedAt.slice(0, 10)} at ${uploadedAt.slice(11, 16)} UTC.`,
  ];
}
