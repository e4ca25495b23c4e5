import type { Fault } from '../findings/rule.js';
import { Unreadable } from './content.js';
import { describeSignature, seemsToBe } from './foreign.js';
import { Limit } from './limit.js';
import { Lookahead } from './lookahead.js';
import { readRules } from './rules.js';
import { collect, sourceOfBytes } from './source.js';
import { ENTRY_MARK, firstPathIn, type ZipEntry, zipEntries } from './zip.js';

/** A workbook is held whole, and so is its XML once parsed. */
const WORKBOOK_BYTES = 32 * 2 ** 20;
const WORKBOOK_XML_BYTES = 128 * 2 ** 20;
const WORKBOOK_FIX = 'Save the sheet as CSV, which may be of any size.';
const SAVE_AS = 'Save the sheet as XLSX or CSV.';

/** Folders, and what macOS and Windows add to one. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.DS_Store$|\._|Thumbs\.db$)/;

/** A part of an office document, which is a zip too. */
const DOCUMENT_PART = /^(\[Content_Types\]\.xml$|mimetype$|(_rels|docProps|customXml|xl|word|ppt)[/\\])/;

const DOCUMENTS: readonly (readonly [part: RegExp, kind: string, fix?: string])[] = [
  [/^word\//, 'a Word document (.docx)'],
  [/^ppt\//, 'a PowerPoint presentation (.pptx)'],
  [/^xl\/workbook\.bin$/, 'a binary Excel workbook (.xlsb)', SAVE_AS],
  [/^mimetype$/, 'an OpenDocument file (.ods or .odt)', SAVE_AS],
];

function refusal(message: string): Unreadable {
  return new Unreadable(readRules.unrecognised, { message, fix: 'Send each file by itself, or in a zip of its own.' });
}

/** The one file in a zip. A second file shows only after the first, so its chunks may end by throwing. */
export async function onlyFileIn(
  input: Lookahead,
  limit: Limit,
): Promise<{ name: string; chunks: AsyncIterable<Uint8Array> }> {
  const entries = zipEntries(input);
  async function nextFile(): Promise<ZipEntry | undefined> {
    for (let next = await entries.next(); !next.done; next = await entries.next()) {
      if (!CLUTTER.test(next.value.path)) return next.value;
      await limit.drain(next.value.chunks);
    }
    return undefined;
  }
  async function* chunksOf(file: ZipEntry): AsyncGenerator<Uint8Array> {
    yield* limit.over(file.chunks);
    if (await nextFile()) throw refusal('The file seems to be a zip archive of several files.');
    // Two zips joined end to end hold two files as well.
    let before = '';
    for await (const chunk of input) {
      const index = before + chunk.toString('latin1');
      if (index.includes(ENTRY_MARK)) throw refusal('The file seems to be several zip archives joined end to end.');
      before = index.slice(-3);
    }
  }
  const file = await nextFile();
  if (!file) throw refusal('The file seems to be a zip archive with no file in it.');
  limit.expect(file.size);
  return { name: file.path.slice(file.path.lastIndexOf('/') + 1), chunks: chunksOf(file) };
}

/** Whether a zip is an office document, by its first entry. */
export async function isDocument(input: Lookahead): Promise<boolean> {
  return DOCUMENT_PART.test(firstPathIn(await input.peek(1024)));
}

/** All of an XLSX workbook, once it is known to expand within bounds. Any other office document is refused. */
export async function workbookIn(input: Lookahead, sizeLimit: number): Promise<Buffer> {
  const bytes = await collect(new Limit(WORKBOOK_BYTES, 'The workbook has', WORKBOOK_FIX).over(input));
  const expanded = new Limit(Math.min(sizeLimit, WORKBOOK_XML_BYTES), 'The workbook expands to', WORKBOOK_FIX);
  let isWorkbook = false;
  for await (const { path, size, chunks } of zipEntries(new Lookahead(sourceOfBytes('', bytes).open()))) {
    const other = DOCUMENTS.find(([part]) => part.test(path));
    if (other) throw new Unreadable(readRules.unrecognised, seemsToBe(other[1], other[2]));
    isWorkbook ||= path.startsWith('xl/');
    expanded.expect(size);
    await expanded.drain(chunks);
  }
  if (!isWorkbook) throw new Unreadable(readRules.unrecognised, seemsToBe('an office document that is not a workbook'));
  return bytes;
}

/** All of an XLS workbook. Word documents and encrypted workbooks start the same way, and are refused. */
export async function oldWorkbookIn(input: Lookahead): Promise<Buffer> {
  const bytes = await collect(new Limit(WORKBOOK_BYTES, 'The workbook has', WORKBOOK_FIX).over(input));
  const hasPart = (name: string): boolean => bytes.includes(name, 0, 'utf16le');
  if (hasPart('Workbook\0') && !hasPart('WordDocument\0') && !hasPart('EncryptedPackage\0')) return bytes;
  throw new Unreadable(readRules.unrecognised, describeSignature(bytes) as Fault);
}
