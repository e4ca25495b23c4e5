import { printable } from '../values/words.js';

/** Text that is HTML already. Only {@link html} should make one from anything that a user wrote. */
export class Markup {
  constructor(readonly text: string) {}
}

/** What may stand in a template. Nothing is written for `false` and `undefined`. */
export type Part = Markup | string | number | false | undefined | readonly Part[];

/** Safe between tags and inside a quoted attribute. Characters that could hide or reorder text are spelled out. */
function escapeHtml(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function written(part: Part): string {
  if (part === false || part === undefined) return '';
  if (part instanceof Markup) return part.text;
  return typeof part === 'object' ? part.map(written).join('') : escapeHtml(String(part));
}

/** A template whose values are escaped, unless they are templates themselves. */
export function html(strings: TemplateStringsArray, ...parts: readonly Part[]): Markup {
  return new Markup(strings.map((string, index) => string + written(parts[index])).join(''));
}
