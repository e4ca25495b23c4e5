import type { Findings } from '../../findings/findings.js';
import { masked, maskedNumbers, maskedTins } from '../../findings/mask.js';
import type { Fault, Place, Rule } from '../../findings/rule.js';
import type { CellParser, Notation } from '../../read/worksheet/parsed.js';
import { worksheetRules } from '../../read/worksheet/rules.js';
import { cellName } from '../../read/worksheet/sheet-row.js';

const LONGEST_SHOWN = 80;

/** What the rows of one table share. */
export interface Header<Name extends string> {
  /** The index of each column that is there. */
  readonly places: ReadonlyMap<Name, number>;
  readonly sensitive: ReadonlySet<Name>;
  readonly width: number;
  readonly notation: Notation;
  readonly findings: Findings;
  /** Columns that have had their one note about restored zeros. */
  readonly noted: Set<Name>;
}

/** One row under a header. */
export class TableRow<Name extends string = string> {
  private failures?: Set<Name>;

  constructor(
    private readonly header: Header<Name>,
    /** As a spreadsheet program numbers it. */
    readonly number: number,
    readonly cells: readonly string[],
    /** It has too many cells and has had its finding. No cell can be trusted: all count as failed. */
    readonly damaged: boolean,
  ) {}

  /** Without blanks around it. Empty when the sheet lacks the column. */
  get(name: Name): string {
    const index = this.header.places.get(name);
    return index === undefined ? '' : (this.cells[index] ?? '');
  }

  /** The places in `cells` of those of the columns that the sheet has. */
  placesOf(names: readonly Name[]): number[] {
    return names.flatMap((name) => this.header.places.get(name) ?? []);
  }

  /** Such as `D7`; undefined when the sheet lacks the column. */
  cell(name: Name): string | undefined {
    const index = this.header.places.get(name);
    return index === undefined ? undefined : cellName(index, this.number);
  }

  /** The value as a message may quote it. A TIN or account number is masked, in its own column or astray. */
  show(name: Name): string {
    let shown = this.get(name);
    // What is refused as a routing number is often the account number.
    if (name === 'routing_number') shown = maskedNumbers(shown);
    else if (this.header.sensitive.has(name)) shown = masked(shown);
    else if (this.cells.length !== this.header.width) shown = maskedNumbers(shown);
    else {
      for (const column of this.header.sensitive) {
        const secret = this.get(column);
        if (secret.length > 4) shown = shown.replaceAll(secret, () => masked(secret));
      }
      shown = maskedTins(shown);
    }
    return shown.length > LONGEST_SHOWN ? `${shown.slice(0, LONGEST_SHOWN)}...` : shown;
  }

  /** The cell's place, for a finding that is made later. */
  place(name: Name): Place & { readonly found: string } {
    return { record: this.number, field: name, cell: this.cell(name), found: this.show(name) };
  }

  /** The cell has had a finding, so an edit that depends on it stays quiet. */
  failed(name: Name): boolean {
    return this.damaged || (this.failures?.has(name) ?? false);
  }

  /** Some cell, or the row as a whole, has failed. */
  get faulty(): boolean {
    return this.damaged || this.failures !== undefined;
  }

  /** Adds a finding on a cell, or on the whole row, unless it has failed already. Quote values through {@link show}. */
  report(rule: Rule, name: Name | undefined, message: string, more?: Partial<Fault>): void {
    if (name ? this.failed(name) : this.damaged) return;
    const effect = more?.effect ?? rule.effect;
    if (effect === 'reject' || effect === 'invalid') {
      this.failures ??= new Set();
      if (name) this.failures.add(name);
    }
    this.header.findings.add(rule, { ...(name ? this.place(name) : { record: this.number }), message, ...more });
    this.keepExcerpt();
  }

  /** Only the known columns are shown, since any other could hold a TIN in a form that is not masked. */
  private keepExcerpt(): void {
    const { findings, places } = this.header;
    if (!findings.wantsExcerpt || findings.excerpts.has(this.number)) return;
    const cells = [...places.keys()].map((title) => ({ title, text: this.show(title) }));
    findings.excerpts.set(this.number, { title: `Row ${this.number}`, text: '', cells });
  }

  /** Reports `Cell D7 (amount) "12.345" …`, where `problem` completes the sentence. */
  refuse(rule: Rule, name: Name, problem: string, more?: Partial<Fault>): void {
    const cell = this.cell(name);
    const value = this.get(name) === '' ? '' : ` "${this.show(name)}"`;
    const message = cell
      ? `Cell ${cell} (${name})${value} ${problem}.`
      : `Row ${this.number} needs a value for ${name}, and the sheet has no such column.`;
    this.report(rule, name, message, more);
  }

  /** The cell's value. Undefined when it is empty, or when the parser refuses it, which is reported under `rule`. */
  read<Value>(name: Name, parser: CellParser<Value>, rule: Rule, more?: Partial<Fault>): Value | undefined {
    const text = this.get(name);
    if (text === '' || this.damaged) return undefined;
    const parsed = parser(text, this.header.notation);
    if (parsed.reason !== undefined) this.refuse(rule, name, parsed.reason, more);
    else if (parsed.zerosRestored && !this.header.noted.has(name)) {
      this.header.noted.add(name);
      const message = `Leading zeros were restored in the column ${name}, first in cell ${this.cell(name)}.`;
      this.report(worksheetRules.zerosRestored, name, message);
    }
    return parsed.value;
  }

  /** As {@link read}, but an empty cell is reported too. */
  require<Value>(name: Name, parser: CellParser<Value>, rule: Rule, more?: Partial<Fault>): Value | undefined {
    if (this.get(name) === '') this.refuse(rule, name, 'is empty', more);
    return this.read(name, parser, rule, more);
  }
}
