import type { Cells } from '../../../format/delimited/cells.js';
import { COLUMNS_OF, loanColumns, type RowKind } from '../records/columns.js';

/** A loan's row may stop before its reasons for denial. */
export const FEWEST_LOAN_CELLS = loanColumns.denialReason1.index;

/** What a row seems to be by its values alone, whatever its record identifier says. */
export function kindByShape(texts: readonly string[]): RowKind | undefined {
  const filled = texts.findLastIndex((text) => text !== '') + 1;
  if (texts[1]?.toUpperCase() === 'HMDA' || (filled <= 6 && /^[PT]$/.test(texts[2] ?? ''))) return 'fileDescription';
  const phones = texts.filter((text) => /^\d{3}-\d{3}-\d{4}$/.test(text)).length;
  const signs = phones + (/^\d\d-\d{7}$/.test(texts[6] ?? '') ? 1 : 0) + (/^(19|20)\d\d$/.test(texts[5] ?? '') ? 1 : 0);
  if (signs >= 2 && filled <= COLUMNS_OF.transmittal.length + 2) return 'transmittal';
  const codes = texts.filter((text) => /^\d([.,]0+)?$/.test(text)).length;
  return filled >= FEWEST_LOAN_CELLS - 2 && filled <= COLUMNS_OF.loan.length + 2 && codes >= 9 ? 'loan' : undefined;
}

export const RECORD_IDS: Readonly<Record<RowKind, number>> = { fileDescription: 0, transmittal: 1, loan: 2 };

/** A row with a wrong record identifier is still read as what it is, so that one fault makes one finding. */
export function kindOf(cells: Cells, isFirst: boolean): RowKind | undefined {
  const id = cells.digit(loanColumns.recordId);
  if (id === RECORD_IDS.loan && cells.filled >= FEWEST_LOAN_CELLS) return 'loan';
  const kind = kindByShape(cells.texts());
  if (kind) return kind !== 'fileDescription' || isFirst ? kind : undefined;
  if (id === RECORD_IDS.loan) return 'loan';
  if (id === RECORD_IDS.transmittal) return 'transmittal';
  return id === RECORD_IDS.fileDescription && isFirst ? 'fileDescription' : undefined;
}
