import { printable } from '../../core/values/index.js';
import { subjectOf } from '../notices/wording.js';
import type { RecordedEvent, SubmissionRecord } from '../submissions/record.js';
import type { ScheduleStatus } from '../submissions/submission.js';
import type { Mail } from './mail.js';
import * as say from './sections.js';

type Section = readonly string[];

/** Every line is made printable here, so a file's name can start no line of its own. */
function mailOf(record: SubmissionRecord, status: string, bucket: string, sections: readonly Section[]): Mail {
  const { id, key, sender } = record;
  const all = [...sections, say.whereabouts(record, bucket), say.identity(record)];
  const text = all.filter(({ length }) => length > 0).map((lines) => lines.map(printable).join('\n'));
  return { submissionId: id, sender, subject: subjectOf({ status, key }), text: `${text.join('\n\n')}\n` };
}

/** Mail may wait in its queue, and must not then pass for how things stand. */
function since(record: SubmissionRecord, { event, status }: RecordedEvent): string[] {
  if (record.ended && record.ended !== status) {
    const by = record.ended === 'superseded' && record.supersededBy ? ` by submission ${record.supersededBy}` : '';
    return [`WARNING: It has since been ${record.ended}${by}. Read the later mail before you send any of its files.`];
  }
  return event === 'failed' && !record.cause && !record.ended ? ['It has since been run again.'] : [];
}

function leftBehind({ paymentFileMade, cancelled, settlement }: SubmissionRecord): string[] {
  // A worksheet's payments stay recorded as paid, so its file is the only one that will ever pay them.
  const isVoid = paymentFileMade && (cancelled || !settlement?.permanent);
  return isVoid ? ['The payment files that were made from it are still among its results. Do not send them.'] : [];
}

/** `record` is the submission as it stands now. */
export function eventMail(
  record: SubmissionRecord,
  event: RecordedEvent,
  bucket: string,
  schedules: readonly ScheduleStatus[] = [],
): Mail {
  const status = record.ended ?? event.status;
  const verdict = [`${record.key}: ${event.status.toUpperCase()}`, event.message, ...since(record, event)];
  if (event.event !== 'delivered') {
    const sequel = event.event === 'failed' ? say.replaced(record) : leftBehind(record);
    return mailOf(record, event.event, bucket, [[...verdict, ...sequel], say.totals(record)]);
  }
  const warnings = say.warnings(record);
  return mailOf(record, warnings.length > 0 ? `${status}, with a WARNING` : status, bucket, [
    [...verdict, ...say.replaced(record)],
    warnings,
    say.fileToSend(record),
    say.totals(record),
    say.faults(record),
    say.files(record),
    say.certification(schedules),
  ]);
}

export function certificationMail(
  record: SubmissionRecord,
  bucket: string,
  schedules: readonly ScheduleStatus[],
): Mail {
  const statuses = say.byStatus(schedules).map(([words]) => words);
  const isPartly = statuses.includes('certified') && statuses.length > 1 && !statuses.includes('mismatched');
  const status = isPartly ? 'partly certified' : (statuses[0] ?? '');
  return mailOf(record, status, bucket, [
    [`${record.key}: ${status.toUpperCase()}`, 'The certification of its schedules has changed.'],
    say.totals(record),
    say.certification(schedules),
  ]);
}
