import type { Format } from '../format/format.js';
import { type Content, Unreadable } from '../read/content.js';
import { describeForeign } from '../read/foreign.js';
import { readRules } from '../read/rules.js';
import { headerFault, headerIndex, WITH_ALL_REQUIRED } from '../read/worksheet/columns.js';
import { type FirstRows, firstRowsOf } from '../read/worksheet/first-rows.js';
import { worksheetRules } from '../read/worksheet/rules.js';
import { listed } from '../values/words.js';
import { conversionInputs } from './known-formats.js';

const RECOGNISED_FROM = 0.5;

interface Guess extends FirstRows {
  readonly format: Format;
  readonly score: number;
}

const requiredCount = ({ format }: Guess): number => format.columns?.filter(({ required }) => required).length ?? 0;

/** Of two formats that a sheet fits equally, it lacks less of the one that requires less. */
function leaderOf(guesses: readonly Guess[]): Guess {
  const isAhead = (next: Guess, leader: Guess): boolean =>
    next.score === leader.score && next.score < RECOGNISED_FROM
      ? requiredCount(next) < requiredCount(leader)
      : next.score > leader.score;
  return guesses.reduce((leader, next) => (isAhead(next, leader) ? next : leader));
}

/** A sheet with some known headings is told which it lacks. */
function nearMiss({ format, score, rows, sheet }: Guess): Unreadable | undefined {
  const columns = format.columns ?? [];
  const headings = rows[headerIndex(columns, rows)];
  const fault = score > 0 && headings && headerFault(columns, headings);
  if (!fault) return undefined;
  const message = `${sheet ? `The sheet ${sheet}` : 'The file'} comes nearest to the format ${format.id}. ${fault}`;
  return new Unreadable(worksheetRules.missingColumn, { message });
}

function unrecognised({ head }: Content, sheets: readonly FirstRows[]): Unreadable {
  const input = conversionInputs.find((format) => format.recognise(head, []) >= RECOGNISED_FROM);
  if (input) {
    return new Unreadable(readRules.unrecognised, {
      message: `The file is in a form that can be converted (${input.title}), but that no agency takes as it is.`,
      fix: 'Give it to "fedfile convert", which checks it and writes the file to send.',
    });
  }
  const fault = describeForeign(head);
  const names = sheets.flatMap(({ sheet }) => sheet ?? []);
  const tried = names.length > 0 ? ` Tried: ${listed(names, 'and')}.` : '';
  return new Unreadable(readRules.unrecognised, { ...fault, message: fault.message + tried });
}

/** The format that a file is most surely in. In a workbook, the first sheet that fits a format decides. */
export async function recognise(content: Content, candidates: readonly Format[]): Promise<Format> {
  const guess = (first: FirstRows): Guess =>
    leaderOf(candidates.map((format) => ({ ...first, format, score: format.recognise(content.head, first.rows) })));
  // Parsing rows loads a library, which a file that is certain without them need not wait for.
  const unparsed = guess({ rows: [] });
  if (unparsed.score >= 1) return unparsed.format;
  const sheets = await firstRowsOf(content);
  const guesses = sheets.length > 0 ? sheets.map(guess) : [unparsed];
  const leader = guesses.find(({ score }) => score > WITH_ALL_REQUIRED) ?? leaderOf(guesses);
  if (leader.score >= RECOGNISED_FROM) return leader.format;
  throw nearMiss(leader) ?? unrecognised(content, sheets);
}
