/** A TIN or account number as reports show it: its last four characters, or none of a value that short. */
export function masked(value: string): string {
  const text = value.trim();
  return text.length <= 4 ? '*'.repeat(text.length) : '*'.repeat(text.length - 4) + text.slice(-4);
}

/** Hides whatever could be a TIN or an account number in free text. The length stays the same. */
export function maskedNumbers(text: string): string {
  return text.replace(/\d(?:[- ]?\d){4,}/g, masked);
}

/** Hides every word that holds a digit, for text whose fields cannot be told apart. The length stays the same. */
export function maskedWords(text: string): string {
  return text.replace(/[^ ]+/g, (word) => (/\d/.test(word) ? '*'.repeat(word.length) : word));
}

/** Hides all but the blanks. */
export function hidden(text: string): string {
  return text.replace(/[^ ]/g, '*');
}

/** Hides only what is written as a TIN is, or is longer still, for a value whose shorter numbers help its reader. */
export function maskedTins(text: string): string {
  return text.replace(/\d{9,}|\d{3}[- ]\d\d[- ]\d{4}|\d\d-\d{7}/g, masked);
}

/** Hides only what is written as a TIN is, for a value that may rightly be a longer number. */
export function maskedLoneTins(text: string): string {
  return text.replace(/(?<!\d)(\d{9}|\d{3}-\d\d-\d{4}|\d\d-\d{7})(?!\d)/g, masked);
}
