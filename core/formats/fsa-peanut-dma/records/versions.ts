import { fileLayout } from '../../../layout/file-layout.js';
import type { RecordLayout } from '../../../layout/record.js';
import { NOTICE, rules } from '../rules.js';
import { header, receipt, trailer } from './records.js';

const records: readonly RecordLayout[] = [header, receipt, trailer];
const byLetter = new Map(records.map((each) => [each.code.charCodeAt(0), each]));

export const layout = fileLayout({
  version: '2004',
  form: { length: 256, lineEnd: 'crlf', otherLineEnds: 'doubtful', source: `${NOTICE}, Exhibit 1 A` },
  records,
  characterRule: rules.character,
  allows: (character, field) => field === header.fields.producerName && !'\r\n'.includes(character),
  identifier: () => (bytes, offset) => byLetter.get(bytes[offset + header.fields.recordType.from] as number),
  cite: (each, field) => `${NOTICE}, Exhibit 1 ${'BCD'.charAt(records.indexOf(each))}, position ${field.start}`,
});
