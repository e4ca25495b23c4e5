import { convertChecked } from '../../core/engine/convert/convert.js';
import { registry, writers } from '../../core/engine/known-formats.js';
import { collect } from '../../core/read/source.js';
import { printoutFiles, reportFiles } from '../../core/report/files.js';
import { checked, put, sampleOf, TODAY } from './check.js';
import { TO_NACHA, TO_SPR } from './convert.js';

/** Puts a value into any field of any format's sample, and gathers all that the product then says. */

const SETTINGS = {
  ...TO_SPR,
  ...TO_NACHA,
  controlNumber: 'C000123',
  financialCenter: 'KFC',
  paymentDate: TODAY,
  skipInvalid: true,
};

function fixedWidthPlaces(format, text) {
  const [layout] = format.layouts;
  const { length, lineEnd } = layout.form;
  const step = length + { none: 0, lf: 1, crlf: 2 }[lineEnd];
  const [identify, bytes, starts] = [layout.identifier(), Buffer.from(text, 'latin1'), new Map()];
  for (let at = 0; at < text.length; at += step) {
    const record = identify(bytes, at);
    if (!starts.has(record)) starts.set(record, at);
  }
  return [...starts].flatMap(([record, at]) =>
    record.list.map(({ name, start, from, to }) => ({
      record,
      name,
      width: to - from,
      value: text.slice(at + from, at + to).trim(),
      fill: (file, value) => put(file, at + start, value.slice(0, to - from).padEnd(to - from)),
    })),
  );
}

function delimitedPlaces(text) {
  const separator = text.includes('|') ? '|' : ',';
  const split = (line) => line.split(new RegExp(`[${separator}](?=(?:[^"]*"[^"]*")*[^"]*$)`));
  const rows = text.split('\n').slice(0, 2).map(split);
  return rows.flatMap((cells, record) =>
    cells.map((value, index) => ({
      record,
      name: separator === ',' && record > 0 ? rows[0][index] : `${record}.${index}`,
      width: Infinity,
      value,
      fill(file, own) {
        const lines = file.split('\n');
        return lines.with(record, split(lines[record]).with(index, own).join(separator)).join('\n');
      },
    })),
  );
}

/** Each kind of sample of each format, with the fields of each type of record in it. */
export async function samplesWithPlaces() {
  const all = [];
  for (const format of registry) {
    for (const kind of format.sampleKinds) {
      const text = (await sampleOf(format.id, { kind, items: 3 })).toString('latin1');
      const isFixed = format.fixedWidth && (!format.columns || kind === 'register');
      all.push({ id: format.id, kind, text, places: isFixed ? fixedWidthPlaces(format, text) : delimitedPlaces(text) });
    }
  }
  return all;
}

/** `said` is reports, printouts, and conversions' warnings and errors. `data` is the CSV and JSON Lines. */
export async function outputsOf(format, file) {
  const result = await checked(file, { name: 'stdin', format, convert: SETTINGS });
  const [said, data] = [{}, {}];
  for (const { name, open } of [...reportFiles(result), ...printoutFiles(result)]) {
    // The list of returns is data: it holds the whole account numbers that must be corrected.
    (name === 'returns.csv' ? data : said)[name] = (await collect(open())).toString();
  }
  for (const target of ['csv', 'jsonl', ...(result.format.readPayments ? writers.keys() : [])]) {
    try {
      const { files, warnings } = await convertChecked(result, target, SETTINGS);
      const text = (await collect(files[0].open())).toString();
      if (!writers.has(target)) data[target] = text;
      said[`warnings of ${target}`] = warnings
        .flatMap(({ message, fix, found, item }) => [message, fix, found, item])
        .join('\n');
    } catch (error) {
      said[`error of ${target}`] = error.message + JSON.stringify(error.report?.findings.map(({ message }) => message));
    }
  }
  return { said, data };
}
