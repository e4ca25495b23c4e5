import type { Rule } from '../findings/rule.js';
import { BLANK, holds, integerAt, isBlank, isDigits, trimmedEnd } from '../values/bytes.js';
import { routingFault, routingFaultAt } from '../values/routing-number.js';
import { listed } from '../values/words.js';
import type { ByteTest, Check, Condition } from './field.js';

/** A check of a format's own. `demand` reads after "must be"; `problem` reads after the field's name and value. */
export function must(rule: Rule, demand: string, passes: ByteTest, problem?: string | Check['problem']): Check {
  const fixed = typeof problem === 'string' ? problem : `must be ${demand}`;
  return { rule, demand, passes, problem: typeof problem === 'function' ? problem : () => fixed };
}

export function required(rule: Rule): Check {
  return must(rule, 'filled in', (bytes, from, to) => !isBlank(bytes, from, to));
}

export function blank(rule: Rule): Check {
  return must(rule, 'blank', isBlank);
}

export function numeric(rule: Rule): Check {
  return must(rule, 'all digits', isDigits);
}

export function numericOrBlank(rule: Rule): Check {
  return must(
    rule,
    'all digits or all blank',
    (bytes, from, to) => isDigits(bytes, from, to) || isBlank(bytes, from, to),
  );
}

/** For up to 15 digits. Put {@link numeric} first, so that a stray letter gets its own words. */
export function within(rule: Rule, least: number, most: number, demand: string): Check {
  return must(rule, demand, (bytes, from, to) => {
    const value = integerAt(bytes, from, to);
    return value >= least && value <= most;
  });
}

/** A blank field passes. */
export function flushLeft(rule: Rule): Check {
  return must(rule, 'left-justified', (bytes, from, to) => bytes[from] !== BLANK || isBlank(bytes, from, to));
}

/** A blank field passes. */
export function flushRight(rule: Rule): Check {
  return must(rule, 'right-justified', (bytes, from, to) => bytes[to - 1] !== BLANK || isBlank(bytes, from, to));
}

/** Blanks may stand before and after the value, but not in it. */
export function unbroken(rule: Rule): Check {
  return must(rule, 'without embedded blanks', (bytes, from, to) => {
    let at = trimmedEnd(bytes, from, to);
    while (at > from && bytes[at - 1] !== BLANK) at--;
    return isBlank(bytes, from, at);
  });
}

/** One of the values, left-justified. `''` allows a blank field. */
export function oneOf(rule: Rule, ...values: readonly string[]): Check {
  const byFirstByte: (string[] | undefined)[] = new Array(128);
  for (const value of values) {
    const first = value === '' ? BLANK : value.charCodeAt(0);
    byFirstByte[first] = [...(byFirstByte[first] ?? []), value];
  }
  return must(rule, listed(values.map((value) => value || 'blank')), (bytes, from, to) => {
    const candidates = byFirstByte[bytes[from] as number];
    if (candidates === undefined) return false;
    for (let index = 0; index < candidates.length; index++) {
      if (holds(bytes, from, to, candidates[index] as string)) return true;
    }
    return false;
  });
}

/** Every character matches `allowed`, a class such as `/[A-Z0-9 -]/`. */
export function madeOf(rule: Rule, allowed: RegExp, inWords: string): Check {
  let table: Uint8Array | undefined;
  return must(rule, `made of ${inWords}`, (bytes, from, to) => {
    // Made at first use, as every format's tables are defined at each start.
    table ??= Uint8Array.from({ length: 128 }, (_, byte) => (allowed.test(String.fromCharCode(byte)) ? 1 : 0));
    for (let at = from; at < to; at++) if (table[bytes[at] as number] !== 1) return false;
    return true;
  });
}

/** The whole field, blanks included, matches. It makes a string each time, so keep it off records that repeat by the million. */
export function matching(rule: Rule, pattern: RegExp, demand: string): Check {
  return must(rule, demand, (bytes, from, to) => pattern.test(String.fromCharCode(...bytes.subarray(from, to))));
}

export function validRoutingNumber(rule: Rule): Check {
  return must(
    rule,
    'a valid routing number',
    (bytes, from) => routingFaultAt(bytes, from) === undefined,
    (value) => routingFault(value) ?? 'is not valid',
  );
}

export function when<State>(condition: Condition<State>, check: Check): Check<State> {
  return { ...check, condition };
}
