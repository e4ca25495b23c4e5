import type { Checked } from '../../core/engine/index.js';
import type { Gateway } from '../gateway.js';
import { digestOf } from '../submissions/keys.js';
import type { FileKind, SubmissionRecord } from '../submissions/record.js';
import { readSchedules } from './schedules.js';

const MOST_SUBJECTS = 500;

function kindWith(isSummary: boolean, names: readonly string[]): FileKind {
  const distinct = [...new Set(names)];
  const subjects = distinct.length > MOST_SUBJECTS ? [] : distinct.map((name) => digestOf(name).slice(0, 12));
  return { isSummary, subjects };
}

export function kindOf({ tally }: Checked): FileKind {
  const summaries = (tally?.claims ?? []).filter((claim) => claim.kind === 'summary');
  return kindWith(summaries.length > 0, [
    ...summaries.map(({ facts }) => facts.alc),
    ...(tally?.schedules ?? []).flatMap(({ alc }) => alc || []),
    ...(tally?.journalAdditions ?? []).map(({ key }) => key),
  ]);
}

async function storedKindOf(gateway: Gateway, record: SubmissionRecord): Promise<FileKind> {
  if (record.settlement?.kind) return record.settlement.kind;
  const schedules = await readSchedules(gateway, record);
  return kindWith(
    schedules.some(({ role }) => role === 'summary'),
    schedules.map(({ alc }) => alc),
  );
}

/** Whether either file could be a correction of the other: of one format and kind, with an ALC or journal in common. */
export async function isAlike(
  gateway: Gateway,
  { format, kind }: { format?: string; kind: FileKind },
  record: SubmissionRecord,
): Promise<boolean> {
  if (format !== record.format) return false;
  const { isSummary, subjects } = await storedKindOf(gateway, record);
  const isUnknown = subjects.length === 0 || kind.subjects.length === 0;
  return isSummary === kind.isSummary && (isUnknown || subjects.some((subject) => kind.subjects.includes(subject)));
}
