import type { Field } from '../../../layout/field.js';
import { fileLayout, type Identify } from '../../../layout/file-layout.js';
import { holds, isAll, isBlank, isDigits, NINE } from '../../../values/bytes.js';
import { DATA, HEADER, rules } from '../rules.js';
import { blockPadding, ccdPayment, header, LENGTH, ppdPayment, scheduleEnd } from './records.js';
import { serviceOf } from './services.js';

/** Where each numbered field starts. The header's field 2 has no length. */
const HEADER_FIELDS = [1, 5, 5, 21, 31, 36, 41, 61, 73, 79, 90, 110, 136, 140, 157];
const DATA_FIELDS = [1, 10, 11, 21, 22, 30, 52, 53, 54, 62, 63, 80, 160];

const { recordCode, amount, alc, routingNumber } = ccdPayment.fields;
const RECORD_CODE = 65;
/** What EBCDIC has from X'40' on, besides printable ASCII. X'FF' reads as U+009F, or as Ÿ from a repaired copy. */
const FROM_HEX_40 = /^[\x9f-\xffŸ]$/;

/** How many of a CCD+ record's three numbers are digits. */
function numbersInPlace(bytes: Buffer, at: number): number {
  return (
    Number(isDigits(bytes, at + amount.from, at + amount.to)) +
    Number(isDigits(bytes, at + alc.from, at + alc.to)) +
    Number(isDigits(bytes, at + routingNumber.from, at + routingNumber.to))
  );
}

export function readsAsCcd(bytes: Buffer, at: number): boolean {
  return bytes[at + recordCode.from] === RECORD_CODE && numbersInPlace(bytes, at) === 3;
}

function readsAsData(bytes: Buffer, at: number): boolean {
  const { lineCode, accountCode } = ccdPayment.fields;
  const isOneOf = ({ from }: Field, codes: string): number =>
    Number(codes.includes(String.fromCharCode(bytes[at + from] ?? 0)));
  const codes = isOneOf(recordCode, 'A') + isOneOf(lineCode, 'VMP') + isOneOf(accountCode, 'CSLG');
  const hasAmount = isDigits(bytes, at + amount.from, at + amount.to);
  return numbersInPlace(bytes, at) + codes >= (hasAmount ? 3 : 4);
}

function identifier(): Identify {
  /** `unsure` follows a header whose IDs are wrong. */
  let within: 'CCD' | 'PPD' | 'unsure' | undefined;
  return (bytes, at) => {
    const hasCode = bytes[at + recordCode.from] === RECORD_CODE;
    const isHeader = holds(bytes, at, at + 4, header.code);
    // A vendor number may start with the letters of a control record.
    if ((isHeader || holds(bytes, at, at + 4, scheduleEnd.code)) && !readsAsCcd(bytes, at)) {
      const read = (field: Field): string => bytes.toString('latin1', at + field.from, at + field.to);
      const { fileId, agencyId } = header.fields;
      within = isHeader ? (serviceOf(read(fileId), read(agencyId))?.entryClass ?? 'unsure') : undefined;
      return isHeader ? header : scheduleEnd;
    }
    if (isBlank(bytes, at, at + LENGTH) || isAll(bytes, at, at + LENGTH, NINE))
      return within ? undefined : blockPadding;
    if (within === 'PPD') return ppdPayment;
    if (within === 'CCD') return hasCode || numbersInPlace(bytes, at) >= 2 ? ccdPayment : undefined;
    if (hasCode && numbersInPlace(bytes, at) >= 2) return ccdPayment;
    return within ? ppdPayment : undefined;
  };
}

export const layout = fileLayout({
  version: '2007',
  form: {
    length: LENGTH,
    lineEnd: 'lf',
    otherLineEnds: 'fine',
    tape: { readsAsData },
    source: `${HEADER}, record information`,
  },
  records: [header, ccdPayment, ppdPayment, scheduleEnd, blockPadding],
  characterRule: rules.character,
  allows: (character) => FROM_HEX_40.test(character),
  identifier,
  cite(record, { start }) {
    if (record !== header && record !== ccdPayment) return `${HEADER}, footnote 1`;
    const [source, starts] = record === header ? [HEADER, HEADER_FIELDS] : [DATA, DATA_FIELDS];
    return `${source}, field ${starts.findLastIndex((first) => first <= start) + 1}`;
  },
});
