import type { Checked } from '../../engine/check.js';
import type { Report, Status } from '../../findings/report.js';
import type { Format } from '../../format/format.js';
import { capitalized, counted } from '../../values/words.js';
import { tableSection } from '../../write/html-table.js';
import { html, type Markup } from '../../write/markup.js';
import { page } from '../../write/page.js';
import { verdictMeaning } from '../meaning.js';
import { groupFindings, tablesOf, totalsInWords } from '../outline.js';
import { findingsSection } from './findings.js';
import { REPORT_STYLE } from './style.js';

const SIGNS: Readonly<Record<Status, string>> = { accepted: '✓', partial: '!', rejected: '✕' };

function facts(report: Report, format: Format | undefined, today: string): Markup {
  const { bytes, container, encoding, framing } = report.file;
  const form = [
    counted(bytes, 'byte'),
    container && `in a ${container} archive`,
    encoding !== 'unknown' && encoding.toUpperCase(),
    framing !== 'unknown' && `framing ${framing}`,
  ];
  const all = [
    ['Format', format ? `${format.title} (${format.id} ${report.specVersion ?? ''})` : 'Not recognised'],
    ['Counted', format && totalsInWords(report, format)],
    ['Control number', report.controlNumber && `${report.controlNumber} (fedfile's, not Treasury's)`],
    ['File', form.filter(Boolean).join(', ')],
    ['Checked as of', today],
  ];
  return html`<dl>${all.map(([name, value]) => value && html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

function notCheckedSection({ notChecked }: Report, format: Format | undefined): Markup | false {
  const rows = notChecked.map(({ rule, needs }) => {
    const summary = format?.rules.find(({ id }) => id === rule)?.summary;
    return html`<tr><td><code>${rule}</code>${summary && html`<br>${summary}`}</td><td>${capitalized(needs)}</td></tr>\n`;
  });
  return (
    rows.length > 0 &&
    html`<h2>Not checked</h2>
<p>These edits did not run, so the agency may still find a fault under them.</p>
<table>
<thead><tr><th scope="col">Edit</th><th scope="col">What it needs</th></tr></thead>
<tbody>
${rows}</tbody>
</table>`
  );
}

/** The report as one page, for the person who has to correct the file. */
export function renderHtml({ report, format, findings, options }: Checked): string {
  const { status, file } = report;
  const body = html`<h1>Edit report for ${file.name}</h1>
<p class="verdict ${status}"><strong><span aria-hidden="true">${SIGNS[status]}</span> ${capitalized(status)}</strong> ${verdictMeaning(report, format)}</p>
${facts(report, format, options.today)}
${report.remarks?.map((remark) => html`<p>${remark}</p>\n`)}
${tablesOf(report).map(tableSection)}
${findingsSection(groupFindings(report, format), findings.excerpts)}
${notCheckedSection(report, format)}
<p class="faint">Made by fedfile, which predicts the agency's verdict and does not speak for it. Asterisks hide TINs and account numbers.</p>`;
  return page(`${capitalized(status)}: ${file.name}`, body, REPORT_STYLE);
}
