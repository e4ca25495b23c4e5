/** Names are the same whatever their case, accents, spacing and punctuation. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Farm and contract numbers are the same with or without leading zeros. */
export function numberKey(text: string): string {
  return text
    .trim()
    .toUpperCase()
    .replace(/^0+(?=.)/, '');
}

const LEGAL_FORM =
  /(?<=\S)[\s,]+(LLC|LLP|LP|LTD|LIMITED|INC|INCORPORATED|CO|COMPANY|CORP|CORPORATION|PARTNERSHIP|PTNRS)$/;

/** A name without what is often added or dropped: a leading "The", an "and", and a legal form such as "LLC". */
export function coreNameKey(name: string): string {
  let core = name
    .toUpperCase()
    .replaceAll('.', '')
    .replace(/[\s()]+/g, ' ')
    .trim();
  core = core.replace(/\bL L C$|\bLIMITED LIABILITY COMPANY$/, 'LLC');
  while (LEGAL_FORM.test(core)) core = core.replace(LEGAL_FORM, '');
  return nameKey(core.replace(/^THE |\bAND\b/g, ''));
}
