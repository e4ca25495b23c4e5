import type { IsoDate } from '../../core/values/index.js';
import { counted } from '../../core/values/index.js';
import { senderOf, submissionIdOf } from '../submissions/keys.js';
import { type SubmissionRecord, type Upload, withEvent } from '../submissions/record.js';
import { reopen } from '../submissions/reopen.js';
import { createRecord, getRecord } from '../submissions/store.js';
import type { Task } from './messages.js';
import type { Work } from './work.js';

const NEW_YORK = new Intl.DateTimeFormat('en-US', {
  timeZone: 'America/New_York',
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
});

export function dayInNewYork(moment: string): IsoDate {
  const [month, day, year] = NEW_YORK.format(new Date(moment)).split('/');
  return `${year}-${month}-${day}`;
}

function idOf({ key, versionId, sequencer, uploadedAt, etag }: Upload): string {
  return submissionIdOf(key, versionId ?? `${sequencer ?? uploadedAt}/${etag}`);
}

/** The task's submission, which is put on record if it is new. */
export async function receive({ gateway, today }: Work, task: Task): Promise<SubmissionRecord> {
  if ('submissionId' in task) {
    return reopen(gateway, await getRecord(gateway, task.submissionId), task.afterFailure);
  }
  const { upload } = task;
  const record: SubmissionRecord = {
    ...upload,
    id: idOf(upload),
    sender: senderOf(upload.key),
    day: today?.() ?? dayInNewYork(upload.uploadedAt),
    finished: false,
    revision: 0,
    history: [],
  };
  return createRecord(gateway, withEvent(record, 'received', `Received ${counted(upload.bytes, 'byte')}.`));
}
