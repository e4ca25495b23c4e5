import { type Breach, compareSummary } from '../claims/certification.js';
import type { Claim, ScheduleFacts } from '../claims/claim.js';
import { claimRules } from '../claims/rules.js';
import { amend, type Checked } from './check.js';

/** Holds files that are checked together against each other, as the gateway's ledger would. */
export function crossCheck(files: readonly Checked[]): Checked[] {
  const schedules = new Map<string, ScheduleFacts>();
  for (const claim of files.flatMap(standingClaims)) {
    if (claim.kind === 'use' && claim.awaitsCertification && !schedules.has(claim.key)) {
      schedules.set(claim.key, claim.awaitsCertification);
    }
  }
  return files.map((file) => {
    const summaries = (file.tally?.claims ?? []).filter((claim) => claim.kind === 'summary');
    const breaches = summaries.flatMap(({ key, facts, place }): Breach[] => {
      const schedule = schedules.get(key);
      return schedule ? compareSummary(facts, schedule, place) : [];
    });
    if (summaries.length === 0 || !summaries.every(({ key }) => schedules.has(key))) return amend(file, breaches);
    const notChecked = file.report.notChecked.filter(({ rule }) => rule !== claimRules.summaryMismatch.id);
    return amend({ ...file, report: { ...file.report, notChecked } }, breaches);
  });
}

function standingClaims({ report, tally }: Checked): readonly Claim[] {
  return report.status === 'rejected' ? [] : (tally?.claims ?? []);
}
