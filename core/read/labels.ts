import type { RecordForm } from './record-form.js';

/** The 80-byte labels that stand before and after the data on a standard tape. */

export const LABEL_BYTES = 80;
const NAME = '(?:VOL1|(?:HDR|EOF|EOV)[12]|U[HT]L[1-8])';
const STARTS_AS_LABEL = new RegExp(`^${NAME}`);
const LABEL_LINES = new RegExp(`^${NAME}.{0,76}(?<! ) *(?:\\r\\n?|\\n|$)`, 'gm');
/** No label has a payee's id and an amount, as the start of a check record has. */
const UNBROKEN = `(?:${NAME}(?!.{10}\\d{18}).{76})`;
const OUTER_LABELS = new RegExp(`^${UNBROKEN}+|${UNBROKEN}{1,12}(?=[\\r\\n]*$)`, 'g');
const INITIALS = Uint8Array.from({ length: 256 }, (_, byte) => ('VHEU'.includes(String.fromCharCode(byte)) ? 1 : 0));

/** A vendor number or a segment number may start as a label does, so what reads as a data record is none. */
export function isLabel({ tape }: RecordForm, bytes: Buffer, at: number): boolean {
  if (!tape || INITIALS[bytes[at] as number] !== 1) return false;
  const text = bytes.toString('latin1', at, at + LABEL_BYTES);
  return STARTS_AS_LABEL.test(text) && !tape.readsAsData(Buffer.from(text.padEnd(LABEL_BYTES), 'latin1'), 0);
}

/** The start of a file without its labels, which would spoil recognition. */
export function withoutLabels(text: string): string {
  return text.replace(LABEL_LINES, '').replace(OUTER_LABELS, '');
}
