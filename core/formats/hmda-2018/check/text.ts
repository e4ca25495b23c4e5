import type { Run, Tally } from '../../../format/format.js';
import type { Content } from '../../../read/content.js';
import { Lines } from '../read/lines.js';
import { openSheetLines } from '../read/sheet.js';
import { periodOf } from '../recognise.js';
import { Checker } from './checker.js';
import { factsOf } from './facts.js';
import { Habits } from './habits.js';
import { checkSheet } from './sheet.js';

export async function checkFiling(content: Content, run: Run): Promise<Tally> {
  const sheet = await openSheetLines(content, run.findings);
  return sheet ? checkSheet(content, sheet, run) : checkText(content, run);
}

/** Checks a pipe-delimited file, which is what the platform takes. */
async function checkText(content: Content, run: Run): Promise<Tally> {
  const facts = await factsOf(periodOf(content.head), run);
  const checker = new Checker(facts, run);
  const { formatting } = checker;
  const habits = new Habits(run.findings);
  const lines = new Lines(content);
  for await (const _ of lines.read((row, layout) => {
    if (!layout) formatting.blank(row);
    else if (checker.take(row, layout)) habits.take(row, layout);
  }));
  const hasHabits = habits.report(content, lines.framing);
  const { items, amount, ...rest } = checker.end();
  return {
    ...rest,
    totals: { records: lines.count, items, amount },
    framing: lines.framing,
    repairable: (hasHabits || formatting.hasMendable) && formatting.misshapen === 0 && items > 0,
  };
}
