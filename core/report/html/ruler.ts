import type { Excerpt } from '../../findings/findings.js';
import type { Field } from '../../layout/field.js';
import type { RecordExcerpt } from '../../layout/show.js';
import { html, type Markup } from '../../write/markup.js';

/** Positions on one line of the ruler: across a printed page, and across a phone. */
const [WIDE, NARROW] = [100, 30];

/** The positions that a finding is about, from 1 and with the end included. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One cell of the same width for each position, whatever it holds. */
function visible(text: string): string {
  return text.replace(/[^ -~\xa1-\xac\xae-\u017f‘’“”–—€]/g, (character) => (character === '\t' ? '→' : '¤'));
}

/** A column ruler as mainframe editors draw it, under a line of numbers that each end over their position. */
function scale(from: number, to: number): string[] {
  let [numbers, ticks] = ['', ''];
  for (let position = from + 1; position <= to; position++) {
    ticks += position % 10 === 0 ? '|' : position % 5 === 0 ? '+' : '-';
    if (position % 10 === 0) numbers += String(position).padStart(ticks.length - numbers.length);
  }
  return [numbers, ticks];
}

/** Carets under the span, with its name on whichever side has room. */
function pointer(before: number, width: number, name: string, lineWidth: number): string {
  const carets = '^'.repeat(width);
  if (before + width + name.length < lineWidth) return `${' '.repeat(before)}${carets} ${name}`;
  if (name.length < before) return `${name} `.padStart(before) + carets;
  return ' '.repeat(before) + carets;
}

function nameOf({ start, end }: Span, fields: readonly Field[]): string {
  const field = fields.find((candidate) => candidate.start <= start && end <= candidate.end);
  const positions = start === end ? `${start}` : `${start}-${end}`;
  return field && fields.length > 1 ? `${field.label}, ${positions}` : `positions ${positions}`;
}

/** Where each line of the ruler starts: the record's head, which says whose it is, and then what the span reaches. */
function stretches(text: string, span: Span | undefined, width: number): number[] {
  const filled = Math.max(text.trimEnd().length, 1);
  const { start, end } = span ?? { start: 1, end: filled };
  const slack = width - (end - start + 1);
  const centred = Math.floor((start - 1 - Math.max(slack, 0) / 2) / 10) * 10;
  const latest = Math.min(centred, Math.ceil((text.length - width) / 10) * 10);
  const first = start <= width ? 0 : Math.max(latest, width);
  const count = Math.ceil((Math.max(start, Math.min(end, filled)) - first) / width);
  return [...new Set([0, ...Array.from({ length: count }, (_, index) => first + index * width)])];
}

function rulerOf(excerpt: Excerpt | RecordExcerpt, span: Span | undefined, width: number, style: string): Markup {
  const text = visible(excerpt.text);
  const name = span && nameOf(span, 'fields' in excerpt ? excerpt.fields : []);
  const lines = stretches(text, span, width).map((from) => {
    const to = Math.min(from + width, text.length);
    const [numbers, ticks] = scale(from, to);
    const within = (position: number): number => Math.min(Math.max(position, from), to);
    const [markFrom, markTo] = span ? [within(span.start - 1), within(span.end)] : [to, to];
    const marked = text.slice(markFrom, markTo);
    return html`<span class="scale" aria-hidden="true">${numbers}\n${ticks}\n</span>${text.slice(from, markFrom)}${
      marked !== '' && html`<mark>${marked}</mark>`
    }${text.slice(markTo, to)}\n${marked !== '' && html`<b>${pointer(markFrom - from, marked.length, name ?? '', width)}</b>\n`}`;
  });
  const label = `${excerpt.title} record${name ? `, with ${name} marked` : ''}`;
  return html`<pre class="${style}" tabindex="0" role="group" aria-label="${label}">${lines}</pre>`;
}

/**
 * A faulty record on a column ruler. The span is boxed, pointed at and named, so no colour is needed to see it. A page
 * with no script cannot scroll to it, so a narrow screen shows a second, shorter ruler in place of the first.
 */
export function ruler(excerpt: Excerpt | RecordExcerpt, span: Span | undefined): Markup {
  return html`${rulerOf(excerpt, span, WIDE, 'ruler')}${span && rulerOf(excerpt, span, NARROW, 'short-ruler')}`;
}
