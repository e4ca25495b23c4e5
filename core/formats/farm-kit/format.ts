import type { Format, Run } from '../../format/format.js';
import type { FormatSettings } from '../../format/profile.js';
import type { Content } from '../../read/content.js';
import type { Column } from '../../read/worksheet/columns.js';
import type { Program } from './history/history.js';
import type { Worked } from './worksheet.js';

/** A format whose payments are kept in a history. */
export interface FarmFormat<Settings extends FormatSettings = FormatSettings> extends Format<Settings> {
  readonly columns: readonly Column[];
  program(): Promise<Program>;
}

export function isFarmFormat(format: Format): format is FarmFormat {
  return 'program' in format;
}

type Own =
  | 'id'
  | 'title'
  | 'versions'
  | 'rules'
  | 'sampleKinds'
  | 'columns'
  | 'settings'
  | 'printoutNames'
  | 'recognise'
  | 'sample'
  | 'program';

/**
 * A farm program's worksheet as a format. `work` computes the whole sheet against the payment history; each later pass
 * does so again, and comes to the same payments. Nothing more is loaded until a worksheet is read.
 */
export function farmFormat<Settings extends FormatSettings>(
  about: Pick<FarmFormat<Settings>, Own>,
  work: (content: Content, run: Run) => Promise<Worked>,
): FarmFormat<Settings> {
  return {
    ...about,
    itemNoun: 'payment',
    extension: 'csv',
    isPaymentFile: true,
    async check(content, run) {
      const { tallyOf } = await import('./tally.js');
      return tallyOf(await work(content, run), about, run);
    },
    async *toJsonLines(content, run) {
      const { tableJsonLines } = await import('../../format/worksheet/json-lines.js');
      yield* tableJsonLines(about.id, about.columns)(content, run);
    },
    async *toCsv(content, run) {
      const { paymentsCsv } = await import('./payments.js');
      yield* paymentsCsv((await work(content, run)).books.outcomes);
    },
    async *readPayments(content, run) {
      const { neutralPayments } = await import('./payments.js');
      yield* neutralPayments((await work(content, run)).books.outcomes);
    },
  };
}
