import type { Fault, Place, Rule } from '../findings/rule.js';
import { dollars, grouped } from '../values/money.js';
import { listed } from '../values/words.js';
import type { ScheduleFacts } from './claim.js';
import { makeupDifference } from './makeup.js';
import { claimRules } from './rules.js';
import { plainScheduleNumber } from './schedule.js';

export interface Breach {
  readonly rule: Rule;
  readonly fault: Fault;
}

const NAMED_TAS_DIFFERENCES = 5;

/** Names both values of whatever stops the summary from certifying the schedule; undefined when it certifies. */
export function mismatchOf(summary: ScheduleFacts, schedule: ScheduleFacts): string | undefined {
  const differences: string[] = [];
  if (summary.amount !== schedule.amount) {
    differences.push(
      `the summary's amount is ${dollars(summary.amount)} but the payment file's is ${dollars(schedule.amount)}`,
    );
  }
  if (summary.items !== schedule.items) {
    differences.push(
      `the summary's count is ${grouped(summary.items)} but the payment file's is ${grouped(schedule.items)}`,
    );
  }
  if (differences.length === 0) return undefined;
  return `For schedule ${plainScheduleNumber(schedule.number)} of ALC ${schedule.alc}, ${listed(differences, 'and')}.`;
}

function tasBetcDifference(summary: ScheduleFacts, schedule: ScheduleFacts): string | undefined {
  const differences: string[] = [];
  for (const key of new Set([...Object.keys(summary.tasBetc), ...Object.keys(schedule.tasBetc)])) {
    const [certified, paid] = [summary.tasBetc[key] ?? '0.00', schedule.tasBetc[key] ?? '0.00'];
    if (certified === paid) continue;
    const name = key.split('-').filter(Boolean).join('-');
    differences.push(`${name} has ${dollars(certified)} in the summary and ${dollars(paid)} in the payment file`);
  }
  if (differences.length === 0) return undefined;
  const more = differences.length - NAMED_TAS_DIFFERENCES;
  const named = differences.slice(0, NAMED_TAS_DIFFERENCES).join('; ');
  return `TAS-BETC totals of schedule ${plainScheduleNumber(schedule.number)} differ: ${named}${more > 0 ? `; and ${more} more` : ''}.`;
}

/** The summary's findings against its schedule. Different totals make the TAS-BETC totals differ too, so those wait. */
export function compareSummary(summary: ScheduleFacts, schedule: ScheduleFacts, place: Place): Breach[] {
  const mismatch = mismatchOf(summary, schedule);
  if (mismatch) return [{ rule: claimRules.summaryMismatch, fault: { ...place, message: mismatch } }];
  const kind = makeupDifference(summary.makeup, schedule.makeup);
  const differences = [
    [
      claimRules.summaryKind,
      kind && `For schedule ${plainScheduleNumber(schedule.number)} of ALC ${schedule.alc}, ${kind}.`,
    ],
    [claimRules.summaryTasBetc, tasBetcDifference(summary, schedule)],
  ] as const;
  return differences.flatMap(([rule, message]) => (message ? [{ rule, fault: { ...place, message } }] : []));
}
