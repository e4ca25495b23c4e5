import { FindingsError, RequestError } from '../../format/convert/errors.js';
import type { Format, Rewriter } from '../../format/format.js';
import type { ResultFile } from '../../format/result-file.js';
import { type Checked, check, reread } from '../check.js';
import { jsonLines } from '../json-lines/lines.js';
import { firstFault } from './validated.js';

async function* recordsOfLines(lines: Checked, rewriter: Rewriter): AsyncGenerator<string[][]> {
  for await (const batch of reread(lines, (content, { findings }) => jsonLines(content, findings))) {
    yield batch.map(({ number, members }) => rewriter.recordOf(number, members));
  }
}

/**
 * A delimited format's own file, made from a file or sheet of that format or from its JSON Lines, with its verdict. It
 * throws unless the agency would take the file.
 */
export async function rewrite(
  input: Checked,
  format: Format,
  recounts: boolean,
): Promise<{ checked: Checked; file: ResultFile }> {
  const rewriter = (await format.rewriter?.()) as Rewriter;
  const faults = input.report.findings.filter(({ effect }) => effect === 'reject');
  const refuse = ({ report }: Checked, lead: string): FindingsError => {
    const isMiscounted = !recounts && report.findings.some(({ field }) => field === rewriter.countField);
    return new FindingsError(
      `${lead} ${firstFault(report)}${isMiscounted ? ' --recount rewrites the count.' : ''}`,
      report,
    );
  };
  if (!faults.every(({ field }) => recounts && field === rewriter.countField))
    throw refuse(input, 'A rejected file is not converted.');
  if (input.format !== format && !input.format?.isOnlyConverted) {
    throw new RequestError(`There is no conversion from ${input.format?.id} to ${format.id}.`);
  }
  const records = (): AsyncIterable<string[][]> =>
    input.format === format ? reread(input, rewriter.records) : recordsOfLines(input, rewriter);
  const name = `filing.${format.extension}`;
  const open = (): AsyncIterable<Uint8Array> => rewriter.write(records, recounts);
  const checked = await check({ name, open }, { ...input.options, format: format.id, sheet: undefined });
  if (checked.report.status === 'rejected') throw refuse(checked, 'The file would be rejected.');
  return { checked, file: { name, contentType: 'text/plain', open } };
}
