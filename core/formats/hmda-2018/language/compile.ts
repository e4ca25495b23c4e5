import type { Row } from '../read/row.js';
import type { Clause } from './edit.js';
import type { RowFunction, Test } from './test.js';

type Bind = (holds: RowFunction) => string;

/** The engine optimises only functions of modest size, and inlines only so much into each. */
const CLAUSES_PER_FUNCTION = 24;

/** Makes a function from statements over `row`, its values `v` and the other `parameters`. No user's text gets in. */
export function compiled<Compiled>(parameters: string, write: (bind: Bind) => string): Compiled {
  const bound: RowFunction[] = [];
  const body = write((holds) => `holds${bound.push(holds) - 1}`);
  const names = bound.map((_, index) => `holds${index}`);
  return new Function(...names, `return (row, ${parameters}) => { const v = row.values; ${body} };`)(...bound);
}

export function allHold(tests: readonly Test[], bind: Bind): string {
  return tests.map(({ code }) => code(bind)).join(' && ') || 'true';
}

/** Writes the number of each clause that a row fails into `hits`, from `count` on, and returns the new count. */
export type Sieve = (row: Row, hits: Uint16Array, count: number) => number;

export function sievesOf(clauses: readonly Clause[]): Sieve[] {
  const sieves: Sieve[] = [];
  for (let first = 0; first < clauses.length; first += CLAUSES_PER_FUNCTION) {
    const statements = (bind: Bind): string[] =>
      clauses
        .slice(first, first + CLAUSES_PER_FUNCTION)
        .map(
          ({ conditions, demands }, step) =>
            `if (${allHold(conditions, bind)} && !(${allHold(demands, bind)})) hits[count++] = ${first + step};`,
        );
    sieves.push(compiled('hits, count', (bind) => `${statements(bind).join('\n')} return count;`));
  }
  return sieves;
}

/** Lists the tests that do not hold of a row. */
export function unmetOf(tests: readonly Test[]): (row: Row) => Test[] {
  const unmet = compiled<(row: Row, tests: readonly Test[], found: Test[]) => Test[]>('tests, found', (bind) => {
    const statements = tests.map(({ code }, index) => `if (!(${code(bind)})) found.push(tests[${index}]);`);
    return `${statements.join('\n')} return found;`;
  });
  return (row) => unmet(row, tests, []);
}
