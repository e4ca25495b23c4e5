import { isPostalState } from '../../values/states.js';

const PLACEHOLDER =
  /^[^\p{L}\p{N}]*(?:n[/.]? ?a|t\.?b\.?[acd]|none|null|nil|unk(?:nown)?|pending|missing|ditto|void|hold|x+|0+|(?:same|see)(?: as)?(?: above| below| before| previous| attached| notes?)?|(?:address )?on file|no address|not (?:known|available|applicable)|to (?:come|follow|be \w+)|(?:grand |sub-?)?totals?)?[^\p{L}\p{N}]*$/iu;

/** The whole cell only stands in for a street or a city, or is empty. `1 SAME ST` is a street. */
export function isPlaceholder(text: string): boolean {
  const first = text.charCodeAt(0);
  const startsWithNumber = first > 0x30 && first <= 0x39;
  return !startsWithNumber && PLACEHOLDER.test(text);
}

/** A state, a territory or a military post office, in any case. */
export function isMailState(code: string): boolean {
  return isPostalState(code) || isPostalState(code.toUpperCase()) || /^A[AEP]$/i.test(code);
}
