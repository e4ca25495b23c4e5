import { fileLayout } from '../../../layout/file-layout.js';
import { opaqueRecord, type RecordLayout } from '../../../layout/record.js';
import { holds, isDigits, ZERO } from '../../../values/bytes.js';
import { rules, SPECIFICATION } from '../rules.js';
import { check, LENGTH } from './records.js';

/** By enclosure code. */
const records: readonly RecordLayout[] = [
  opaqueRecord('0', 'Name-only check', LENGTH),
  opaqueRecord('1', 'Direct mail check', LENGTH),
  opaqueRecord('2', 'Check with notice', LENGTH),
  check,
  opaqueRecord('4', 'Transportation check', LENGTH),
];

function readsAsData(bytes: Buffer, at: number): boolean {
  const { enclosureCode, payeeId, amount, recordCode } = check.fields;
  const numbers = [enclosureCode, payeeId, amount].filter(({ from, to }) => isDigits(bytes, at + from, at + to));
  return numbers.length + Number(holds(bytes, at + recordCode.from, at + recordCode.to, 'B')) >= 3;
}

export const layout = fileLayout({
  version: '2005',
  form: {
    length: LENGTH,
    lineEnd: 'lf',
    otherLineEnds: 'fine',
    tape: { readsAsData },
    source: `${SPECIFICATION}, record information`,
  },
  records,
  characterRule: rules.character,
  identifier: () => (bytes, offset) => records[(bytes[offset + check.fields.enclosureCode.from] as number) - ZERO],
  cite: (layout, field) => `${SPECIFICATION}, ${layout === check ? `field ${field.number}` : 'footnote 2'}`,
});
