import type { RecordForm } from './record-form.js';

/** The 80-byte labels that stand before and after the data on a standard tape. */

export const LABEL_BYTES = 80;
const NAME = '(?:VOL1|(?:HDR|EOF|EOV)[12]|U[HT]L[1-8])';
const STARTS_AS_LABEL = new RegExp(`^${NAME}`);
const LABEL_LINES = new RegExp(`^${NAME}.{0,76}(?<! ) *(?:\\r\\n?|\\n|$)`, 'gm');
const OUTER_LABELS = new RegExp(`^(?:${NAME}.{76})+|(?:${NAME}.{76}){1,12}(?=[\\r\\n]*$)`, 'g');
const INITIALS = Uint8Array.from({ length: 256 }, (_, byte) => ('VHEU'.includes(String.fromCharCode(byte)) ? 1 : 0));

/** A vendor number or a segment number may start as a label does, so what reads as a data record is none. */
export function isLabel({ tape }: RecordForm, bytes: Buffer, at: number): boolean {
  if (!tape || INITIALS[bytes[at] as number] !== 1) return false;
  return STARTS_AS_LABEL.test(bytes.toString('latin1', at, at + 4)) && !tape.readsAsData(bytes, at);
}

/** The start of a file without its labels, which would spoil recognition. */
export function withoutLabels(text: string): string {
  return text.replace(LABEL_LINES, '').replace(OUTER_LABELS, '');
}
