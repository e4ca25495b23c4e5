import { PublishCommand } from '@aws-sdk/client-sns';
import { printable } from '../../core/values/index.js';
import type { Gateway } from '../gateway.js';
import type { TOPIC } from '../resources.js';
import { type SubmissionRecord, viewOf } from '../submissions/record.js';
import { type Notice, SCHEDULES_PER_NOTICE } from './notice.js';
import { noticeLines, subjectOf } from './wording.js';

type News = Pick<Notice, 'noticeId' | 'event' | 'status' | 'at' | 'message' | 'schedules'>;

/** A key may hold these two characters, and SQS takes no message that does. In JSON the escape means the same. */
export function sendable(text: string): string {
  return text.replaceAll('\ufffe', '\\ufffe').replaceAll('\uffff', '\\uffff');
}

export async function publish({ clients, names }: Gateway, record: SubmissionRecord, news: News): Promise<void> {
  const { schedules = [], ...rest } = news;
  const view = viewOf(record, names.results, schedules.slice(0, SCHEDULES_PER_NOTICE));
  const { id, finished: _, ...facts } = view;
  // Certification is announced before the report is written, and must still reach those who filter on the format.
  const format = record.format ?? null;
  const data = { schemaVersion: 1, submissionId: id, ...facts, format, ...rest } as const;
  const notice: Notice = { text: noticeLines(data), ...data };
  const attributes: Record<(typeof TOPIC.attributes)[number], string> = {
    status: notice.status,
    sender: sendable(printable(notice.sender)),
    format: format ?? 'unknown',
    event: notice.event,
  };
  await clients.sns.send(
    new PublishCommand({
      TopicArn: names.topic,
      Subject: subjectOf(notice),
      Message: sendable(JSON.stringify(notice, null, 2)),
      MessageAttributes: Object.fromEntries(
        Object.entries(attributes).map(([name, StringValue]) => [name, { DataType: 'String', StringValue }]),
      ),
    }),
  );
}
