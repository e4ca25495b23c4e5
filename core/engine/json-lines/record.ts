import type { Findings } from '../../findings/findings.js';
import { maskedNumbers } from '../../findings/mask.js';
import type { Field } from '../../layout/field.js';
import type { FileLayout } from '../../layout/file-layout.js';
import type { RecordLayout } from '../../layout/record.js';
import { writeField } from '../../layout/writer.js';
import type { Parsed } from '../../read/worksheet/parsed.js';
import { BLANK } from '../../values/bytes.js';
import { parseDecimal } from '../../values/money.js';
import type { Line } from './lines.js';
import { jsonLinesRules as rules } from './rules.js';

/** The members that stand beside a record's fields. */
const NOT_FIELDS = new Set(['record', 'type', 'format', 'specVersion', 'derived']);
/** A JSON number with more digits may not be the one that was written. */
const MOST_EXACT_DIGITS = 15;

/** What goes into the field, before it is padded. */
function contentOf({ kind, from, to }: Field, value: unknown): Parsed<string> {
  if (value === null || value === '') return { value: '' };
  if (typeof value === 'object' && 'raw' in value && typeof value.raw === 'string') {
    return value.raw.length === to - from
      ? { value: value.raw }
      : { reason: `is raw, so it must fill all ${to - from} positions` };
  }
  if (kind === 'text' || kind === 'filler')
    return typeof value === 'string' ? { value } : { reason: 'must be text, in quotes' };
  const isExact = typeof value === 'number' && String(value).replace('.', '').length <= MOST_EXACT_DIGITS;
  const text = typeof value === 'string' || isExact ? String(value) : '';
  if (kind === 'digits') return /^\d+$/.test(text) ? { value: text } : { reason: 'must be digits' };
  const amount = text.startsWith('-') ? undefined : parseDecimal(text);
  return amount === undefined ? { reason: 'must be dollars and whole cents, like "12.50"' } : { value: String(amount) };
}

/** Returns what keeps the value out of its field, if anything does. */
function put(bytes: Buffer, field: Field, member: unknown): string | undefined {
  const { value, reason } = contentOf(field, member);
  if (value === undefined) return reason;
  const width = field.to - field.from;
  if (value.length > width) return `needs ${value.length} positions, and the field has ${width}`;
  if (/[\r\n\u0100-\uffff]/.test(value)) return 'holds a character that a fixed-width file cannot';
  writeField(bytes, 0, field, value);
  return undefined;
}

const quoted = (name: string): string => `"${maskedNumbers(name).slice(0, 40)}"`;

/** Fills `bytes` with the record that a line spells out. Fields that it does not name are blank. */
export function recordOf(
  { number: record, members }: Line,
  file: FileLayout,
  bytes: Buffer,
  findings: Findings,
): RecordLayout | undefined {
  const layout = file.records.find(({ type }) => type === members.type);
  if (!layout) {
    findings.add(rules.name, {
      record,
      message: `Version ${file.version} has no record of type ${quoted(members.type)}.`,
    });
    return undefined;
  }
  bytes.fill(BLANK);
  const { recordCode } = layout.fields;
  if (recordCode && !('recordCode' in members)) put(bytes, recordCode, layout.code);
  for (const name in members) {
    if (NOT_FIELDS.has(name)) continue;
    if (!Object.hasOwn(layout.fields, name)) {
      findings.add(rules.name, { record, message: `A record of type ${layout.type} has no field ${quoted(name)}.` });
      continue;
    }
    const reason = put(bytes, layout.fields[name] as Field, members[name]);
    if (reason) findings.add(rules.value, { record, field: name, message: `The value of ${name} ${reason}.` });
  }
  return layout;
}
