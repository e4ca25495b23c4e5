import { Findings } from '../../findings/findings.js';
import { ConversionError, FindingsError, RequestError } from '../../format/convert/errors.js';
import type { Format, Restorable } from '../../format/format.js';
import type { ResultFile } from '../../format/result-file.js';
import type { FileLayout } from '../../layout/file-layout.js';
import { RecordWriter } from '../../layout/writer.js';
import { FedfileError } from '../../values/errors.js';
import { listed } from '../../values/words.js';
import { withFindings } from '../build-report.js';
import { type Checked, check, reread } from '../check.js';
import { firstFault } from '../convert/validated.js';
import { registry } from '../known-formats.js';
import { jsonLines, type Line } from './lines.js';
import { recordOf } from './record.js';

type FixedWidthFormat = Format & { readonly fixedWidth: Restorable };

function linesOf(checked: Checked): AsyncIterable<Line[]> {
  return reread(checked, (content, { findings }) => jsonLines(content, findings));
}

async function firstLine(checked: Checked): Promise<Line> {
  for await (const [line] of linesOf(checked)) if (line) return line;
  throw new ConversionError('The file has no lines.');
}

/** The format that the first line names; failing that, the target. */
function formatOf({ members }: Line, target: string): FixedWidthFormat {
  const formats = registry.filter((format): format is FixedWidthFormat => format.fixedWidth !== undefined);
  const format = formats.find(({ id }) => id === (members.format ?? target));
  if (format) return format;
  const ids = listed(formats.map(({ id }) => id));
  const delimited = registry.find(({ id, rewriter }) => id === members.format && rewriter);
  if (delimited) throw new RequestError(`These lines convert only to ${delimited.id}.`);
  if (members.format) throw new RequestError(`Only the JSON Lines of ${ids} can be converted.`);
  throw new RequestError(`The first line names no format, so --to must be the one that the lines came from: ${ids}.`);
}

/** The version that the first line or the user names; failing that, the one that the first record says it is. */
function layoutOf(format: FixedWidthFormat, first: Line, asked: string | undefined): FileLayout {
  const { layouts } = format.fixedWidth;
  const named = first.members.specVersion ?? asked;
  if (named !== undefined) {
    const layout = layouts.find(({ version }) => version === String(named));
    if (layout) return layout;
    throw new RequestError(`${format.id} has no such version. Use ${listed(format.versions)}.`);
  }
  const isOwn = (layout: FileLayout): boolean => {
    const bytes = Buffer.alloc(layout.form.length, ' ');
    recordOf(first, layout, bytes, new Findings());
    return format.versionOf?.({ name: '', text: bytes.toString('latin1'), isWorkbook: false }) === layout.version;
  };
  return layouts.find(isOwn) ?? layouts[0];
}

/** Throws at its end if any line was faulty, with the findings of all of them. */
async function* records(
  lines: Checked,
  format: FixedWidthFormat,
  layout: FileLayout,
  recounts: boolean,
): AsyncGenerator<Uint8Array> {
  const findings = new Findings();
  const writer = new RecordWriter(layout.form);
  const recount = recounts ? format.fixedWidth.recounter?.(layout.version) : undefined;
  const padding = recounts ? format.fixedWidth.padding : undefined;
  const bytes = Buffer.alloc(layout.form.length);
  for await (const batch of linesOf(lines)) {
    for (const line of batch) {
      const record = recordOf(line, layout, bytes, findings);
      if (!record || record === padding?.record || findings.status === 'rejected') continue;
      try {
        recount?.(record, bytes);
      } catch (error) {
        throw error instanceof FedfileError ? new ConversionError(`Line ${line.number}: ${error.message}`) : error;
      }
      writer.copy(bytes, 0);
      if (writer.isFull) yield writer.take();
    }
  }
  if (findings.status === 'rejected') {
    const report = withFindings(lines.report, findings.kept);
    throw new FindingsError(`The lines are not records of ${format.id}. ${firstFault(report, 'Line')}`, report);
  }
  padding?.write(writer);
  yield writer.take();
}

/** The fixed-width file that JSON Lines spell out, and its verdict. It is made afresh whenever it is read. */
export async function restore(
  lines: Checked,
  target: string,
  recounts: boolean,
): Promise<{ checked: Checked; file: ResultFile }> {
  const first = await firstLine(lines);
  const format = formatOf(first, target);
  const layout = layoutOf(format, first, lines.options.specVersion);
  if (format.columns && !layout.records.some(({ type }) => type === first.members.type)) {
    throw new RequestError(`Only the fixed-width form of ${format.id} can be made from JSON Lines.`);
  }
  const open = (): AsyncIterable<Uint8Array> => records(lines, format, layout, recounts);
  const options = { ...lines.options, format: format.id, specVersion: layout.version };
  // The file has no name yet, so an edit on its name must not judge that of the lines.
  const checked = await check({ name: 'input', isNameless: true, open }, options);
  return { checked, file: { name: `records.${format.extension}`, contentType: 'text/plain', open } };
}
