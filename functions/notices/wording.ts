import { reconciliationInWords } from '../../core/report/index.js';
import { counted, dollars, grouped, printable } from '../../core/values/index.js';
import type { ConversionSummary, Submission } from '../submissions/submission.js';
import type { Notice } from './notice.js';

/** SNS wants fewer than 100 characters of plain ASCII on one line. */
const LONGEST_SUBJECT = 99;

export function subjectOf({ status, key }: { status: string; key: string }): string {
  const lead = `fedfile ${status.replaceAll('-', ' ')}: `;
  const plain = key
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/gu, '?');
  const room = LONGEST_SUBJECT - lead.length;
  return (lead + (plain.length > room ? `...${plain.slice(3 - room)}` : plain)).trimEnd();
}

function conversionInWords({ target, made, warnings, reconciliation }: ConversionSummary): string {
  if (!made) return `${target} could not be made; conversions.json says why`;
  const warned = warnings > 0 ? `, with ${counted(warnings, 'warning')} in conversions.json` : '';
  return target + warned + (reconciliation ? `: ${reconciliationInWords(reconciliation)}` : '');
}

type Facts = Omit<Submission, 'id' | 'status' | 'finished' | 'format'> & { format?: string | null };

/** What is known of a submission, one labelled line for each fact. */
export function factLines(id: string, facts: Facts): string[] {
  const { totals, format, controlNumber, findingCounts = {} } = facts;
  const findings = Object.entries(findingCounts).map(([rule, count]) => `${rule} (${grouped(count)})`);
  const rows: [string, string | undefined | null][] = [
    ['Submission', id],
    ['Sender', facts.sender],
    ['Uploaded', facts.uploadedAt],
    ['Format', format],
    ['Totals', format && totals && `${counted(totals.items, 'item')}, ${dollars(totals.amount)}`],
    ['Control number', controlNumber && `${controlNumber} (fedfile's, not Treasury's)`],
    ['Findings', findings.join(', ')],
    ['Supersedes', facts.supersedes?.join(', ')],
    ['Superseded by', facts.supersededBy],
    ...(facts.schedules ?? []).map(({ message }): [string, string] => ['Certification', message]),
    ...(facts.conversions ?? []).map((made): [string, string] => ['Conversion', conversionInWords(made)]),
    ['Results', facts.results],
  ];
  return rows.flatMap(([label, value]) => (value ? [`${`${label}:`.padEnd(16)}${printable(value)}`] : []));
}

/** The warnings of repeated, changed and stranded payments, and which file to send. They come before all else. */
export function repeatLines({ repeatedPayments, cautions = [], conversions = [] }: Facts): string[] {
  const warnings = [...(repeatedPayments ? [repeatedPayments] : []), ...cautions].map(
    ({ message }) => `WARNING: ${message}`,
  );
  return [...warnings, ...conversions.flatMap(({ send }) => send ?? [])].map(printable);
}

export function noticeLines(notice: Omit<Notice, 'text'>): string[] {
  const facts = notice.event === 'certification' ? { ...notice, schedules: [] } : notice;
  return [
    `${printable(notice.key)}: ${notice.status.replaceAll('-', ' ').toUpperCase()}`,
    ...(notice.event === 'delivered' ? repeatLines(notice) : []),
    printable(notice.message),
    ...factLines(notice.submissionId, facts),
  ];
}
