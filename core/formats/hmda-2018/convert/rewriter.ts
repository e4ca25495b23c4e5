import { ConversionError } from '../../../format/convert/errors.js';
import type { Rewriter } from '../../../format/format.js';
import { loan } from '../records/loan.js';
import { transmittal } from '../records/transmittal.js';
import { ID } from '../rules.js';
import { linesOf, records } from './data.js';

const { totalEntries } = transmittal.fields;
const NOT_FIELDS = ['record', 'type', 'format', 'specVersion'];

function recordOf(line: number, members: Readonly<Record<string, unknown>>): string[] {
  const refuse = (fault: string): never => {
    throw new ConversionError(`Line ${line} ${fault}.`);
  };
  const layout = [transmittal, loan].find(({ type }) => type === members.type && (members.format ?? ID) === ID);
  if (!layout) return refuse(`is not a transmittal or a loan of ${ID}`);
  const stray = Object.keys(members).find((name) => !Object.hasOwn(layout.fields, name) && !NOT_FIELDS.includes(name));
  if (stray) refuse(`has the name "${stray.slice(0, 40)}", which is no field of a ${layout.type}`);
  return layout.list.map(({ name, index }) => {
    const value = members[name] ?? (index > 0 ? '' : layout === loan ? 2 : 1);
    // A number too large to be exact has lost digits already.
    const isPlain =
      typeof value === 'string' ? !/[|\r\n]/.test(value) : typeof value === 'number' && Math.abs(value) < 1e15;
    return isPlain ? String(value) : refuse(`has a ${name} that is not plain text, or holds a pipe or a line break`);
  });
}

async function* write(open: () => AsyncIterable<string[][]>, recounts: boolean): AsyncGenerator<Uint8Array> {
  let loans = 0;
  if (recounts)
    for await (const batch of open()) loans += batch.filter(({ length }) => length === loan.list.length).length;
  for await (const batch of open()) {
    if (recounts && batch[0]?.length === transmittal.list.length) batch[0][totalEntries.index] = String(loans);
    yield linesOf(batch);
  }
}

export const rewriter: Rewriter = { countField: totalEntries.name, records, recordOf, write };
