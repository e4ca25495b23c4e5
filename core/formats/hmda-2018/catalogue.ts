import type { Rule } from '../../findings/rule.js';
import { groupBy } from '../../values/groups.js';
import { listed } from '../../values/words.js';
import { editsOf } from './edits/index.js';
import { range } from './language/test.js';
import { ANNUAL, FIRST_QUARTERLY_YEAR, FIRST_YEAR, LAST_YEAR, type Period } from './period.js';
import { LoanId } from './read/uli.js';
import { ruleOf, rules } from './rules.js';

/** Such as `2018 to 2024 and 2027`. */
function yearsInWords(years: readonly number[]): string {
  const firsts = years.filter((year) => !years.includes(year - 1));
  const lasts = years.filter((year) => !years.includes(year + 1));
  return listed(
    firsts.map((first, run) => (first === lasts[run] ? `${first}` : `${first} to ${lasts[run]}`)),
    'and',
  );
}

function periodsInWords(periods: readonly Period[]): string {
  const yearsOf = (isAnnual: boolean): number[] =>
    [...new Set(periods.filter(({ quarter }) => (quarter === ANNUAL) === isAnnual).map(({ year }) => year))].sort();
  const [annual, quarterly] = [yearsOf(true), yearsOf(false)];
  if (annual.length === 0) return `quarters of ${yearsInWords(quarterly)}`;
  const without = annual.filter((year) => year >= FIRST_QUARTERLY_YEAR && !quarterly.includes(year));
  const besides = quarterly.filter((year) => !annual.includes(year));
  const but = without.length > 0 ? `, but not quarters of ${yearsInWords(without)}` : '';
  return `${yearsInWords(annual)}${but}${besides.length > 0 ? `, and quarters of ${yearsInWords(besides)}` : ''}`;
}

/** Each edit as the period has it. */
export function rulesIn(period: Period): Rule[] {
  const facts = { period, year: period.year, named: {}, loanId: new LoanId() };
  return Object.values(editsOf).flatMap((some) => some(facts).map((edit) => ruleOf(edit, '')));
}

let all: Rule[] | undefined;

/** Every rule, with one variant for each way that the years word it, the newest first. It is made on first use. */
export function catalogue(): Rule[] {
  if (all) return all;
  const periods = range(FIRST_YEAR, LAST_YEAR)
    .reverse()
    .flatMap((year) => (year < FIRST_QUARTERLY_YEAR ? [ANNUAL] : [ANNUAL, 1]).map((quarter) => ({ year, quarter })));
  const uses = periods.flatMap((period) => rulesIn(period).map((rule) => ({ rule, period })));
  const variants = [...groupBy(uses, ({ rule }) => `${rule.id} ${rule.category} ${rule.summary}`).values()].map(
    (group) => {
      const { rule } = group[0];
      return { ...rule, source: `${rule.source}${periodsInWords(group.map(({ period }) => period))}` };
    },
  );
  const place = ({ id, code }: Rule): string => `${code ? 'SVQ'.indexOf(code.charAt(0)) : 3} ${id}`;
  all = [...Object.values(rules), ...variants.sort((one, other) => place(one).localeCompare(place(other), 'en'))];
  return all;
}
