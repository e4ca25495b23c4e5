import type { Checked } from '../engine/check.js';
import type { ResultFile } from '../format/result-file.js';
import { textFile } from '../format/result-file.js';
import { inertJson } from '../values/inert.js';
import { CONTENT_TYPES } from '../write/content-types.js';
import { findingsCsv } from './findings-csv.js';
import { renderHtml } from './html/page.js';
import { renderText } from './text.js';

/** The four reports that every file gets, `report.json` first. Only `findings.csv` may read the file again. */
export function reportFiles(checked: Checked): [ResultFile, ...ResultFile[]] {
  const { report, format } = checked;
  const listing = { category: 'Validation', code: 'EDITS', title: `Edit report for ${report.file.name}` };
  return [
    textFile({ name: 'report.json', contentType: CONTENT_TYPES.json }, () => `${inertJson(report, 2)}\n`),
    textFile({ name: 'report.txt', contentType: CONTENT_TYPES.text, listing }, () => renderText(report, format)),
    textFile({ name: 'report.html', contentType: CONTENT_TYPES.html }, () => renderHtml(checked)),
    { name: 'findings.csv', contentType: CONTENT_TYPES.csv, open: () => findingsCsv(checked) },
  ];
}

/** The format's registers and statements. A rejected file has none. */
export function printoutFiles({ report, tally }: Checked): readonly ResultFile[] {
  return report.status === 'rejected' ? [] : (tally?.printouts ?? []);
}
