import { masked } from '../../../findings/mask.js';

const LONGEST_SHOWN = 60;

export const AGENCY_CODES = '1, 2, 3, 4, 5 or 7';
export const RESPONDENT_ID_FORM = 'up to ten digits, letters and dashes';

export function isAgency(code: string): boolean {
  return /^[1-57]$/.test(code);
}

export function isRespondentId(id: string): boolean {
  return /^[0-9A-Z-]{1,10}$/i.test(id);
}

/** The "control number" that tells one respondent from another, such as `0000012345-3`. */
export function respondentKey(id: string, agency: string): string {
  return `${id.toUpperCase().padStart(10, '0')}-${agency}`;
}

/** A value as a report may quote it. Tax IDs are masked wherever they are: HUD's respondents have theirs as identifier. */
export function shown(value: string): string {
  const text = value.replace(/(?<![\w-])(\d\d-\d{7}|\d{3}-\d\d-\d{4})(?!\d)/g, masked);
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}...` : text;
}

/** `Loan type is 7; it must be 1 to 4.` */
export function sentence(label: string, found: string, why: string): string {
  const value = /^[\w*.-]+$/.test(found) ? found : `"${found}"`;
  return `${label} is ${found === '' ? 'blank' : value}; ${why}.`;
}
