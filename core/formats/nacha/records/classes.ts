import type { TransactionCode } from './transaction-codes.js';

/** What a Standard Entry Class asks of its entries. */
export interface EntryClass {
  /** Empty for a batch whose class is not known. */
  readonly id: string;
  /** The name in 55-76: `mandatory` is an operator edit, and `required` is the receiving bank's. */
  readonly name: 'mandatory' | 'required' | 'optional';
  /** The type of a forward entry's addenda, or 0 if it takes none. IAT's are 10 to 18. */
  readonly addendaType: 0 | 2 | 5 | 10;
  readonly mostAddenda: number;
  /** Every forward entry has addenda, or every one but a prenote. */
  readonly needsAddenda: 'always' | 'live' | 'no';
  /** An entry in the other direction must be a reversal. */
  readonly direction: 'debit' | 'credit' | 'both';
  readonly movesMoney: boolean;
  /** The greatest amount of an entry, in cents. */
  readonly mostCents: number;
  /** The entry description that every batch has. */
  readonly description: string;
  takes(code: TransactionCode): boolean;
}

const only =
  (...codes: number[]): EntryClass['takes'] =>
  ({ code }) =>
    codes.includes(code);
const ordinary: EntryClass['takes'] = ({ purpose }) => purpose !== 'advice' && purpose !== 'zero-dollar';
const corporate: EntryClass['takes'] = ({ purpose }) => purpose !== 'advice';

function entryClass(id: string, terms: Partial<EntryClass>): EntryClass {
  const { name = 'required', addendaType = 5, mostAddenda = 1, needsAddenda = 'no', direction = 'both' } = terms;
  const { movesMoney = true, mostCents = Infinity, description = '', takes = ordinary } = terms;
  return { id, name, addendaType, mostAddenda, needsAddenda, direction, movesMoney, mostCents, description, takes };
}

const check = { name: 'optional', addendaType: 0, direction: 'debit' } as const;
const card = { addendaType: 2, needsAddenda: 'live' } as const;
const notice = { movesMoney: false, needsAddenda: 'always', takes: only(21, 23, 31, 33) } as const;
const acknowledgment = { movesMoney: false, takes: only(21, 24, 31, 34) } as const;

// biome-ignore format: one class to a line
const CLASSES = [
  entryClass('PPD', {}),
  entryClass('CCD', { takes: corporate }),
  entryClass('CTX', { takes: corporate, mostAddenda: 9999 }),
  entryClass('WEB', { name: 'mandatory' }),
  entryClass('TEL', { name: 'mandatory', addendaType: 0, direction: 'debit' }),
  entryClass('ARC', { ...check, mostCents: 2_500_000 }),
  entryClass('BOC', { ...check, mostCents: 2_500_000 }),
  entryClass('POP', { ...check, mostCents: 2_500_000 }),
  entryClass('RCK', { ...check, mostCents: 249_999, description: 'REDEPCHECK', name: 'required' }),
  entryClass('XCK', { ...check, mostCents: 249_999, description: 'NO CHECK' }),
  entryClass('TRC', check),
  entryClass('TRX', { direction: 'debit', needsAddenda: 'live', mostAddenda: 9999 }),
  entryClass('CIE', { direction: 'credit' }),
  entryClass('MTE', { ...card, name: 'mandatory' }),
  entryClass('POS', card),
  entryClass('SHR', card),
  entryClass('ENR', { ...notice, mostAddenda: 9999, description: 'AUTOENROLL' }),
  entryClass('DNE', notice),
  entryClass('ACK', acknowledgment),
  entryClass('ATX', acknowledgment),
  entryClass('COR', { name: 'optional', addendaType: 0, movesMoney: false, takes: ({ purpose }) => purpose === 'return' }),
  entryClass('IAT', { addendaType: 10, needsAddenda: 'always', mostAddenda: 12, takes: (code) => ordinary(code) || only(24, 29, 34, 39)(code) }),
  entryClass('ADV', { addendaType: 0, takes: ({ purpose }) => purpose === 'advice' }),
];

export const CLASS_IDS: readonly string[] = CLASSES.map(({ id }) => id);

/** Stands in where the batch header is missing or its class cannot be read. It asks for nothing. */
export const UNKNOWN_CLASS = entryClass('', { name: 'optional', takes: () => true });

const byId = new Map(CLASSES.map((one) => [one.id, one]));

export function classOf(id: string): EntryClass {
  return byId.get(id) ?? UNKNOWN_CLASS;
}
