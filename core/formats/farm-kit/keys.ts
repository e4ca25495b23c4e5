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

function withoutLegalForm(name: string): string {
  let core = name
    .toUpperCase()
    .replaceAll('.', '')
    .replace(/[\s()]+/g, ' ')
    .trim();
  core = core.replace(/\bL L C$|\bLIMITED LIABILITY COMPANY$/, 'LLC');
  while (LEGAL_FORM.test(core)) core = core.replace(LEGAL_FORM, '');
  return core.replace(/^THE |\bAND\b/g, '');
}

/** A name without what is often added or dropped: a leading "The", an "and", and a legal form such as "LLC". */
export function coreNameKey(name: string): string {
  return nameKey(withoutLegalForm(name));
}

function wordsOf(name: string): string[] {
  return withoutLegalForm(name).split(/[ ,-]/).map(nameKey).filter(Boolean);
}

/** The same for `HAL JONES` and `JONES, HAL`. */
export function unorderedNameKey(name: string): string {
  return wordsOf(name).sort().join(' ');
}

const TRADE = /^(DAIRY|DAIRIES|FARMS?|RANCH)$/;

/** Without words such as "Dairy" and "Farm" too. Two businesses may share it, so it proves nothing alone. */
export function looseNameKey(name: string): string {
  const words = wordsOf(name).filter((word) => !TRADE.test(word));
  return words.sort().join(' ');
}

const GENERATION = /^(JR|SR|II|III|IV)$/;
const lettersOf = (word: string): string => [...word].sort().join('');

/** One is the other's initial, or has its letters out of order. A changed letter may be a spouse: Mario and Maria. */
function isSameWord(one: string, other: string): boolean {
  if (one.length === 1 || other.length === 1) return one[0] === other[0];
  return one === other || (one.length > 3 && lettersOf(one) === lettersOf(other));
}

/** One name may be the other with less written out. `JR`, or another initial, makes another person. */
export function mayBeSameName(one: string, other: string): boolean {
  const [fewer = [], more = []] = [one, other]
    .map((name) => looseNameKey(name).split(' '))
    .sort((a, b) => a.length - b.length);
  const generationOf = (words: string[]): string | undefined => words.find((word) => GENERATION.test(word));
  if (generationOf(fewer) !== generationOf(more)) return false;
  const left = more.filter((word) => !fewer.includes(word));
  return fewer.every((word) => {
    if (more.includes(word)) return true;
    const at = left.findIndex((each) => isSameWord(word, each));
    return at >= 0 && left.splice(at, 1).length > 0;
  });
}
