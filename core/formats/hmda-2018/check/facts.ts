import type { Run } from '../../../format/format.js';
import type { Facts } from '../edits/facts.js';
import { ANNUAL, editYearOf, FIRST_QUARTERLY_YEAR, LAST_YEAR, type Period, periodNamed } from '../period.js';
import { LoanId } from '../read/uli.js';
import { type Census, changeBetween, loadCensus, NEW_CONNECTICUT, NEW_TRACTS } from '../reference/census.js';
import { rules } from '../rules.js';
import type { HmdaSite } from '../settings.js';

/** The quarters of 2021 came before that year's table, and used the one of 2019. */
function censusYearOf({ year, quarter }: Period): number {
  return year === 2021 && quarter !== ANNUAL ? 2019 : year;
}

function noteCensusYear({ year: given }: Census, wanted: number, { findings }: Run): void {
  if (given === undefined || given === wanted) return;
  const risk = {
    none: '',
    connecticut: ` Connecticut's counties and tracts changed in ${NEW_CONNECTICUT}.`,
    all: ` The tracts were redrawn for ${NEW_TRACTS}, so the findings on tracts cannot be trusted.`,
  }[changeBetween(given, wanted)];
  findings.add(rules.censusYear, { message: `The census table is that of ${given}, not ${wanted}.${risk}` });
}

/** What is known before the lines are checked. The user's word on the period goes before the file's own. */
export async function factsOf(own: Partial<Period>, run: Run): Promise<Facts> {
  const { hmda } = run.profile as HmdaSite;
  const named = periodNamed(run.namedVersion ?? hmda?.period);
  const year = named.year ?? own.year ?? Number(run.version);
  const isQuarter = year >= FIRST_QUARTERLY_YEAR && [1, 2, 3].includes(own.quarter ?? ANNUAL);
  const period = { year, quarter: named.quarter ?? (isQuarter ? (own.quarter as number) : ANNUAL) };
  if (year > LAST_YEAR) {
    run.findings.add(rules.laterYear, {
      message: `The edits of ${year} are not known, so those of ${LAST_YEAR} were run.`,
    });
  }
  const census = await loadCensus(censusYearOf(period), run.tables);
  if (census) noteCensusYear(census, censusYearOf(period), run);
  return { period, year: editYearOf(period), named, census, lenders: hmda?.lenders, loanId: new LoanId() };
}
