/** Letters and signs that do not come apart into a plain letter and an accent. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ...{ Æ: 'AE', æ: 'ae', Œ: 'OE', œ: 'oe', ß: 'ss', Þ: 'TH', þ: 'th', Ø: 'O', ø: 'o', Ł: 'L', ł: 'l' },
  ...{ Đ: 'D', đ: 'd', Ð: 'D', ð: 'd', ı: 'i', ʻ: "'", ʼ: "'", '‘': "'", '’': "'", '´': "'", '“': '"', '”': '"' },
  ...{ '‐': '-', '‑': '-', '–': '-', '—': '-', '⁄': '/' },
};

export function isPlainAscii(text: string): boolean {
  return !/[^ -~]/.test(text);
}

/** `JOSÉ O’NEIL` becomes `JOSE O'NEIL`. Undefined when some character has no plain spelling. */
export function plainSpelling(text: string): string | undefined {
  if (isPlainAscii(text)) return text;
  const spell = (characters: string): string => characters.replace(/[^ -~]/g, (one) => SPELLINGS[one] ?? one);
  const plain = spell(spell(text).normalize('NFKD'))
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/[\t\r\n]+/g, ' ');
  return isPlainAscii(plain) ? plain : undefined;
}
