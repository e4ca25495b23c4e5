import type { ReportTable } from '../findings/report.js';
import { html, type Markup } from './markup.js';
import { isQuantityColumn } from './table.js';

/** A table under its title, with quantities lined up on the right. */
export function tableSection(table: ReportTable): Markup {
  const classes = table.columns.map((_, column) => isQuantityColumn(table, column) && html` class="quantity"`);
  const rows = table.rows.map(
    (row) => html`<tr>${row.map((cell, column) => html`<td${classes[column]}>${cell}</td>`)}</tr>\n`,
  );
  return html`<h2>${table.title}</h2>
<div class="wide" tabindex="0" role="group" aria-label="${table.title}"><table>
<thead><tr>${table.columns.map((name, column) => html`<th scope="col"${classes[column]}>${name}</th>`)}</tr></thead>
<tbody>
${rows}</tbody>
</table></div>
`;
}
