/**
 * A file that is not UTF-8 does not name its code page, and is read as Windows-1252. These are the traces of one saved
 * as Mac Roman or for MS-DOS, where `José`, `Muñoz` and `García` would come out as `JosŽ`, `Mu–oz` and `Garc’a`.
 */
const TRACES = new RegExp(
  [
    /[\x81\x8d\x8f\x90\x9d]/,
    /(?<=\p{L})[€‚ƒ„†‡ˆ‰‹›˜¡¢£¤¥§¨]|[‚ƒ„†‡ˆ‰›˜¢¤§¨](?=\p{L})/u,
    /(?<=\p{L})[™•…“”](?=\p{Ll})/u,
    /(?<=\p{Ll})[À-ÖØ-ÞŠŒŽŸ]|(?<=\p{Lu})[ŠŒŽŸ](?=\p{Ll})/u,
    /(?<=[A-Z]{2})[çêîò]|[çêîò](?=[A-Z])|(?<![\p{L}’'])[çêîò](?=\p{L})/u,
    /(?<=\p{L})[–—](?=\p{Ll})|(?<=\p{Ll})[–—](?![\p{L}\d ])/u,
    /(?<=\p{L})(?<!\b[OL])’(?!(?:s|t|d|m|ll|re|ve)\b)(?=\p{Ll})/u,
    /(?<=\p{L})Õ(?!E)/u,
    /(?<=[b-df-hj-np-tv-xzB-DF-HJ-NP-TV-XZ])š(?=[b-df-hj-np-tv-xz])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** What stands for a character that could not be read. */
export const UNREAD = '\uFFFD';

/** Replaces each character that was likely another, so that the cell is refused and not respelled into another name. */
export function withDoubtsMarked(line: string): string {
  return line.replace(TRACES, UNREAD);
}

/** It holds a marked character, or UTF-8 that some program has read as Windows-1252, as in `JosÃ©`. */
export function isGarbled(text: string): boolean {
  return /\uFFFD|[ÃÂ][\xa1-\xbf€‚ƒ„…†‡ˆ‰‹‘“•–—˜™š›œžŸ]|â€/.test(text);
}
