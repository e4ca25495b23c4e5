import type { Findings } from '../../findings/findings.js';
import { maskedNumbers } from '../../findings/mask.js';
import { listed } from '../../values/words.js';
import { type Content, Unreadable } from '../content.js';
import { FIRST_ROWS, type Fit, Fits } from './columns.js';
import { looksLikeData } from './row-shapes.js';
import { worksheetRules as rules } from './rules.js';
import { sheetsOf, type WorkbookSheet } from './workbook.js';

export function firstCellsOf({ rows }: Pick<WorkbookSheet, 'rows'>): string[][] {
  return rows.slice(0, FIRST_ROWS).map(({ cells }) => [...cells]);
}

export function sheetNames(sheets: readonly WorkbookSheet[]): string {
  const names = sheets.map(({ name, isHidden }) => `"${name}"${isHidden ? ' (hidden)' : ''}`);
  return maskedNumbers(listed(names, 'and'));
}

/** The sheets that may be read: the one that the user names, or else the visible ones. */
export async function candidateSheets(workbook: Buffer, asked: string | undefined): Promise<WorkbookSheet[]> {
  const all = await sheetsOf(workbook);
  const sheets = all.filter(({ name, isHidden }) =>
    asked === undefined ? !isHidden : name.trim().toLowerCase() === asked.trim().toLowerCase(),
  );
  if (sheets.length > 0 || (all.length === 0 && asked === undefined)) return sheets;
  const lack = asked === undefined ? 'No visible sheet holds data.' : `No sheet called "${asked}" holds data.`;
  throw new Unreadable(rules.noSheet, {
    message: all.length > 0 ? `${lack} There is data on ${sheetNames(all)}.` : lack,
  });
}

/** The first of the sheets that fit best. Every other that holds anything is named. */
export async function chooseSheet(
  { workbook, sheetName }: Pick<Content, 'sheetName'> & { readonly workbook: Buffer },
  fitOf: Fit,
  findings: Findings,
): Promise<WorkbookSheet | undefined> {
  const candidates = await candidateSheets(workbook, sheetName);
  const fits = candidates.map((sheet) => fitOf(firstCellsOf(sheet)));
  const chosen = candidates[fits.indexOf(Math.max(...fits))];
  if (!chosen) return undefined;
  const rivals = candidates.filter(
    (sheet, index) => sheet !== chosen && (fits[index] !== Fits.not || firstCellsOf(sheet).some(looksLikeData)),
  );
  const others = (await sheetsOf(workbook)).filter((sheet) => sheet !== chosen && !rivals.includes(sheet));
  const read = `Only the sheet ${sheetNames([chosen])} was read.`;
  if (rivals.length > 0) {
    findings.add(rules.otherSheets, { message: `${read} There is also data on ${sheetNames(rivals)}.` });
  }
  if (others.length > 0) findings.add(rules.passedOver, { message: `${read} Passed over: ${sheetNames(others)}.` });
  return chosen;
}
