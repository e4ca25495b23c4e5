import { code, type ReferenceRow, type ReferenceTable } from '../../../format/worksheet/reference-table.js';
import { yesNo } from '../../../read/worksheet/cells.js';
import type { CellParser } from '../../../read/worksheet/parsed.js';
import { respellTract } from '../read/respell.js';

/** A property's location, in codes. */
interface Place {
  readonly msa: number;
  readonly state: number;
  readonly county: number;
  readonly tract: number;
}

const COUNTY_COLUMNS = [
  { name: 'state', aliases: ['fips.state', 'state code', 'state fips'], required: true, meaning: 'Its FIPS code.' },
  { name: 'county', aliases: ['fips.county', 'county code', 'county fips'], required: true, meaning: 'Its FIPS code.' },
] as const;

/** The aliases are the headings of the Census Bureau's list of 1999. */
const MSA_TABLE = [
  ...COUNTY_COLUMNS,
  {
    name: 'msa',
    aliases: ['msa.cmsa.fips', 'msa code'],
    required: true,
    meaning: 'The MSA, or the consolidated area.',
  },
  { name: 'pmsa', aliases: ['pmsa.fips'], meaning: 'The primary MSA within a consolidated area.' },
  { name: 'split', meaning: 'Y when only a part of the county is in the MSA.' },
  { name: 'name', meaning: 'A name that holds "(pt.)" marks a split county too.' },
] as const;

const COUNTIES_TABLE = [...COUNTY_COLUMNS, { name: 'small', meaning: 'Y for a small or untracted county.' }] as const;

const TRACTS_TABLE = [
  ...COUNTY_COLUMNS,
  { name: 'tract', aliases: ['census tract'], required: true, meaning: 'NNNN.NN.' },
  { name: 'msa', meaning: 'The MSA that the tract lies in, or NA.' },
] as const;

const tractCode: CellParser<number> = (text) => {
  const digits = /^\d{6}$/.test(text) ? text : respellTract(text)?.replace('.', '');
  return digits ? { value: Number(digits) } : { reason: 'is not a tract like 4154.00' };
};

function countyKey({ state, county }: Pick<Place, 'state' | 'county'>): number {
  return state < 0 || county < 0 ? -1 : state * 1000 + county;
}

function countyKeyOf(row: Pick<ReferenceRow<'state' | 'county'>, 'required'>): number {
  return countyKey({ state: row.required('state', code(2)), county: row.required('county', code(3)) });
}

const ANY_MSA = -1;
const NO_MSA = 0;

/** What the profile's tables know of places. Each question is answered `undefined` when its table is absent. */
export class Geography {
  private msas?: Set<number>;
  private readonly consolidated = new Set<number>();
  private readonly metropolitanCounties = new Map<number, { msas: number[]; split: boolean }>();
  /** Whether each county is small, where the table says. */
  private counties?: Map<number, boolean | undefined>;
  /** For each county, the MSAs of each of its tracts. */
  private tracts?: Map<number, Map<number, number[]>>;
  knowsSmallCounties = false;

  async readMsas(table: ReferenceTable): Promise<void> {
    const msas = new Set<number>();
    await table.forEach(MSA_TABLE, (row) => {
      const area = row.required('msa', code(4));
      const msa = row.optional('pmsa', code(4)) ?? area;
      const key = countyKeyOf(row);
      const county = this.metropolitanCounties.get(key) ?? { msas: [], split: false };
      if (!county.msas.includes(msa)) county.msas.push(msa);
      if (row.optional('split', yesNo) || row.text('name').includes('(pt.)') || county.msas.length > 1)
        county.split = true;
      if (msa !== area) this.consolidated.add(area);
      this.metropolitanCounties.set(key, county);
      msas.add(msa);
    });
    this.msas = msas;
  }

  async readCounties(table: ReferenceTable): Promise<void> {
    const counties = new Map<number, boolean | undefined>();
    await table.forEach(COUNTIES_TABLE, (row) => {
      this.knowsSmallCounties = row.hasColumn('small');
      counties.set(countyKeyOf(row), this.knowsSmallCounties ? (row.optional('small', yesNo) ?? false) : undefined);
    });
    this.counties = counties;
  }

  async readTracts(table: ReferenceTable): Promise<void> {
    const counties = new Map<number, Map<number, number[]>>();
    await table.forEach(TRACTS_TABLE, (row) => {
      const key = countyKeyOf(row);
      const tracts = counties.get(key) ?? new Map<number, number[]>();
      const tract = row.required('tract', tractCode);
      const msa = row.text('msa') === 'NA' ? NO_MSA : (row.optional('msa', code(4)) ?? ANY_MSA);
      counties.set(key, tracts.set(tract, [...(tracts.get(tract) ?? []), msa]));
    });
    this.tracts = counties;
  }

  hasMsa({ msa }: Place): boolean | undefined {
    return this.msas?.has(msa);
  }

  isConsolidated({ msa }: Place): boolean {
    return this.consolidated.has(msa);
  }

  /** The MSAs that the county lies in. */
  msasOf(place: Place): readonly number[] {
    return this.metropolitanCounties.get(countyKey(place))?.msas ?? [];
  }

  isInMsa(place: Place): boolean | undefined {
    return this.msas && this.msasOf(place).includes(place.msa);
  }

  /** The one MSA that holds all of the county. */
  wholeMsaOf(place: Place): number | undefined {
    const county = this.metropolitanCounties.get(countyKey(place));
    return county?.split === false ? county.msas[0] : undefined;
  }

  /** The county is in no MSA, or is split. */
  reachesBeyondMsas(place: Place): boolean | undefined {
    return this.msas && this.wholeMsaOf(place) === undefined;
  }

  hasCounty(place: Place): boolean | undefined {
    return this.counties?.has(countyKey(place));
  }

  isSmall(place: Place): boolean | undefined {
    return this.counties?.get(countyKey(place));
  }

  hasTract(place: Place): boolean | undefined {
    if (!this.tracts) return undefined;
    const msas = this.tracts.get(countyKey(place))?.get(place.tract);
    return msas !== undefined && (place.msa < 0 || msas.includes(place.msa) || msas.includes(ANY_MSA));
  }
}
