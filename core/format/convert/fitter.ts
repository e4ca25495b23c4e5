import type { Field } from '../../layout/field.js';
import type { RecordLayout } from '../../layout/record.js';
import { type FieldValue, type RecordWriter, writeField, writePlain } from '../../layout/writer.js';
import type { Unmapped } from '../../payment/payment.js';
import { isPlainAscii, plainSpelling } from '../../values/ascii.js';
import type { Conversion } from './conversion.js';
import { ConversionError } from './errors.js';
import { convertRules } from './rules.js';

/** Puts a source's values into a target's records, and tells of all that does not arrive whole. */
export class Fitter {
  private readonly told = new Set<string>();

  constructor(
    private readonly writer: RecordWriter,
    private readonly warn: Conversion['warn'],
    /** Such as `SPR 5.0.2`. */
    private readonly target: string,
    /** The fields that hold prose, which may be respelled and shortened. Any other is written exactly or not at all. */
    private readonly prose: RegExp,
  ) {}

  /** `record` is the source's. A value that the layout has no field for is left behind. */
  write(layout: RecordLayout, record: number, values: Readonly<Record<string, FieldValue>>): void {
    const offset = this.writer.addRecord();
    const { bytes } = this.writer;
    const { fields } = layout;
    writePlain(bytes, offset, fields.recordCode as Field, layout.code);
    for (const name in values) {
      const value = values[name];
      if (value === undefined || value === '') continue;
      const field = fields[name];
      const text = typeof value === 'string' ? value : String(value);
      if (!field) this.leave(record, name);
      else if (!writePlain(bytes, offset, field, text)) writeField(bytes, offset, field, this.fit(field, record, text));
    }
  }

  /** Warns once for each field, at the first record that has it. */
  leave(record: number, field: string): void {
    if (this.told.has(field)) return;
    this.told.add(field);
    const message = `${this.target} has no place for ${field}, so it is left out of this record and any other that has it.`;
    this.warn(convertRules.leftBehind, { record, field, message });
  }

  leaveUnmapped(record: number, unmapped: readonly Unmapped[] = []): void {
    for (const { field } of unmapped) this.leave(record, field);
  }

  private fit({ name, label, from, to }: Field, record: number, value: string): string {
    const width = to - from;
    const isProse = this.prose.test(name);
    const plain = isProse || isPlainAscii(value) ? plainSpelling(value) : undefined;
    const subject = `Record ${record} cannot be converted: ${label}`;
    if (plain === undefined) throw new ConversionError(`${subject} holds a character that ${this.target} cannot.`);
    if (plain !== value) {
      this.warn(convertRules.respelled, { record, field: name, message: `${label} was respelled in plain ASCII.` });
    }
    if (plain.length <= width) return plain;
    if (!isProse)
      throw new ConversionError(`${subject} has ${plain.length} characters, and ${this.target} holds ${width}.`);
    const message = `${label} was shortened from ${plain.length} characters to ${width}.`;
    this.warn(convertRules.shortened, { record, field: name, message });
    return plain.slice(0, width);
  }
}
