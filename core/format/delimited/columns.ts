/** How a column's cells are read as numbers, in place. A column without one holds text. */
export interface ColumnType {
  /** How many digits stand before any decimal point. */
  readonly least: number;
  readonly most: number;
  /** How many stand after it. The value is then a whole number of its smallest unit. */
  readonly places: number;
}

export function digits(least: number, most = least): ColumnType {
  return { least, most, places: 0 };
}

/** Such as NNNN.NN. */
export function fixedPoint(before: number, places: number): ColumnType {
  return { least: before, most: before, places };
}

/** One column of a delimited row. */
export interface Column {
  /** Its key in JSON Lines, its heading in CSV, and the `field` of its findings. */
  readonly name: string;
  readonly label: string;
  /** Its place in the row, from 0. */
  readonly index: number;
  /** Stands for it among 32 columns. A `ColumnSet` holds any number. */
  readonly bit: number;
  readonly meaning: string;
  readonly type: ColumnType;
}

type ColumnTable = Record<string, readonly [label: string, meaning: string, type?: ColumnType]>;

const TEXT = digits(0);

/** Defines a row by its columns, in their order. */
export function columns<Table extends ColumnTable>(table: Table): Readonly<Record<keyof Table, Column>> {
  const entries = Object.entries(table).map(([name, [label, meaning, type = TEXT]], index) => [
    name,
    { name, label, index, bit: 1 << (index % 32), meaning, type },
  ]);
  return Object.fromEntries(entries);
}

/** For a row of up to 32 columns. */
export function bitsOf(some: readonly Column[]): number {
  return some.reduce((bits, column) => bits | column.bit, 0);
}

/** Some of a row's columns, such as those that have failed. */
export class ColumnSet {
  /** The bits of each 32 columns. */
  readonly words: Int32Array;

  /** `width` is the number of columns in the row. */
  constructor(width: number, members: readonly Column[] = []) {
    this.words = new Int32Array(Math.ceil(width / 32));
    for (const column of members) this.add(column);
  }

  add({ index, bit }: Column): void {
    (this.words[index >> 5] as number) |= bit;
  }

  clear(): void {
    this.words.fill(0);
  }

  has({ index, bit }: Column): boolean {
    return ((this.words[index >> 5] as number) & bit) !== 0;
  }

  /** Whether the two share a column. */
  meets({ words: theirs }: ColumnSet): boolean {
    const { words } = this;
    for (let word = 0; word < theirs.length; word++)
      if ((words[word] as number) & (theirs[word] as number)) return true;
    return false;
  }

  get isEmpty(): boolean {
    return !this.meets(this);
  }
}
