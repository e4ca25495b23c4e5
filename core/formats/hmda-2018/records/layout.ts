import { Field } from '../language/test.js';
import { LOAN_FIELDS } from '../read/row.js';
import type { Kind } from './kinds.js';

type Entry = readonly [number: number, label: string, kind: Kind, codes?: Field['codes']];

/** One of the two kinds of line. */
export interface Layout<Name extends string = string> {
  /** Its `type` in JSON Lines. */
  readonly type: 'transmittal' | 'loan';
  readonly fields: Readonly<Record<Name, Field>>;
  readonly list: readonly Field[];
  /** Each field's usual forms. */
  readonly usual: Uint16Array;
}

/** Throws unless the fields are numbered from 1 without a gap. */
export function layout<Name extends string>(type: Layout['type'], table: Record<Name, Entry>): Layout<Name> {
  const usual = new Uint16Array(LOAN_FIELDS).fill(0xffff);
  const list = Object.entries<Entry>(table).map(([name, [number, label, kind, codes]], index) => {
    if (number !== index + 1) throw new Error(`Field ${name} is number ${index + 1}, not ${number}`);
    usual[index] = kind.usual;
    return new Field(number, name, label, kind, codes);
  });
  const fields = Object.fromEntries(list.map((field) => [field.name, field])) as Record<Name, Field>;
  return { type, fields, list, usual };
}
