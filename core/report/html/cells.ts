import type { Excerpt } from '../../findings/findings.js';
import type { Finding } from '../../findings/report.js';
import { html, type Markup } from '../../write/markup.js';

/** A faulty row, field by field. Those that the finding names are marked, and have their titles before them. */
export function markedCells({ title, cells = [] }: Excerpt, { message, field }: Finding): Markup {
  const parts = cells.map((cell, index) => {
    const part =
      cell.title === field || message.includes(`${cell.title} is `)
        ? html`<mark><b>${cell.title}:</b> ${cell.text || 'blank'}</mark>`
        : cell.text;
    return html`${index > 0 && html`|<wbr>`}${part}`;
  });
  return html`<p class="cells" role="group" aria-label="${title}">${parts}</p>`;
}
