import type { Findings } from '../../../findings/findings.js';
import { type Cells, MALFORMED } from '../../../format/delimited/cells.js';
import type { Column } from '../../../format/delimited/columns.js';
import { wholeNumber } from '../../../read/worksheet/cells.js';
import { date } from '../../../read/worksheet/date-cells.js';
import type { Notation } from '../../../read/worksheet/parsed.js';
import { COLUMNS_OF, loanColumns as loan, transmittalColumns as transmittal } from '../records/columns.js';
import { sentence } from '../records/identity.js';
import { rules } from '../rules.js';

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

/** Puts back what a spreadsheet changed, with one note for each column. */
export class Respeller {
  /** A spreadsheet saved the file: it is not plain pipe-delimited text, or a row has shown the signs. */
  isFromSpreadsheet = false;
  notation: Notation = { european: false };
  private readonly noted = new Set<string>();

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
      if (restored === undefined) continue;
      texts ??= cells.texts();
      texts[column.index] = restored;
      this.isFromSpreadsheet = true;
      if (!this.noted.has(column.name)) this.note(cells.record, column, found, restored);
    }
    if (texts) cells.load(texts);
  }

  private note(record: number, { name, label }: Column, found: string, restored: string): void {
    this.noted.add(name);
    const message = sentence(label, found, `it is read as ${restored}, and the rest of the column likewise`);
    this.findings.add(rules.respelled, { record, field: name, found, message });
  }
}
