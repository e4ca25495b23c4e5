import { effectOf } from '../../findings/findings.js';
import { maskedTins } from '../../findings/mask.js';
import type { Rule } from '../../findings/rule.js';
import type { Run } from '../../format/format.js';
import type { TableRow } from '../../format/worksheet/table-row.js';
import { fixedDigits, plainText, scaled } from '../../read/worksheet/cells.js';
import type { CellParser } from '../../read/worksheet/parsed.js';
import { groupBy } from '../../values/groups.js';
import { SHARE_PLACES, WHOLE_SHARE } from './arithmetic.js';
import { nameKey, numberKey } from './keys.js';
import type { FarmRules } from './rules.js';

/** Cells that both programs' worksheets have. */

/** Names are printed in full, so one that has run together with a TIN is refused. */
export const nameCell: CellParser<string> = (text) => {
  if (maskedTins(text) !== text) return { reason: 'holds what could be a TIN' };
  return /\p{L}/u.test(text) ? plainText(text.replace(/\s+/g, ' ')) : { reason: 'is not a name' };
};

export const tinCell: CellParser<string> = (text) => {
  const parsed = fixedDigits(9, 7)(text.replace(/[,\s](?=\d{3})/g, ''));
  return parsed.value === '000000000' ? { reason: 'is all zeros' } : parsed;
};

/** A state's two digits, then a county's three. */
export const countyCell = fixedDigits(5, 4);

/** A farm or contract number. It is shorter than a TIN, so that a stray one is never printed as a farm. */
export const numberCell: CellParser<string> = (text) => {
  const value = numberKey(text.replace(/\.0+$/, '').replace(/^(\d{1,3}),(?=\d{3}(,\d{3})?$)|,(?=\d{3}$)/g, '$1'));
  return /^[A-Z\d][A-Z\d-]{0,7}$/.test(value) ? { value } : { reason: 'is not up to eight digits or letters' };
};

export function atMost(most: number, parser: CellParser<number>): CellParser<number> {
  return (text, notation) => {
    const parsed = parser(text, notation);
    return (parsed.value ?? 0) > most ? { reason: 'is too large' } : parsed;
  };
}

/** A percentage, with its sign or without. */
export const shareCell: CellParser<number> = (text, notation) =>
  atMost(WHOLE_SHARE, scaled(SHARE_PLACES))(text.replace(/\s*%$/, ''), notation);

/** Reads a row's required entries. An empty one breaks one rule, and one that cannot be read another. */
export function requiredReader<Name extends string>(
  row: TableRow<Name>,
  rules: FarmRules,
): <Value>(name: Name, parser: CellParser<Value>, rule?: Rule) => Value | undefined {
  return (name, parser, rule = rules.value) => {
    if (row.get(name) === '') row.refuse(rules.required, name, 'is empty');
    return row.read(name, parser, rule);
  };
}

/** False where the profile lowers the rule to a warning. */
export function stopsPayment(rule: Rule, { profile }: Run): boolean {
  return effectOf(rule, { lowerToWarning: profile.lowerToWarning }) === 'invalid';
}

export interface Sourced<Name extends string> {
  readonly source: TableRow<Name>;
}

/** Settles the entries that several rows repeat, and remembers the rows that disagree. */
export class Agreement<Name extends string, Row extends Sourced<Name>> {
  readonly dissenters = new Set<Row>();

  constructor(
    private readonly rows: readonly Row[],
    private readonly rule: Rule,
    /** What the rows have in common, such as `contract`. */
    private readonly subject: string,
  ) {}

  /** The value that most rows give, so that one slip makes one finding. An empty cell has no say. */
  on<Value>(column: Name, read: (row: Row) => Value | undefined, keyOf?: (value: Value) => string): Value | undefined {
    const camps = groupBy(this.rows, (row) => {
      const value = read(row);
      return value === undefined || !keyOf ? value : keyOf(value);
    });
    const [most, ...others] = [...camps.values()].sort((a, b) => b.length - a.length);
    if (!most) return undefined;
    for (const row of others.flat()) {
      this.dissenters.add(row);
      row.source.refuse(
        this.rule,
        column,
        `differs from cell ${most[0].source.cell(column)}, of the same ${this.subject}`,
      );
    }
    return read(most[0]);
  }
}

/** Rows that have lost their key still belong to someone. This finds one that mentions any of some names or TINs. */
export function strayFinder<Row extends Sourced<string>>(
  strays: readonly Row[],
): (marks: readonly (string | undefined)[]) => Row | undefined {
  const keyOf = (text: string): string => numberKey(nameKey(text));
  const byCell = new Map(strays.flatMap((row) => row.source.cells.map((cell) => [keyOf(cell), row] as const)));
  return (marks) =>
    byCell.size === 0 ? undefined : marks.map((mark) => (mark ? byCell.get(keyOf(mark)) : undefined)).find(Boolean);
}
