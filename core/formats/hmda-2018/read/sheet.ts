import type { Findings } from '../../../findings/findings.js';
import { Table } from '../../../format/worksheet/table.js';
import type { Content } from '../../../read/content.js';
import { Fits, headerIndex } from '../../../read/worksheet/columns.js';
import { firstRowsOf } from '../../../read/worksheet/first-rows.js';
import { noteTitles } from '../../../read/worksheet/other-rows.js';
import { openSheet } from '../../../read/worksheet/sheet.js';
import { cellName, type SheetRow } from '../../../read/worksheet/sheet-row.js';
import type { Field } from '../language/test.js';
import { hasToolLayout, isToolHeading, isToolLoan, isToolTransmittal, textScore } from '../recognise.js';
import { COLUMNS } from '../records/columns.js';
import type { Layout } from '../records/layout.js';
import { loan } from '../records/loan.js';
import { transmittal } from '../records/transmittal.js';
import { rules } from '../rules.js';
import { Respeller, type SheetLine } from './respell.js';

export interface SheetLines {
  readonly framing: string;
  /** False for a filing that merely has commas where its pipes should be. Known once all is read. */
  readonly hasHeadings: boolean;
  readonly batches: AsyncIterable<SheetLine[]>;
}

const identifierOf = (layout: Layout): string => (layout === loan ? '2' : '1');

/** Our CSV, in which each loan has the transmittal sheet beside it. */
function byHeadings(content: Content, findings: Findings): SheetLines {
  const table = new Table(content, COLUMNS, findings);
  async function* batches(): AsyncGenerator<SheetLine[]> {
    let first: SheetLine | undefined;
    for await (const rows of table.batches()) {
      yield rows.flatMap((row) => {
        if (row.damaged) {
          findings.add(rules.fieldCount, {
            record: row.number,
            message: `Row ${row.number} has more cells than the header.`,
          });
          return [];
        }
        const [own, entry] = [transmittal, loan].map((layout) => ({
          record: row.number,
          layout,
          texts: layout.list.map(({ name, index }) => (index === 0 ? identifierOf(layout) : row.get(name))),
          cellOf: ({ name }: Field) => row.cell(name),
        })) as [SheetLine, SheetLine];
        const other =
          first && transmittal.list.find(({ index }) => ![first?.texts[index], ''].includes(own.texts[index]));
        if (other)
          row.refuse(
            rules.sheetCell,
            other.name,
            `differs from row ${first?.record}, and a filing has one transmittal sheet`,
          );
        if (first) return entry;
        first = { ...own, texts: [...own.texts] };
        return [own, entry];
      });
    }
  }
  return { framing: table.framing, hasHeadings: true, batches: batches() };
}

/** The LAR Formatting Tool: a heading, the transmittal sheet, another heading and the loans, each from column B. */
function byPosition(content: Content, findings: Findings): SheetLines {
  const sheet = openSheet(content, findings, (rows) => (hasToolLayout(rows) ? Fits.well : Fits.not));
  const lines = { framing: sheet.framing, hasHeadings: false, batches: batches() };
  function lineOf({ number, cells }: SheetRow, layout: Layout): SheetLine {
    const beyond = cells.findIndex((cell, index) => index >= layout.list.length && cell !== '');
    if (beyond >= 0 && layout === loan) {
      findings.add(rules.fieldCount, {
        record: number,
        cell: cellName(beyond, number),
        message: `Row ${number} goes on past its last field.`,
      });
    }
    const texts = layout.list.map(({ index }) => (index === 0 ? identifierOf(layout) : (cells[index] ?? '')));
    return { record: number, layout, texts, cellOf: ({ index }) => cellName(index, number) };
  }
  async function* batches(): AsyncGenerator<SheetLine[]> {
    let due: 'heading' | 'transmittal' | 'loan heading' | 'loan' = 'heading';
    const titles: SheetRow[] = [];
    for await (const rows of sheet.batches) {
      const batch: SheetLine[] = [];
      // A row that is not used has its number and nothing else.
      for (const row of rows.filter(({ cells }) => cells.slice(1).some(Boolean))) {
        const { cells } = row;
        const isHeading = cells.slice(1).every((cell) => !/^[\d.-]+$/.test(cell)) && !isToolLoan(cells);
        if (due === 'heading' && isToolHeading(cells)) due = 'transmittal';
        else if ((due === 'transmittal' && !isHeading) || (due === 'heading' && isToolTransmittal(cells))) {
          batch.push(lineOf(row, transmittal));
          due = 'loan heading';
          continue;
        } else if (due === 'loan' || !isHeading) {
          if (due === 'heading' && !isToolLoan(cells)) titles.push(row);
          else batch.push(lineOf(row, loan));
          if (due !== 'heading') due = 'loan';
          continue;
        } else if (due !== 'heading') due = 'loan';
        lines.hasHeadings = true;
        titles.push(row);
      }
      yield batch;
    }
    noteTitles(titles, findings);
  }
  return lines;
}

/** Nothing if the file is the pipe-delimited text that the platform takes, or may be a damaged one. */
export async function openSheetLines(content: Content, findings: Findings): Promise<SheetLines | undefined> {
  if (!content.workbook && textScore(content.head) > 0) return undefined;
  const sheets = await firstRowsOf(content);
  const isNamed = ({ rows }: (typeof sheets)[number]): boolean =>
    !hasToolLayout(rows) && headerIndex(COLUMNS, rows) >= 0;
  const isTool = sheets.some(({ rows }) => hasToolLayout(rows));
  if (!isTool && !sheets.some(isNamed) && !content.workbook) return undefined;
  const lines = isTool ? byPosition(content, findings) : byHeadings(content, findings);
  const respeller = new Respeller(findings, content.workbook !== undefined);
  async function* batches(): AsyncGenerator<SheetLine[]> {
    for await (const batch of lines.batches) {
      for (const line of batch) respeller.respell(line);
      yield batch;
    }
  }
  return Object.create(lines, { batches: { value: batches() } });
}
