import type { Rule } from '../findings/rule.js';
import type { RecordForm } from '../read/record-form.js';
import { type Field, text } from './field.js';
import { type RecordLayout, record } from './record.js';

/** Tells a record's type from its bytes, or undefined for an unknown one. It may remember the records before. */
export type Identify = (bytes: Buffer, offset: number) => RecordLayout | undefined;

/** One version of a fixed-width format. */
export interface FileLayout {
  readonly version: string;
  readonly form: RecordForm;
  readonly records: readonly RecordLayout[];
  /** Broken by a character outside printable ASCII in any field but an unchecked filler. */
  readonly characterRule: Rule;
  /** The characters beyond printable ASCII that do not break it. */
  allows?(character: string, field: Field): boolean;
  /** Makes an identifier for one pass over a file. */
  identifier(): Identify;
  /** The only records that an identifier remembers. Naming them spares the others being copied for the look-ahead. */
  readonly landmarks?: readonly RecordLayout[];
  /** Where the specification defines a field, such as `SPR 5.0.2, field 02.15`. */
  cite(layout: RecordLayout, field: Field): string;
}

/** Throws unless every record has the form's length and a type of its own. */
export function fileLayout(layout: FileLayout): FileLayout {
  const types = new Set<string>();
  for (const { title, type, length } of layout.records) {
    if (length !== layout.form.length) throw new Error(`${title} has ${length} positions, not ${layout.form.length}`);
    if (types.has(type)) throw new Error(`Two records are titled ${title}`);
    types.add(type);
  }
  return layout;
}

/** Identifies records by a code in their first two positions, padded with a blank. */
export function byLeadingCode(records: readonly RecordLayout[]): Identify {
  const byFirstByte: (RecordLayout | undefined)[][] = Array.from({ length: 256 }, () => []);
  for (const layout of records) {
    const code = layout.code.padEnd(2);
    (byFirstByte[code.charCodeAt(0)] as RecordLayout[])[code.charCodeAt(1)] = layout;
  }
  return (bytes, offset) => byFirstByte[bytes[offset] as number]?.[bytes[offset + 1] as number];
}

export const UNKNOWN_TYPE = 'unknown';

/** Stands in for a record of no known type. */
export function unknownRecord(length: number): RecordLayout<'content'> {
  return record('', UNKNOWN_TYPE, { content: text(1, length) });
}
