import type { Breach } from '../../../core/claims/index.js';
import type { Caution } from '../../submissions/submission.js';

/** A finding, and the earlier submission that it is about. */
export interface Warned extends Breach {
  readonly submissionId: string;
}

/** As many as a record and a notice have room for. The report has them all. */
const MOST_KEPT = 20;

export function cautionsOf(warned: readonly Warned[]): Caution[] | undefined {
  const kept = warned.slice(0, MOST_KEPT);
  const cautions = kept.map(({ rule, fault, submissionId }) => ({
    rule: rule.id,
    submissionId,
    message: fault.message,
  }));
  return cautions.length > 0 ? cautions : undefined;
}
