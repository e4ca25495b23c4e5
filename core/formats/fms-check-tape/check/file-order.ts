import type { Row } from '../../../layout/row.js';
import { SortOrder } from '../../../layout/sort-order.js';
import { check } from '../records/records.js';
import { rules } from '../rules.js';

const { segmentNumber, enclosureCode, overflowA, payeeId } = check.fields;

/** Footnote 12 does not say whether a long vendor ID sorts with its prefix. Either will do, but not both in one file. */
export class FileOrder {
  private readonly plain = new SortOrder(segmentNumber, enclosureCode, payeeId);
  private readonly prefixed = new SortOrder(segmentNumber, enclosureCode, overflowA, payeeId);
  private mayBePlain = true;
  private mayBePrefixed = true;

  check(row: Row): void {
    const byPlain = this.plain.misplacedBy(row);
    const byPrefixed = this.prefixed.misplacedBy(row);
    const field = this.mayBePlain ? byPlain : byPrefixed;
    const { previous } = this.mayBePlain ? this.plain : this.prefixed;
    this.mayBePlain &&= !byPlain;
    this.mayBePrefixed &&= !byPrefixed;
    if (!field || this.mayBePlain || this.mayBePrefixed) return;
    const mixed =
      byPlain && byPrefixed ? '' : ` Earlier records are sorted ${byPlain ? 'without' : 'with'} overflow field A.`;
    const subject = field === overflowA ? field.label : `${field.label} ${row.show(field)}`;
    row.report(rules.sortOrder, field, `${subject} sorts before that of record ${previous}.${mixed}`);
    // The misplaced record may be the one that settled the order, so it settles nothing for the rest.
    this.mayBePlain = this.mayBePrefixed = true;
  }
}
