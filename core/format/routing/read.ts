import type { Source } from '../../read/source.js';
import { routingFault } from '../../values/routing-number.js';
import { ReferenceTable } from '../worksheet/reference-table.js';
import { type Bank, RoutingDirectory } from './directory.js';

/** A line of the directory, as far as the name: number, office, servicing bank, record type, date, new number, name. */
const LINE = /^(\d{9})[OB]\d{9}([012]).{6}([\d ]{9})(.{1,36})/;
const LINE_LENGTH = 155;
const RENUMBERED = '2';
/** The real directory has about 3 MB. */
const MOST_BYTES = 64 * 2 ** 20;

function banksIn(text: string, table: ReferenceTable): Map<number, Bank> {
  const banks = new Map<number, Bank>();
  const lines = /[\r\n]./.test(text)
    ? text.split(/\r\n?|\n/)
    : (text.match(new RegExp(`.{1,${LINE_LENGTH}}`, 'g')) ?? []);
  for (const [index, line] of lines.entries()) {
    if (line.replace('\x1a', '').trim() === '') continue;
    const [, number, type, newNumber = '', name = ''] = LINE.exec(line) ?? [];
    if (!number)
      throw table.error(
        "It is not a line of the FedACH directory, in the Federal Reserve's fixed-width text.",
        index + 1,
      );
    const fault = type === RENUMBERED && routingFault(newNumber);
    if (fault) throw table.error(`The new routing number ${fault}.`, index + 1);
    const isReplaced = type === RENUMBERED && newNumber !== number;
    banks.set(Number(number.slice(0, 8)), { name: name.trim(), newNumber: isReplaced ? newNumber : undefined });
  }
  if (banks.size === 0) throw table.error('It has no rows.');
  return banks;
}

function read(source: Source): Promise<RoutingDirectory> {
  const table = new ReferenceTable('routing', source);
  return table.open(async ({ chunks }) => {
    let text = '';
    for await (const chunk of chunks) {
      text += chunk.toString('latin1');
      if (text.length > MOST_BYTES) throw table.error('It is far larger than the FedACH directory.');
    }
    return new RoutingDirectory(banksIn(text, table));
  });
}

const directories = new WeakMap<Source, RoutingDirectory>();

/** Each source is read once, however many files and passes use it. */
export async function readDirectory(source: Source): Promise<RoutingDirectory> {
  const directory = directories.get(source) ?? (await read(source));
  directories.set(source, directory);
  return directory;
}
