import { type Breach, compareSummary } from '../claims/certification.js';
import type { Claim, ScheduleFacts } from '../claims/claim.js';
import { incompleteBreaches, repeatsBreach } from '../claims/repeats/finding.js';
import { claimRules } from '../claims/rules.js';
import type { Companion } from '../format/format.js';
import { amend, type Checked, reread } from './check.js';
import { paymentIndexOf } from './repeats.js';

/** Holds files that are checked together against each other, as the gateway's ledger would if they came in this order. */
export async function crossCheck(files: readonly Checked[]): Promise<Checked[]> {
  return withCertification(files.length > 1 ? await withRepeats(await withComparisons(files)) : files);
}

function companionOf(file: Checked): Companion | [] {
  return file.tally
    ? { name: file.source.path ?? file.source.name, tally: file.tally, read: (reader) => reread(file, reader) }
    : [];
}

async function withComparisons(files: readonly Checked[]): Promise<Checked[]> {
  const results: Checked[] = [];
  for (const file of files) {
    const [own] = [file].flatMap(companionOf);
    const others = files.filter((other) => other !== file && other.format === file.format).flatMap(companionOf);
    const compared = own && others.length > 0 ? await file.format?.compare?.(own, others) : undefined;
    if (own && compared) {
      const { breaches, settles, tables = [], printouts } = compared;
      const notChecked = file.report.notChecked.filter(({ rule }) => rule !== settles.id);
      const report = { ...file.report, tables: [...tables], notChecked };
      results.push(amend({ ...file, report, tally: { ...own.tally, tables, printouts } }, breaches));
    } else results.push(file);
  }
  return results;
}

async function withRepeats(files: readonly Checked[]): Promise<Checked[]> {
  const standing: { name: string; digests: Uint32Array }[] = [];
  const compared: Checked[] = [];
  for (const file of files) {
    const settings = file.options.profile?.repeatedPayments;
    if (settings?.effect === 'off') return [...files];
    const index = await paymentIndexOf(file);
    const holders = [];
    for (const { name, digests } of standing) {
      const matches = await index.match([digests]);
      if (matches.size > 0) holders.push({ name, items: matches.size, matches });
    }
    const breaches = incompleteBreaches(index);
    if (holders.length > 0) {
      breaches.push(repeatsBreach(index.repeatsOf(holders.map(({ matches }) => matches)), holders, settings));
    }
    const amended = amend(file, breaches);
    if (amended.report.status !== 'rejected')
      standing.push({ name: file.source.path ?? file.source.name, digests: index.digests });
    compared.push(amended);
  }
  return compared;
}

function withCertification(files: readonly Checked[]): Checked[] {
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
