import { registry } from '../../core/engine/index.js';
import type { Report } from '../../core/findings/index.js';
import { renderText } from '../../core/report/index.js';
import { dollars, grouped, printable } from '../../core/values/index.js';
import { tableLines } from '../../core/write/index.js';
import type { Mail } from '../../functions/mail/mail.js';
import { factLines, repeatLines } from '../../functions/notices/wording.js';
import type { HistoryEvent, Submission } from '../../functions/submissions/submission.js';
import { paintFor, reportStyle } from '../terminal.js';

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

export function reportText(report: Report): string {
  const format = registry.find(({ id }) => id === report.format);
  return renderText(report, format, reportStyle()).trimEnd();
}

export function mailText({ subject, text }: Mail): string {
  const lines = text.trimEnd().split('\n');
  return [paintFor(process.stdout)('strong', `Mail: ${subject}`), ...lines.map((line) => line && `  ${line}`)].join(
    '\n',
  );
}

export function submissionText(submission: Submission, history: readonly HistoryEvent[] = []): string {
  const { id, key, status, cause } = submission;
  const isVerdict = status === 'accepted' || status === 'partial' || status === 'rejected';
  const events = history.map(({ at, event, message }) => `${at}  ${event.padEnd(13)}  ${printable(message)}`);
  return [
    `${printable(key)}: ${paintFor(process.stdout)(isVerdict ? status : 'strong', status.toUpperCase())}`,
    ...indented(cause ? [`The gateway could not finish, through no fault of the file. ${printable(cause)}`] : []),
    ...indented([...repeatLines(submission), ...factLines(id, submission)]),
    ...(events.length > 0 ? ['', 'History', ...indented(events)] : []),
  ].join('\n');
}

/** A row for each submission, and under it a line for each schedule's certification. */
export function listText(submissions: readonly Submission[]): string {
  const columns = ['Submission', 'Uploaded (UTC)', 'Status', 'Format', 'Items', 'Amount', 'Control', 'Key'];
  const rows = submissions.map(({ id, uploadedAt, status, format, totals, controlNumber = '', key }) => {
    const counts = format && totals ? [grouped(totals.items), dollars(totals.amount)] : ['', ''];
    return [id, uploadedAt.slice(0, 19).replace('T', ' '), status, format ?? '', ...counts, controlNumber, key];
  });
  const [heading = '', ...lines] = tableLines({ title: 'Submissions', columns, rows });
  const schedulesOf = (at: number): string[] =>
    (submissions[at]?.schedules ?? []).map(({ message }) => printable(message));
  return [heading, ...lines.flatMap((line, at) => [line, ...indented(schedulesOf(at))])].join('\n');
}
