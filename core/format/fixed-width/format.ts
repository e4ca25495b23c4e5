import type { Findings } from '../../findings/findings.js';
import type { Fault } from '../../findings/rule.js';
import type { FileLayout } from '../../layout/file-layout.js';
import { JsonLinesWriter } from '../../layout/json-lines.js';
import type { Row } from '../../layout/row.js';
import { type RecordVisitor, Walk, type Walked } from '../../layout/walk.js';
import { RecordWriter } from '../../layout/writer.js';
import type { Payment } from '../../payment/payment.js';
import { type Content, type Head, Unreadable } from '../../read/content.js';
import { describeForeign } from '../../read/foreign.js';
import { readRules } from '../../read/rules.js';
import { ConversionError } from '../convert/errors.js';
import type { Format, Restorable, Run, Tally } from '../format.js';
import type { FormatSettings } from '../profile.js';
import { indentOf, refuseIndented } from './indented.js';

/** A format's edits across fields and records, for one file. */
export interface FileChecker extends RecordVisitor {
  /** It sets `repairable` where `padding` is lacking. */
  end(walked: Walked): Omit<Tally, 'framing'>;
}

/** Gathers a checked file's records into payments, and hands each to `emit` when it is whole. */
export interface PaymentReader extends RecordVisitor {
  end(): void;
}

/** What a fixed-width format supplies; the engine makes the rest of a {@link Format} from it. */
export interface FixedWidth extends Restorable {
  checker(run: Run, head: Head): FileChecker;
  paymentReader?(run: Run, emit: (payment: Payment) => void): PaymentReader;
  /** Makes a function that gives the `derived` member of a record's JSON line: values read out of its fields. */
  deriver?(run: Run): ((row: Row) => object | undefined) | undefined;
}

/** Payments in small batches die young, which keeps garbage collection cheap. */
const PAYMENT_SLICE_BYTES = 1 << 18;

type EngineMade = 'versions' | 'layouts' | 'fixedWidth' | 'check' | 'toJsonLines' | 'toRepaired' | 'readPayments';

export function layoutOf(fixedWidth: FixedWidth, version: string): FileLayout {
  return fixedWidth.layouts.find((layout) => layout.version === version) ?? fixedWidth.layouts[0];
}

/** Decodes a checked file: `visitor` sees each record, and what `take` returns is yielded after each chunk, or each slice of one. */
export async function* decode<Item>(
  content: Content,
  run: Run,
  layout: FileLayout,
  visitor: RecordVisitor & { end?(): void },
  take: () => Item,
  sliceBytes = Infinity,
): AsyncGenerator<Item> {
  const walk = new Walk(content, layout, run.findings, visitor, false);
  for await (const chunk of content.chunks) {
    for (let at = 0; at < chunk.length; at += sliceBytes) {
      walk.push(chunk.subarray(at, at + sliceBytes));
      yield take();
    }
  }
  walk.end();
  visitor.end?.();
  yield take();
}

/** Makes a whole pass. A file that cannot be read to its end keeps the findings and totals of what came before. */
export async function walkToEnd(walk: Walk, content: Content): Promise<Walked> {
  try {
    for await (const chunk of content.chunks) walk.push(chunk);
    return walk.end();
  } catch (error) {
    if (error instanceof Unreadable) return walk.stop(error);
    throw error;
  }
}

function unrepairable({ kept }: Findings, cause?: Fault): ConversionError {
  const first = cause ?? kept.findLast(({ effect }) => effect === 'reject');
  const why = first ? ` ${first.record ? `Record ${first.record}: ` : ''}${first.message}` : '';
  return new ConversionError(`The file is damaged, and a repair would be a guess.${why}`);
}

/** The format's checker runs too, since only it can tell that a second file has begun. */
async function* repaired(content: Content, run: Run, fixedWidth: FixedWidth): AsyncGenerator<Uint8Array> {
  const layout = layoutOf(fixedWidth, run.version);
  const writer = new RecordWriter(layout.form);
  const walk = new Walk(content, layout, run.findings, fixedWidth.checker(run, content.head));
  walk.tap = (row) => {
    if (walk.isDamaged) throw unrepairable(run.findings);
    writer.copy(row.bytes, row.offset);
  };
  try {
    for await (const chunk of content.chunks) {
      walk.push(chunk);
      if (writer.isFull) yield writer.take();
    }
    if (walk.end().cutShort) throw unrepairable(run.findings);
  } catch (error) {
    throw error instanceof Unreadable ? unrepairable(run.findings, error.fault) : error;
  }
  fixedWidth.padding?.write(writer);
  yield writer.take();
}

export function fixedWidthFormat<Settings extends FormatSettings = Record<never, never>>(
  about: Omit<Format<Settings>, EngineMade>,
  fixedWidth: FixedWidth,
): Format<Settings> {
  const [newest, ...older] = fixedWidth.layouts;
  const { paymentReader } = fixedWidth;
  return {
    ...about,
    versions: [newest.version, ...older.map((layout) => layout.version)],
    layouts: fixedWidth.layouts,
    fixedWidth,

    recognise: (head, rows) => (indentOf(head, about.recognise) > 0 ? 0.9 : about.recognise(head, rows)),

    async check(content, run) {
      refuseIndented(content.head, about.recognise, newest.form.length);
      const checker = fixedWidth.checker(run, content.head);
      const walk = new Walk(content, layoutOf(fixedWidth, run.version), run.findings, checker);
      const walked = await walkToEnd(walk, content);
      const tally = checker.end(walked);
      if (walked.records === 0 && run.findings.status !== 'rejected')
        run.findings.add(readRules.unrecognised, describeForeign(content.head));
      const repairable = walked.repairable || (tally.repairable === true && !walk.isDamaged);
      return { ...tally, framing: walked.framing, repairable };
    },

    toJsonLines(content, run) {
      const writer = new JsonLinesWriter();
      const derive = fixedWidth.deriver?.(run);
      const stamp = `,"format":"${about.id}","specVersion":"${run.version}"`;
      const record = (row: Row): void => {
        const derived = derive?.(row);
        writer.write(row, (row.number === 1 ? stamp : '') + (derived ? `,"derived":${JSON.stringify(derived)}` : ''));
      };
      return decode(content, run, layoutOf(fixedWidth, run.version), { record }, () => writer.take());
    },

    toRepaired: (content, run) => repaired(content, run, fixedWidth),

    readPayments:
      paymentReader &&
      ((content, run) => {
        const batch: Payment[] = [];
        const reader = paymentReader(run, (payment) => batch.push(payment));
        return decode(
          content,
          run,
          layoutOf(fixedWidth, run.version),
          reader,
          () => batch.splice(0),
          PAYMENT_SLICE_BYTES,
        );
      }),
  };
}
