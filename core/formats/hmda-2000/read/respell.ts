import type { Findings } from '../../../findings/findings.js';
import { masked, maskedLoneTins } from '../../../findings/mask.js';
import type { Rule } from '../../../findings/rule.js';
import { type Cells, MALFORMED } from '../../../format/delimited/cells.js';
import type { Column } from '../../../format/delimited/columns.js';
import { USE_REPAIRED } from '../../../read/rules.js';
import { wholeNumber } from '../../../read/worksheet/cells.js';
import { date } from '../../../read/worksheet/date-cells.js';
import type { Notation } from '../../../read/worksheet/parsed.js';
import { COLUMNS_OF, loanColumns as loan, transmittalColumns as transmittal } from '../records/columns.js';
import { sentence } from '../records/identity.js';
import { edits, rules } from '../rules.js';

/** One way in which a spreadsheet changes a column, and how to undo it. */
interface Spelling {
  readonly column: Column;
  /** A quick test, which makes no string: the cell may have been changed. */
  readonly isOdd: (cells: Cells) => boolean;
  /** Undefined when the text cannot be read as such a value; it is then left to fail its edit. */
  readonly restore: (text: string, notation: Notation) => string | undefined;
  /** Written by a program, the same text could mean something else, so the file must be known as a spreadsheet's. */
  readonly isDoubtful?: true;
}

/** `101.1` becomes `0101.10`. */
export function respellTract(text: string): string | undefined {
  const [, whole, suffix = ''] = /^(\d{1,4})(?:[.,](\d\d?))?$/.exec(text) ?? [];
  return whole && `${whole.padStart(4, '0')}.${suffix.padEnd(2, '0')}`;
}

function lostZeros(column: Column, width: number, fewest = 1): Spelling {
  return {
    column,
    isOdd: (cells) => cells.width(column) < width && cells.number(column, fewest, width) > 0,
    // A spreadsheet drops every leading zero or none.
    restore: (text) => (text.startsWith('0') ? undefined : text.padStart(width, '0')),
  };
}

function otherDate(column: Column): Spelling {
  return {
    column,
    isOdd: (cells) => cells.number(column, 8) === MALFORMED,
    restore: (text, notation) => date(text, notation).value?.replaceAll('-', ''),
  };
}

/** Such as `1,250` or `3.0`. */
function formatted(column: Column): Spelling {
  return {
    column,
    isOdd: (cells) => cells.number(column, 1, 15) === MALFORMED,
    restore: (text, notation) => (/^[\d.,\s]+$/.test(text) ? wholeNumber(text, notation).value?.toString() : undefined),
  };
}

/** The columns that hold whole numbers. Their format is taken off first, since it can hide lost zeros. */
const NUMBER_FORMATS = {
  transmittal: COLUMNS_OF.transmittal
    .filter((column) => column.index <= transmittal.loanCount.index && column !== transmittal.taxId)
    .map(formatted),
  loan: COLUMNS_OF.loan.filter((column) => column !== loan.loanNumber && column !== loan.tract).map(formatted),
};

const SPELLINGS = {
  transmittal: [lostZeros(transmittal.respondentId, 10), { ...lostZeros(transmittal.zip, 5, 3), isDoubtful: true }],
  loan: [
    lostZeros(loan.respondentId, 10),
    otherDate(loan.dateReceived),
    otherDate(loan.actionDate),
    lostZeros(loan.msa, 4),
    lostZeros(loan.state, 2),
    lostZeros(loan.county, 3),
    {
      column: loan.tract,
      isOdd: (cells) => cells.value(loan.tract) === MALFORMED,
      restore: respellTract,
      isDoubtful: true,
    },
  ],
} satisfies Record<string, Spelling[]>;

/** The edit that each column would fail as it is written. */
const EDITS: ReadonlyMap<Column, Rule> = new Map([
  [transmittal.respondentId, edits.S025],
  [transmittal.zip, edits.V145],
  [loan.respondentId, edits.S025],
  [loan.dateReceived, edits.V210],
  [loan.actionDate, edits.V265],
  [loan.msa, edits.V280],
  [loan.state, edits.V285],
  [loan.county, edits.V295],
  [loan.tract, edits.V300],
]);

/** Pipe-delimited text goes to the agency as it is, where the value would fail its edit. */
function inPipeText(column: Column): Rule {
  const { code, category = 'validity', source = rules.respelled.source } = EDITS.get(column) ?? {};
  const fix = `Write the value as it was read. ${USE_REPAIRED}`;
  return { ...rules.respelled, effect: 'warning', wrapping: true, code, category, source, fix };
}

/** Puts back what a spreadsheet changed, with one finding for each column. No row has a say in how another is read. */
export class Respeller {
  isPipeText = false;
  /** A spreadsheet saved the file: it is not pipe-delimited text, or it has a header row. */
  isFromSpreadsheet = false;
  notation: Notation = { european: false };
  private readonly noted = new Set<Column>();

  constructor(private readonly findings: Findings) {}

  get hasChanged(): boolean {
    return this.noted.size > 0;
  }

  respell(cells: Cells, kind: keyof typeof SPELLINGS): void {
    if (this.isFromSpreadsheet) this.restore(cells, NUMBER_FORMATS[kind]);
    this.restore(cells, SPELLINGS[kind]);
  }

  private restore(cells: Cells, spellings: readonly Spelling[]): void {
    let texts: string[] | undefined;
    for (let index = 0; index < spellings.length; index++) {
      const { column, isOdd, restore, isDoubtful } = spellings[index] as Spelling;
      if ((isDoubtful && !this.isFromSpreadsheet) || !isOdd(cells)) continue;
      const found = texts?.[column.index] ?? cells.text(column);
      const restored = restore(found, this.notation);
      if (restored === undefined || restored === found) continue;
      texts ??= cells.texts();
      texts[column.index] = restored;
      if (!this.noted.has(column)) this.note(cells.record, column, found, restored);
    }
    if (texts) cells.load(texts);
  }

  private note(record: number, column: Column, text: string, restored: string): void {
    this.noted.add(column);
    const found = maskedLoneTins(text);
    const read = `it is read as ${found === text ? maskedLoneTins(restored) : masked(restored)}, and the rest of the column likewise`;
    const why = this.isPipeText ? `${read}, but the agency may refuse it as it is written` : read;
    const rule = this.isPipeText ? inPipeText(column) : rules.respelled;
    this.findings.add(rule, { record, field: column.name, found, message: sentence(column.label, found, why) });
  }
}
