import { span } from '../filing.js';

/** Quarter 4 is the annual filing. */
export const PERIODS = span(2018, 2027).flatMap((year) =>
  (year < 2020 ? [4] : [4, (year % 3) + 1]).map((quarter) => ({ year, quarter })),
);

export const periodName = ({ year, quarter }) => `${year}-Q${quarter}`;

/**
 * Spells out changes to a line. A list of values gives one line for each, and a key such as '20-23' or '13 14'
 * gives one line for each of those fields.
 */
export function spelledOut(changes) {
  return [changes].flat(Number.POSITIVE_INFINITY).flatMap((change) =>
    Object.entries(change).reduce(
      (lines, [key, values]) => {
        const numbers = key.split(' ').flatMap((run) => span(Number.parseInt(run, 10), Number(run.split('-').at(-1))));
        return lines.flatMap((line) =>
          numbers.flatMap((number) => [values].flat().map((value) => ({ ...line, [number]: value }))),
        );
      },
      [{}],
    ),
  );
}

/** Each of `changes`, on top of each of `given`. */
export const given = (common, ...changes) =>
  spelledOut(common).flatMap((line) => spelledOut(changes).map((change) => ({ ...line, ...change })));

/**
 * A table's row is `[rule, passes, fails, details]`. The details say when it holds: `from`, `until`, `only` and
 * `notInQuartersOf`. `as` names the rule that is reported in its place, because the platform stops there first.
 */
export function casesOf(table) {
  return table.map(([rule, passes, fails, details]) => ({ rule, passes, fails, ...details }));
}

export function holdsIn({ from = 2018, until = 2027, only, notInQuartersOf = [] }, { year, quarter }) {
  if (year < from || year > until) return false;
  return quarter === 4 ? only !== 'quarterly' : only !== 'annual' && !notInQuartersOf.includes(year);
}
