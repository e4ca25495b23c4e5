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
