import { plainSpelling } from './ascii.js';

/** The U.S. and the places whose mail is domestic. */
const DOMESTIC = ['US', 'AS', 'GU', 'MP', 'PR', 'VI', 'UM', 'FM', 'MH', 'PW'];
/** Codes that the Unicode locale data names, but that are no country's. */
const NO_COUNTRY = ['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'];
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

let regions: Intl.DisplayNames | undefined;
let names: string[] | undefined;

export function isDomestic(code: string): boolean {
  return DOMESTIC.includes(code.toUpperCase());
}

/** `DE` gives `GERMANY`. Undefined unless it is the ISO 3166 code of a foreign country. */
export function foreignCountry(code: string): string | undefined {
  const upper = code.toUpperCase();
  if (!/^[A-Z]{2}$/.test(upper) || isDomestic(upper) || NO_COUNTRY.includes(upper)) return undefined;
  regions ??= new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  return plainSpelling(regions.of(upper) ?? '')?.toUpperCase() || undefined;
}

/** The foreign country whose name a line of an address ends in. */
export function countryEnding(line: string): string | undefined {
  names ??= LETTERS.flatMap((first) => LETTERS.flatMap((second) => foreignCountry(first + second) ?? [])).sort(
    (a, b) => b.length - a.length,
  );
  const text = ` ${line.toUpperCase().replaceAll(',', ' ').trim()}`;
  return names.find((name) => text.endsWith(` ${name}`));
}
