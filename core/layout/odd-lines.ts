import { isAscii, isUtf8 } from 'node:buffer';
import type { Line } from '../read/framer.js';
import { readRules } from '../read/rules.js';
import { SMALL_SLIP, type Survey } from '../read/survey.js';
import type { Wrapping } from '../read/wrappings.js';
import { grouped } from '../values/money.js';
import { counted } from '../values/words.js';
import { fitsOneByteEach, type Spelling, spelledByByte, spelledByCharacter } from './characters.js';
import {
  fieldsWithOddCharacters,
  lengthInWords,
  reportCharacters,
  reportCut,
  reportLineBreak,
  reportSlip,
} from './damage.js';
import { Fit, withMargins } from './fit.js';
import type { RecordLayout } from './record.js';
import type { Row } from './row.js';
import { shapeOf } from './shape.js';

/** The records that share one harmless oddity. */
class Sightings {
  count = 0;
  private first = 0;

  add(row: Row): void {
    if (this.count++ === 0) this.first = row.number;
  }

  toString(): string {
    return this.count === 1
      ? `record ${grouped(this.first)}`
      : `${counted(this.count, 'record')}, from record ${grouped(this.first)} on`;
  }
}

/** Decides what each line of an odd length or with odd characters is: a record in another wrapping, or damage. */
export class OddLines {
  /** Some record could be mended only by guessing. */
  hasDamage = false;
  isCutShort = false;
  private readonly trimmed = new Sightings();
  private readonly padded = new Sightings();
  private readonly wide = new Sightings();

  constructor(
    private readonly unknown: RecordLayout,
    private readonly survey: Survey,
    /** The content was made into UTF-8 from an encoding in which each character took one position. */
    private readonly countsCharacters: boolean,
  ) {}

  /** The row holds the line byte for byte, from {@link withMargins}. It is left holding the record. */
  settle(row: Row, line: Line): void {
    const spelling = this.spellingOf(row, line.bytes);
    const { length } = spelling?.bytes ?? line.bytes;
    if (spelling && length < line.bytes.length) row.bytes = withMargins(spelling.bytes, row.layout.length);
    row.characters = spelling?.characters;
    row.isOneByteEach = length === line.bytes.length || (this.countsCharacters && fitsOneByteEach(spelling));
    const fit = new Fit(row.layout, row.bytes);
    const shape = shapeOf(fit, length, line, this.survey);
    const odd = fieldsWithOddCharacters(row);
    row.damaged = line.brokenAfter !== undefined || shape.kind === 'cut' || shape.kind === 'slipped';
    this.hasDamage ||= row.damaged || odd.length > 0;
    this.isCutShort ||= shape.kind === 'cut';
    if (shape.kind === 'cut') reportCut(row, length);
    else if (line.brokenAfter !== undefined) reportLineBreak(row, line.brokenAfter);
    else if (shape.kind !== 'slipped') for (const field of odd) reportCharacters(row, field);
    else if (odd[0] && row.file.characterRule.effect === 'reject') {
      // A tab or an accent is the likely cause of the wrong length, and so the one finding.
      reportCharacters(row, odd[0], ` ${lengthInWords(row, length, shape.shift)}`);
    } else this.slipped(row, fit, length, shape.shift);
    if (row.damaged || odd.length > 0) return;
    if (shape.kind === 'trimmed') this.trimmed.add(row);
    if (shape.kind === 'padded') this.padded.add(row);
    if (length < line.bytes.length && !this.countsCharacters) this.wide.add(row);
  }

  noteTrimmed(row: Row): void {
    this.trimmed.add(row);
  }

  wrappings(): Wrapping[] {
    const { trimmed, padded, wide } = this;
    const all = [
      [trimmed, readRules.trimmedBlanks, `Trailing blanks were trimmed from ${trimmed}.`],
      [padded, readRules.extraBlanks, `Extra blanks follow ${padded}.`],
      [wide, readRules.wideFiller, `A filler holds a character of several bytes in ${wide}.`],
    ] as const;
    return all.filter(([{ count }]) => count > 0).map(([, rule, message]) => [rule, { message }]);
  }

  private slipped(row: Row, fit: Fit, length: number, shift: number): void {
    // Where the shift does not explain the fields, it may lie in the record's code, and the type be another.
    const isMistaken =
      Math.abs(shift) <= SMALL_SLIP && fit.misfits().length - fit.gain(shift) >= 2 && fit.gain(shift) < 2;
    if (isMistaken && row.file.records.length > 1) row.layout = this.unknown;
    reportSlip(row, new Fit(row.layout, fit.bytes), length, shift);
  }

  /** A UTF-8 `É` takes two positions if its writer counted bytes, and one if it counted characters. */
  private spellingOf({ layout, bytes: spaced }: Row, bytes: Buffer): Spelling | undefined {
    if (isAscii(bytes)) return bytes.some((byte) => byte < 32 || byte > 126) ? spelledByByte(bytes) : undefined;
    if (!isUtf8(bytes)) return spelledByByte(bytes);
    const byCharacter = spelledByCharacter(bytes);
    const usual = this.survey.usualLength ?? layout.length;
    if (this.countsCharacters || byCharacter.bytes.length === usual) return byCharacter;
    const misfitsIn = (line: Buffer): number => new Fit(layout, line).misfits().length;
    const lead = misfitsIn(spaced) - misfitsIn(withMargins(byCharacter.bytes, layout.length));
    return lead > 0 || (lead === 0 && bytes.length !== usual) ? byCharacter : spelledByByte(bytes);
  }
}
