import type { Findings } from '../../../findings/findings.js';
import type { Tally } from '../../../format/format.js';
import type { Row } from '../../../layout/row.js';
import type { IsoDate } from '../../../values/dates.js';
import { groupBy } from '../../../values/groups.js';
import { dollars, grouped } from '../../../values/money.js';
import { counted, listed } from '../../../values/words.js';
import { EntryReader } from '../convert/entries.js';
import { rules } from '../rules.js';
import { type Answer, answerOf, KIND_NAMES } from './answer.js';
import { KEPT_ROWS, listingOf } from './listing.js';

/** Gathers what the report says of a file's returns and changes. It is shown no forward entry. */
export class ReturnsSummary {
  private readonly reader: EntryReader;
  private readonly answers: Answer[] = [];

  constructor(today: IsoDate) {
    this.reader = new EntryReader(today, (entry) => {
      const answer = answerOf(entry, today);
      if (answer) this.answers.push(answer);
    });
  }

  /** Takes each batch header, and each return or change with its addenda. */
  record(row: Row): void {
    this.reader.record(row);
  }

  addTo(tally: Omit<Tally, 'framing'>, findings: Findings): Omit<Tally, 'framing'> {
    this.reader.end();
    const { answers } = this;
    if (answers.length === 0) return tally;
    findings.notChecked(
      rules.returnUnmatched,
      'the file that the entries were sent in, checked together with this one',
    );
    const kinds = [...groupBy(answers, ({ kind }) => kind)].map(([kind, own]) => {
      const cents = own.reduce((sum, { entry }) => sum + BigInt(entry.detail.cents('amount') ?? 0), 0n);
      return counted(own.length, KIND_NAMES[kind]) + (kind === 'return' ? ` of ${dollars(cents)}` : '');
    });
    const rest = answers.length > KEPT_ROWS ? ` The table shows the first ${grouped(KEPT_ROWS)}.` : '';
    const remark = `The file holds ${listed(kinds, 'and')}.${rest} returns.csv lists each, with whole account numbers.`;
    return { ...tally, remarks: [...(tally.remarks ?? []), remark], ...listingOf(answers) };
  }
}
