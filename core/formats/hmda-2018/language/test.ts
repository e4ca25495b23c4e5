import type { Column } from '../../../format/delimited/columns.js';
import { listed } from '../../../values/words.js';
import type { Row } from '../read/row.js';
import { isText, type Kind, LEAST_NUMBER, valueInWords } from '../records/kinds.js';

export type RowFunction = (row: Row) => boolean;

/** Writes an expression over `row` and its values `v`. `bind` gives a function a name that the expression can call. */
export type Code = (bind: (holds: RowFunction) => string) => string;

/** Something that may hold of a row, both in words and as code, so that the two cannot drift apart. */
export class Test {
  constructor(
    /** The fields that it reads. It is about the first. */
    readonly fields: readonly [Field, ...Field[]],
    /** Completes "Loan Type is …" and "Loan Type must be …". */
    readonly state: string,
    readonly code: Code,
    readonly subject: string = fields[0].label,
    readonly isNegated = false,
  ) {}

  /** Lets the field hold one of these values instead. */
  or(...values: number[]): Test {
    const other = this.fields[0].is(...values);
    const state = `${this.state}${values.length > 1 ? ',' : ' or'} ${other.state}`;
    return new Test(this.fields, state, (bind) => `(${this.code(bind)} || ${other.code(bind)})`, this.subject);
  }

  get negated(): Test {
    return new Test(this.fields, this.state, (bind) => `!(${this.code(bind)})`, this.subject, !this.isNegated);
  }
}

/** Runs of consecutive codes, as their first and last. */
function runsOf(values: readonly number[]): [number, number][] {
  const runs: [number, number][] = [];
  for (const value of values) {
    const last = runs.at(-1);
    if (last && value > LEAST_NUMBER && value === last[1] + 1) last[1] = value;
    else runs.push([value, value]);
  }
  return runs;
}

export function valuesInWords(values: readonly number[]): string {
  const words = runsOf(values).flatMap(([first, last]) =>
    last - first > 3 ? `${first} to ${last}` : range(first, last).map(valueInWords),
  );
  return listed(words);
}

export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, step) => first + step);
}

/** One field of the transmittal sheet or of a loan. Its methods are the tests that edits are written in. */
export class Field implements Column {
  readonly bit: number;
  readonly type = { least: 0, most: 0, places: 0 };

  constructor(
    /** As in the guide, from 1. */
    readonly number: number,
    readonly name: string,
    readonly label: string,
    readonly kind: Kind,
    /** What its codes mean. */
    readonly codes: Readonly<Record<number, string>> = {},
    readonly index = number - 1,
  ) {
    this.bit = 1 << (index % 32);
  }

  get meaning(): string {
    return this.label;
  }

  /** Such as `Preapproval (field 7)`. */
  get title(): string {
    return `${this.label} (field ${this.number})`;
  }

  private get value(): string {
    return `v[${this.index}]`;
  }

  is(...values: number[]): Test {
    const { value, kind, index } = this;
    const code = (): string => {
      const terms = runsOf(values).flatMap(([first, last]) => {
        if (last - first > 1 && kind.base === 'integer') return `${value} >= ${first} && ${value} <= ${last}`;
        // In text, a leading zero counts: the ZIP code 01111 is no exemption code.
        const asWritten = isText(kind) && first > 0 ? ` && row.bytes[row.from[${index}]] !== 48` : '';
        return range(first, last).map((one) => `${value} === ${one}${asWritten}`);
      });
      return `(${terms.join(' || ')})`;
    };
    return new Test([this], valuesInWords(values), code);
  }

  isNot(...values: number[]): Test {
    return this.is(...values).negated;
  }

  isNumber(): Test {
    return new Test([this], 'a number', () => `${this.value} > ${LEAST_NUMBER}`);
  }

  isAbove(limit: number | Field, state = 'more than'): Test {
    return this.compared('>', state, limit);
  }

  isAtLeast(limit: number | Field, state = 'at least'): Test {
    return this.compared('>=', state, limit);
  }

  isBelow(limit: number): Test {
    return this.compared('<', 'less than', limit);
  }

  isAtMost(limit: number | Field): Test {
    return this.compared('<=', 'at most', limit);
  }

  /** Both ends are included. */
  isBetween(least: number, most: number): Test {
    const { value } = this;
    return new Test([this], `from ${least} to ${most}`, () => `(${value} >= ${least} && ${value} <= ${most})`);
  }

  /** A test that needs code of its own. `others` are the other fields that it reads. */
  passes(state: string, holds: RowFunction, ...others: Field[]): Test {
    return new Test([this, ...others], state, (bind) => `${bind(holds)}(row)`);
  }

  /** It makes a string, so it is not for a test that every loan reaches. */
  matches(state: string, pattern: RegExp): Test {
    return this.passes(state, (row) => pattern.test(row.text(this)));
  }

  /** It holds of numbers only. */
  private compared(operator: string, state: string, limit: number | Field): Test {
    const isField = typeof limit !== 'number';
    const code = (): string =>
      `(${this.value} ${operator} ${isField ? limit.value : limit} && ${this.value} > ${LEAST_NUMBER})`;
    return new Test(isField ? [this, limit] : [this], `${state} ${isField ? limit.label : limit}`, code);
  }
}

/** Names the fields together, and numbered slots by their first and last. */
export function subjectsInWords(subjects: readonly string[], last: 'and' | 'or'): string {
  const stems = new Set(subjects.map((subject) => subject.replace(/: \d$/, '')));
  if (subjects.length < 3 || stems.size > 1) return listed(subjects, last);
  return `${last === 'or' ? 'one of ' : ''}${subjects[0]} to ${subjects.at(-1)?.at(-1)}`;
}

/** At least one of these holds. They must have the same state, unless `subject` and `state` word it. */
export function anyOf(tests: readonly Test[], subject?: string, state?: string): Test {
  const [first] = tests as [Test];
  const subjects = tests.map((test) => test.subject);
  return new Test(
    tests.flatMap(({ fields }) => fields) as [Field],
    state ?? first.state,
    (bind) => `(${tests.map(({ code }) => code(bind)).join(' || ')})`,
    subject ?? subjectsInWords(subjects, 'or'),
    first.isNegated && state === undefined,
  );
}

/** Several fields that an edit treats alike, such as the five slots for race. */
export class Fields {
  constructor(readonly list: readonly Field[]) {}

  eachIs(...values: number[]): Test[] {
    return this.list.map((field) => field.is(...values));
  }

  noneIs(...values: number[]): Test[] {
    return this.list.map((field) => field.isNot(...values));
  }

  anyIs(...values: number[]): Test {
    return anyOf(this.eachIs(...values));
  }

  /** No code stands in two of them. */
  areDistinct(): Test {
    const code = (): string => {
      const later = this.list.slice(1).map(({ index }, place) => {
        const differs = this.list.slice(0, place + 1).map((earlier) => `v[${index}] !== v[${earlier.index}]`);
        return `(v[${index}] < ${LEAST_NUMBER} || ${differs.join(' && ')})`;
      });
      return `(${later.join(' && ')})`;
    };
    const labels = this.list.map(({ label }) => label);
    return new Test(this.list as [Field], 'free of repeats', code, `the list of ${subjectsInWords(labels, 'and')}`);
  }
}

export function fields(...list: Field[]): Fields {
  return new Fields(list);
}
