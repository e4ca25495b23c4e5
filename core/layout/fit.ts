import { BLANK, isBlank, isDigits } from '../values/bytes.js';
import type { ByteTest, Field } from './field.js';
import type { RecordLayout } from './record.js';

/** A field that can show whether it is in its place. */
export interface Probe {
  readonly field: Field;
  readonly fits: ByteTest;
  /** What `fits` is made of. */
  readonly tests: readonly ByteTest[];
}

/** The farthest that fields are looked for from their places. */
export const FARTHEST_SHIFT = 128;

const probes = new WeakMap<RecordLayout, readonly Probe[]>();

const isDigitsOrBlank: ByteTest = (bytes, from, to) => isDigits(bytes, from, to) || isBlank(bytes, from, to);

/** A long text field is seldom full, so the edge between it and the next shows. */
function endsInBlanks(field: Field | undefined): boolean {
  return field?.kind === 'text' && field.to - field.from >= 8;
}

/** A value starts just before the field, at the end of a blank stretch of the one before. */
function startsEarly(bytes: Uint8Array, from: number): boolean {
  if (bytes[from - 1] === BLANK) return false;
  for (let early = 1; early <= 3; early++) if (isBlank(bytes, from - early - 4, from - early)) return true;
  return false;
}

/** Checks with a condition are left out: every pass over a file must frame it alike, with or without the state. */
function probeOf(field: Field, before: Field | undefined): Probe[] {
  const tests = field.checks.filter((check) => !check.condition).map((check) => check.passes);
  if (tests.length === 0 && (field.kind === 'digits' || field.kind === 'cents')) tests.push(isDigitsOrBlank);
  if (tests.length === 0) return [];
  if (endsInBlanks(before)) tests.push((bytes, from) => !startsEarly(bytes, from));
  const fits: ByteTest = (bytes, from, to) => {
    for (let index = 0; index < tests.length; index++) if (!(tests[index] as ByteTest)(bytes, from, to)) return false;
    return true;
  };
  return [{ field, fits, tests }];
}

export function probesOf(layout: RecordLayout): readonly Probe[] {
  let known = probes.get(layout);
  if (!known) {
    known = layout.list.flatMap((field, index) => probeOf(field, layout.list[index - 1]));
    probes.set(layout, known);
  }
  return known;
}

const wholeTests = new WeakMap<RecordLayout, (record: Buffer) => boolean>();

/** All of a record's probes as one straight-line function, for the reason that `checkerOf` gives. */
export function allFit(layout: RecordLayout): (record: Buffer) => boolean {
  let known = wholeTests.get(layout);
  if (!known) {
    const all = probesOf(layout).flatMap(({ field, tests }) => tests.map((test) => ({ field, test })));
    const calls = all.map(({ field }, n) => `test${n}(bytes, ${field.from}, ${field.to})`);
    const bindings = all.map((_, n) => `const test${n} = all[${n}].test;`).join('');
    known = new Function('all', `${bindings} return (bytes) => ${[...calls, 'true'].join(' && ')};`)(all) as (
      record: Buffer,
    ) => boolean;
    wholeTests.set(layout, known);
  }
  return known;
}

/** A copy of a line with blanks on both sides, so that the record in it starts at {@link FARTHEST_SHIFT}. */
export function withMargins(line: Buffer, recordLength: number): Buffer {
  const bytes = Buffer.allocUnsafe(Math.max(line.length, recordLength) + FARTHEST_SHIFT * 2).fill(BLANK);
  line.copy(bytes, FARTHEST_SHIFT);
  return bytes;
}

/** Tries a record's table on a line, with its fields in their places or `shift` positions to the right of them. */
export class Fit {
  constructor(
    readonly layout: RecordLayout,
    /** From {@link withMargins}. */
    readonly bytes: Buffer,
  ) {}

  holds(test: ByteTest, { from, to }: Pick<Field, 'from' | 'to'>, shift = 0): boolean {
    return test(this.bytes, FARTHEST_SHIFT + from + shift, FARTHEST_SHIFT + to + shift);
  }

  misfits(shift = 0): Field[] {
    const fields: Field[] = [];
    for (const { field, fits } of probesOf(this.layout)) if (!this.holds(fits, field, shift)) fields.push(field);
    return fields;
  }

  /** Every field from this one on fits. */
  fitsFrom(first: Field, shift: number): boolean {
    return probesOf(this.layout).every(({ field, fits }) => field.from < first.from || this.holds(fits, field, shift));
  }

  /** How many more fields fit if all from some point on are shifted. One that would only be blank proves nothing. */
  gain(shift: number): number {
    const last = this.layout.list.at(-1) as Field;
    const spoilsFiller = last.kind === 'filler' && this.holds(isBlank, last) && !this.holds(isBlank, last, shift);
    let [best, sum] = [0, spoilsFiller ? -1 : 0];
    for (const { field, fits } of probesOf(this.layout).toReversed()) {
      const [inPlace, shifted] = [this.holds(fits, field), this.holds(fits, field, shift)];
      if (inPlace && !shifted) sum--;
      if (!inPlace && shifted && !this.holds(isBlank, field, shift)) sum++;
      best = Math.max(best, sum);
    }
    return best;
  }

  /** The last field that is plainly in its place, and the first after it that has plainly moved. */
  bracket(shift: number): { stays?: Field; moves?: Field } {
    const tests = new Map(probesOf(this.layout).map(({ field, fits }) => [field, fits]));
    const startsWord: ByteTest = (bytes, from) => bytes[from] !== BLANK && bytes[from - 1] === BLANK;
    const leaning = (field: Field): number => {
      const edge = endsInBlanks(this.layout.list[field.number - 2]) ? startsWord : undefined;
      const [byTest = 0, byWord = 0] = [tests.get(field), edge].map((test) =>
        test ? Number(this.holds(test, field, shift)) - Number(this.holds(test, field)) : 0,
      );
      return byTest || byWord;
    };
    const telling = this.layout.list.filter((field) => field.from > 0 && leaning(field) !== 0);
    // The split that most fields agree with.
    let [split, best, sum] = [telling.length, 0, 0];
    for (let index = telling.length - 1; index >= 0; index--) {
      sum += leaning(telling[index] as Field);
      if (sum > best) [split, best] = [index, sum];
    }
    return { stays: telling[split - 1], moves: telling[split] };
  }
}
