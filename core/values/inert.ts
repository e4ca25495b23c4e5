/** Text from a file that a terminal must not obey. Reports use `printable`; these keep data usable. */

/** Controls other than tabs and line ends, and the marks that reorder text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
export const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/;
const CONTROLS = new RegExp(CONTROL, 'g');

const CONTROL_PICTURES = 0x2400;

/** Shows each control as a symbol, such as ␛. None is ASCII, so a payment file still refuses the value. */
export function inert(text: string): string {
  return text.replace(CONTROLS, (control) =>
    control < ' ' ? String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)) : '\ufffd',
  );
}

/** As `JSON.stringify`, which leaves some controls unescaped. The value that it spells is the same. */
export function inertJson(value: unknown, indent?: number): string {
  const escaped = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, null, indent).replace(CONTROLS, escaped);
}
