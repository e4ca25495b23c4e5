import type { Run, Tally } from '../../../format/format.js';
import type { Content } from '../../../read/content.js';
import { USE_REPAIRED } from '../../../read/rules.js';
import type { SheetLine } from '../read/respell.js';
import { Row } from '../read/row.js';
import type { SheetLines } from '../read/sheet.js';
import { periodIn } from '../recognise.js';
import { loan } from '../records/loan.js';
import { rules, STAGES } from '../rules.js';
import { Checker } from './checker.js';
import { factsOf } from './facts.js';

/** Fills the row as if the line stood in a filing. */
export function load(row: Row, { record, layout, texts }: SheetLine): void {
  const bytes = Buffer.from(`${texts.join('|')}\n`);
  row.record = record;
  row.read(bytes, 0, bytes.length - 1, layout.usual);
}

async function checkerFor(lines: readonly SheetLine[], run: Run): Promise<Checker> {
  const [first] = lines;
  const own = periodIn(
    first && first.layout !== loan ? first.texts : [],
    lines.map(({ texts }) => texts),
  );
  return new Checker(await factsOf(own, run), run);
}

/** Checks a sheet as the filing that would be made of it. */
export async function checkSheet(content: Content, sheet: SheetLines, run: Run): Promise<Tally> {
  const { findings } = run;
  const row = new Row();
  let checker: Checker | undefined;
  let records = 0;
  for await (const lines of sheet.batches) {
    if (lines.length > 0) checker ??= await checkerFor(lines, run);
    for (const line of lines) {
      load(row, line);
      (checker as Checker).reporter.cellOf = line.cellOf;
      checker?.take(row, line.layout);
      records++;
    }
  }
  checker ??= await checkerFor([], run);
  const { items, amount, ...rest } = checker.end();
  // What is wrong with the sheet itself would not show in the file that is made of it.
  const isWhole = !findings.kept.some(
    ({ rule, effect }) => effect === 'reject' && /^worksheet|sheet-cell|field-count/.test(rule),
  );
  if (sheet.hasHeadings || content.workbook) {
    findings.add(rules.sheet, {
      message:
        'This is a spreadsheet, checked as if it had been converted to a filing. The platform would refuse the sheet itself.',
    });
  } else {
    const fix = `Export the file with | between its fields. ${USE_REPAIRED}`;
    const rule = { ...rules.sheet, category: STAGES.formatting, fix };
    findings.add(rule, { message: 'The fields are not separated by pipes.', effect: 'reject' });
  }
  return { ...rest, totals: { records, items, amount }, framing: sheet.framing, repairable: isWhole && items > 0 };
}
