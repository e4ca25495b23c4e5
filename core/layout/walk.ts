import type { Findings } from '../findings/findings.js';
import type { Content, Unreadable } from '../read/content.js';
import type { Framer, Line, RecordSink } from '../read/framer.js';
import { framingOf, gapWrappings } from '../read/framing.js';
import { LineFramer } from '../read/line-framer.js';
import { readRules, USE_REPAIRED } from '../read/rules.js';
import { surveyOf } from '../read/survey.js';
import { UnbrokenFramer } from '../read/unbroken-framer.js';
import { isTranscoded, outerWrappings, withStrayBytesRefused } from '../read/wrappings.js';
import { grouped } from '../values/money.js';
import { checkerOf, type FieldCheck, type RecordChecker } from './compile.js';
import { reportFailures } from './failures.js';
import { type FileLayout, type Identify, unknownRecord } from './file-layout.js';
import { FARTHEST_SHIFT, withMargins } from './fit.js';
import { OddLines } from './odd-lines.js';
import type { RecordLayout } from './record.js';
import { Row } from './row.js';
import { LayoutScout } from './scout.js';
import { excerptOf } from './show.js';

/** Takes each record after its table's checks have run. It is also the state that those checks' conditions see. */
export interface RecordVisitor {
  record(row: Row): void;
  /** Set once nothing further is worth a finding, as when a second file starts. Later records are only counted. */
  readonly finished?: boolean;
  /** The first record of the item that a fault in this record makes invalid, where that may be an earlier one. */
  itemOf?(row: Row): number;
}

/** How a pass over the records ended. */
export interface Walked {
  readonly records: number;
  /** As the report names it: `lf`, `crlf`, `none` and so on. */
  readonly framing: string;
  /** The file stops in mid-record and that has had its finding, so missing trailers need none. */
  readonly cutShort: boolean;
  /** The repaired copy exists and differs from the file. */
  readonly repairable: boolean;
}

/** One pass over a fixed-width file: frames it, identifies each record, runs its table and hands it on. */
export class Walk implements RecordSink {
  /** Sees each record after the visitor has. */
  tap: ((row: Row) => void) | undefined = undefined;
  private readonly row: Row;
  private readonly framer: Framer;
  private readonly scout: LayoutScout;
  private readonly oddLines: OddLines;
  private readonly identify: Identify;
  private readonly unknown: RecordLayout;
  private readonly failures: FieldCheck[] = [];
  private checker: RecordChecker;
  private isPastSeam = false;

  constructor(
    private readonly content: Content,
    file: FileLayout,
    private readonly findings: Findings,
    private readonly visitor: RecordVisitor,
    /** False for a pass that only decodes a file which has been checked. */
    private readonly checks = true,
  ) {
    const { form } = file;
    this.unknown = unknownRecord(form.length);
    this.row = new Row(this.unknown, file, findings, visitor.itemOf?.bind(visitor));
    this.checker = checkerOf(this.unknown);
    this.identify = file.identifier();
    this.scout = new LayoutScout(file, content.head.text);
    const survey = surveyOf(content.head.text, form.length);
    this.oddLines = new OddLines(this.unknown, survey, isTranscoded(content));
    this.framer = survey.isUnbroken
      ? new UnbrokenFramer(form, this, this.scout, isTranscoded(content))
      : new LineFramer(form, this, this.scout, survey);
  }

  /** What has been read could be mended only by guessing, or was not all checked. */
  get isDamaged(): boolean {
    return (
      this.oddLines.hasDamage ||
      this.framer.gaps.hasBlankRecord ||
      this.isOver ||
      this.findings.counts.has(readRules.joinedFiles.id)
    );
  }

  /** Throws `Unreadable` when no more records can be found; see {@link stop}. */
  push(chunk: Buffer): void {
    this.framer.push(chunk);
  }

  /** Ends the pass, with one finding for each way in which the file's wrapping differs from the form. */
  end(): Walked {
    const { content, framer, oddLines, findings, row } = this;
    const { form } = row.file;
    framer.end();
    const framing = framingOf(framer.gaps, content);
    if (row.number === 0 && framer.gaps.labels === 0) return { records: 0, framing, cutShort: true, repairable: false };
    if (oddLines.isCutShort) framer.gaps.lacksFinalLineEnd = false;
    const wrappings = [
      ...outerWrappings(content, form),
      ...gapWrappings(framer.gaps, content, form),
      ...oddLines.wrappings(),
    ];
    for (const [rule, fault] of withStrayBytesRefused(wrappings, form)) {
      const hasNoCopy = this.isDamaged && rule.fix.includes(USE_REPAIRED);
      findings.add(rule, { ...(hasNoCopy && { fix: rule.fix.replace(USE_REPAIRED, '').trim() }), ...fault });
    }
    const repairable = !this.isDamaged && (wrappings.length > 0 || framing !== form.lineEnd);
    return { records: row.number, framing, cutShort: oddLines.isCutShort || this.isPastSeam, repairable };
  }

  /** Ends a pass that cannot go on, in place of {@link end}. The error becomes a finding that says how far it got. */
  stop({ rule, fault }: Unreadable): Walked {
    const records = this.row.number;
    const reach = records > 0 ? ` Nothing after record ${grouped(records)} was checked or counted.` : '';
    const record = rule === readRules.recordLength ? records + 1 : undefined;
    this.findings.add(rule, { record, ...fault, message: fault.message + reach });
    return { records, framing: framingOf(this.framer.gaps, this.content), cutShort: true, repairable: false };
  }

  whole(bytes: Buffer, offset: number): void {
    this.advance(bytes, offset);
    if (!this.isOver) this.visit();
  }

  trimmed(bytes: Buffer): void {
    this.advance(bytes, 0);
    if (this.isOver) return;
    this.oddLines.noteTrimmed(this.row);
    this.visit();
  }

  odd(line: Line): void {
    const { row } = this;
    this.advance(withMargins(line.bytes, row.file.form.length), FARTHEST_SHIFT);
    if (this.isOver) return;
    this.oddLines.settle(row, line);
    this.checker = checkerOf(row.layout);
    this.visit();
  }

  seam(): void {
    if (this.isOver) return;
    this.isPastSeam = true;
    const message = 'A second file starts here, after a Ctrl-Z or a byte-order mark. It was not checked.';
    this.findings.add(readRules.joinedFiles, { record: this.row.number + 1, message });
  }

  private get isOver(): boolean {
    return this.isPastSeam || this.visitor.finished === true;
  }

  private advance(bytes: Buffer, offset: number): void {
    const { row } = this;
    const layout = this.identify(bytes, offset) ?? this.unknown;
    if (layout !== row.layout) {
      row.layout = layout;
      this.checker = checkerOf(layout);
      if (layout !== this.unknown) this.scout.learn(layout, bytes, offset);
    }
    row.bytes = bytes;
    row.offset = offset;
    row.number++;
    row.damaged = false;
    row.characters = undefined;
  }

  private visit(): void {
    const { row, findings, visitor } = this;
    if (this.checks && !row.damaged) {
      const count = this.checker(row, visitor, this.failures);
      if (count > 0) reportFailures(row, this.failures, count);
    }
    visitor.record(row);
    this.tap?.(row);
    if (row.lastFaulty === row.number && findings.wantsExcerpt) findings.excerpts.set(row.number, excerptOf(row));
  }
}
