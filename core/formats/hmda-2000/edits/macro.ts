import type { Findings } from '../../../findings/findings.js';
import type { ReportTable } from '../../../findings/report.js';
import type { Rule } from '../../../findings/rule.js';
import { decimal, grouped } from '../../../values/money.js';
import type { Totals, YearTotals } from '../check/totals.js';
import { edits } from '../rules.js';

/** Q011 and Q028 apply from this many applications or loans. */
const COMPARED_FROM = 500;
/** With more respondents, the table keeps only the shares that are over their thresholds. */
const MOST_RESPONDENTS_SHOWN = 20;
const MOST_ROWS = 1000;

/** One macro edit's result. */
interface Measure {
  readonly rule: Rule;
  readonly what: string;
  readonly counts: string;
  readonly share: string;
  readonly threshold: string;
  readonly result: 'passes' | 'review' | 'does not apply' | 'not checked';
}

/** To two places, rounded half up, for showing only: each verdict compares whole numbers. */
function percent(part: bigint, whole: bigint): string {
  return whole === 0n ? '' : `${decimal((part * 20_000n + whole) / (whole * 2n))}%`;
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function verdict(applies: boolean, passes: boolean): Measure['result'] {
  if (!applies) return 'does not apply';
  return passes ? 'passes' : 'review';
}

function atMost(rule: Rule, what: string, part: number, whole: number, most: number): Measure {
  return {
    rule,
    what,
    counts: `${grouped(part)} of ${grouped(whole)}`,
    share: percent(BigInt(part), BigInt(whole)),
    threshold: `at most ${most}%`,
    result: verdict(whole > 0, part * 100 <= whole * most),
  };
}

function changeInApplications({ applications }: Totals, prior?: YearTotals): Measure {
  const about = { rule: edits.Q011, what: 'Change in applications from the prior year', threshold: 'at most 25%' };
  if (!prior) return { ...about, counts: '', share: '', result: 'not checked' };
  const change = Math.abs(applications - prior.applications);
  return {
    ...about,
    counts: `${grouped(applications)} against ${grouped(prior.applications)}`,
    share: percent(BigInt(change), BigInt(prior.applications)),
    result: verdict(Math.max(applications, prior.applications) >= COMPARED_FROM, change * 4 <= prior.applications),
  };
}

function multifamilyShare(totals: Totals): Measure {
  const [count, all] = [BigInt(totals.multifamily), BigInt(totals.applications)];
  const [amount, allAmount] = [totals.multifamilyAmount.total, totals.amount.total];
  return {
    rule: edits.Q015,
    what: 'Multifamily applications',
    counts: `${grouped(count)} of ${grouped(all)}${allAmount > 0n ? `; ${percent(amount, allAmount)} of the dollars` : ''}`,
    share: percent(count, all),
    threshold: 'under 10%, by number or by dollars',
    result: verdict(all > 0n, count * 10n < all || amount * 10n < allAmount),
  };
}

function changeInSales(totals: Totals, prior?: YearTotals): Measure {
  const about = { rule: edits.Q028, what: 'Change in the share of loans sold', threshold: 'under 15%' };
  if (prior?.salable === undefined || prior.sold === undefined) {
    return { ...about, counts: '', share: '', result: 'not checked' };
  }
  const whole = BigInt(totals.salable) * BigInt(prior.salable);
  const change = magnitude(BigInt(totals.sold) * BigInt(prior.salable) - BigInt(prior.sold) * BigInt(totals.salable));
  return {
    ...about,
    counts: `${grouped(totals.sold)} of ${grouped(totals.salable)} against ${grouped(prior.sold)} of ${grouped(prior.salable)}`,
    share: percent(change, whole),
    result: verdict(totals.salable >= COMPARED_FROM && whole > 0n, change * 100n < whole * 15n),
  };
}

function measure(totals: Totals, prior?: YearTotals): Measure[] {
  const { applications } = totals;
  return [
    atMost(
      edits.Q006,
      'Home purchase applications originated',
      totals.homePurchasesOriginated,
      totals.homePurchases,
      95,
    ),
    atMost(edits.Q007, 'Applications approved but not accepted', totals.notAccepted, applications, 15),
    atMost(edits.Q008, 'Applications withdrawn', totals.withdrawn, applications, 30),
    atMost(edits.Q009, 'Applications closed as incomplete', totals.incomplete, applications, 15),
    changeInApplications(totals, prior),
    multifamilyShare(totals),
    atMost(edits.Q016, 'Applications with an income below $10,000', totals.lowIncome, applications, 25),
    atMost(edits.Q023, 'Applications with an MSA of NA', totals.noMsa, applications, 30),
    changeInSales(totals, prior),
  ];
}

/** A respondent whose year has been counted. */
export interface Counted {
  readonly key: string;
  readonly year: number;
  /** As reports show it; empty for a sheet that names no respondent. */
  readonly name: string;
  /** Its transmittal, or its first loan. */
  readonly record: number;
  readonly totals: Totals;
  readonly prior?: YearTotals;
}

/** Runs the macro edits for each respondent, and gives each measured share beside its threshold. */
export function runMacroEdits(respondents: readonly Counted[], findings: Findings): ReportTable[] {
  const isOne = respondents.length === 1;
  const showsAll = respondents.length <= MOST_RESPONDENTS_SHOWN;
  const rows: string[][] = [];
  for (const { name, record, totals, prior } of respondents) {
    for (const { rule, what, counts, share, threshold, result } of measure(totals, prior)) {
      if (result === 'not checked')
        findings.notChecked(rule, "the prior year's totals, from the priorYear table or the gateway");
      if (result === 'review') {
        const message = `${what}: ${share ? `${share} (${counts})` : counts}; it should be ${threshold}.`;
        findings.add(rule, { ...(!isOne && { record, item: name }), found: share || undefined, message });
      }
      if ((showsAll || result === 'review') && rows.length < MOST_ROWS) {
        rows.push([...(isOne ? [] : [name]), rule.code ?? '', what, counts, share, threshold, result]);
      }
    }
  }
  const columns = [...(isOne ? [] : ['Respondent']), 'Edit', 'Measure', 'Counted', 'Share', 'Threshold', 'Result'];
  const title = showsAll ? 'Macro edits' : `Macro edits to review (at most the first ${grouped(MOST_ROWS)})`;
  return rows.length > 0 ? [{ title, columns, rows }] : [];
}
