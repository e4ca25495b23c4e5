import { ConversionError } from '../../../format/convert/errors.js';
import { RowsAsJsonLines } from '../../../format/delimited/json-lines.js';
import type { Run } from '../../../format/format.js';
import type { Content } from '../../../read/content.js';
import { csvChunks } from '../../../write/csv.js';
import { load } from '../check/sheet.js';
import type { Field } from '../language/test.js';
import { isWhole, Lines } from '../read/lines.js';
import { readingOf } from '../read/reading.js';
import { Row } from '../read/row.js';
import { openSheetLines } from '../read/sheet.js';
import { CSV_FIELDS } from '../records/columns.js';
import type { Layout } from '../records/layout.js';
import { transmittal } from '../records/transmittal.js';
import { ID } from '../rules.js';

/** The fields as the platform reads them, spelled as the guide asks wherever that leaves no doubt. */
function plainTexts(row: Row, layout: Layout): string[] {
  if (!isWhole(row, layout)) {
    throw new ConversionError(`Line ${row.record} has the wrong number of fields, and a repair would be a guess.`);
  }
  const texts = row.texts(layout.list.length);
  for (const index of row.unusual.subarray(0, row.unusualCount)) {
    const text = texts[index] as string;
    texts[index] = readingOf(text, (layout.list[index] as Field).kind).plain ?? text;
  }
  return texts;
}

/** Hands over each line of a filing or a sheet that is not blank, and yields after each batch. */
async function* eachLine(
  content: Content,
  { findings }: Run,
  take: (row: Row, layout: Layout) => void,
): AsyncGenerator<void> {
  const sheet = await openSheetLines(content, findings);
  if (!sheet) return yield* new Lines(content).read((row, layout) => layout && take(row, layout));
  const row = new Row();
  for await (const lines of sheet.batches) {
    for (const line of lines) {
      load(row, line);
      take(row, line.layout);
    }
    yield;
  }
}

export async function* records(content: Content, run: Run): AsyncGenerator<string[][]> {
  const batch: string[][] = [];
  for await (const _ of eachLine(content, run, (row, layout) => batch.push(plainTexts(row, layout))))
    yield batch.splice(0);
}

export function linesOf(batch: readonly (readonly string[])[]): Buffer {
  return Buffer.from(batch.map((texts) => `${texts.join('|')}\n`).join(''));
}

export async function* toRepaired(content: Content, run: Run): AsyncGenerator<Uint8Array> {
  for await (const batch of records(content, run)) yield linesOf(batch);
}

export function toCsv(content: Content, run: Run): AsyncIterable<Uint8Array> {
  async function* rows(): AsyncGenerator<string[][]> {
    let sheet: string[] = [];
    for await (const batch of records(content, run)) {
      if (batch[0]?.length === transmittal.list.length) sheet = batch.shift()?.slice(1) ?? [];
      yield batch.map((texts) => texts.slice(1).concat(sheet));
    }
  }
  return csvChunks(
    CSV_FIELDS.map(({ name }) => name),
    rows(),
  );
}

export async function* toJsonLines(content: Content, run: Run): AsyncGenerator<Uint8Array> {
  let writer: RowsAsJsonLines | undefined;
  const lines = eachLine(content, run, (row, layout) => {
    const stamp = writer ? '' : `,"format":"${ID}","specVersion":"${run.version}"`;
    writer ??= new RowsAsJsonLines(row);
    writer.write(layout.type, layout.list, stamp);
  });
  for await (const _ of lines) if (writer) yield writer.take();
}
