import { groupBy } from '../../../values/groups.js';
import { capitalized, listed } from '../../../values/words.js';
import type { Row } from '../read/row.js';
import { subjectsInWords, type Test } from './test.js';

type Tests = (Test | readonly Test[])[];

/** "If all of `conditions` hold, each of `demands` must." */
export interface Clause {
  readonly conditions: readonly Test[];
  readonly demands: readonly Test[];
}

export function when(...conditions: Tests): { expect(...demands: Tests): Clause } {
  return { expect: (...demands) => ({ conditions: conditions.flat(), demands: demands.flat() }) };
}

export function always(...demands: Tests): Clause {
  return when().expect(...demands);
}

/** The guide's "and the reverse must be true". */
export function bothWays(one: Test, other: Test): Clause[] {
  return [when(one).expect(other), when(other).expect(one)];
}

/** The periods in which an edit runs. Without any of these, it runs in all. */
export interface Periods {
  readonly from?: number;
  readonly until?: number;
  readonly only?: 'annual' | 'quarterly';
  readonly notInQuartersOf?: readonly number[];
}

export interface Details extends Periods {
  /** These two replace the words that the clauses give. */
  readonly summary?: string;
  readonly fix?: string;
  /** A fix for the row at hand, where there is a better one than the edit's. */
  readonly fixFor?: (row: Row) => string | undefined;
  /** What it lacks in this run, for all or part of its work. Completes "It needs …". */
  readonly needs?: string;
  /** It is judged even on a field that another edit has failed, since the CFPB's test files expect both. */
  readonly comesBeside?: boolean;
}

/** One edit, or one numbered condition of an edit. Without clauses, it is judged elsewhere than on one row. */
export interface Edit extends Details {
  /** The CFPB's, such as `V613-2`. */
  readonly code: string;
  readonly clauses: readonly Clause[];
  /** The field that fails it is wrong whatever the others hold, and so feeds no further edit. */
  readonly vouches?: boolean;
  /** The platform takes what fails it, although the guide does not. */
  readonly isGuideOnly?: boolean;
}

/** An edit that compares fields, or a quality edit. */
export function edit(code: string, clauses: Clause | Clause[], details: Details = {}): Edit {
  return { ...details, code, clauses: [clauses].flat() };
}

/** An edit that says which values a field may have. These run first. */
export function valid(code: string, clauses: Clause | Clause[], details: Details = {}): Edit {
  return { ...edit(code, clauses, details), vouches: true };
}

/** The part of an edit's text that the platform does not enforce. It only warns. */
export function guideOnly(code: string, clauses: Clause | Clause[], details: Details = {}): Edit {
  return { ...edit(code, clauses, details), isGuideOnly: true };
}

/** An edit that can never be reached, because the platform's parser refuses whatever would fail it. */
export function byFormatting(code: string, demand: string): Edit {
  const summary = `${demand} The platform reports any other value as a formatting error.`;
  return edit(code, [], { summary, fix: 'Correct the field that the formatting error names.' });
}

/** Tests that differ only in their field are worded together. */
export function testsInWords(tests: readonly Test[], verb: 'is' | 'must' | 'should'): string {
  const groups = groupBy(tests, ({ state, isNegated }) => `${isNegated} ${state}`);
  const phrases = [...groups.values()].map((group) => {
    const { state, isNegated } = group[0];
    const not = isNegated ? ' not' : '';
    const subjects = group.map(({ subject }) => subject);
    const predicate = verb === 'is' ? `${group.length > 1 ? 'are' : 'is'}${not}` : `${verb}${not} be`;
    return `${subjectsInWords(subjects, 'and')} ${predicate} ${state}`;
  });
  const hasLists = phrases.some((phrase) => / (and|or) /.test(phrase));
  return hasLists && phrases.length > 1 ? phrases.join(', and ') : listed(phrases, 'and');
}

export function clauseInWords({ conditions, demands }: Clause, code: string): string {
  const demand = testsInWords(demands, code.startsWith('Q') ? 'should' : 'must');
  return conditions.length > 0 ? `If ${testsInWords(conditions, 'is')}, then ${demand}.` : `${capitalized(demand)}.`;
}
