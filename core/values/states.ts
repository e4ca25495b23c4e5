/** FIPS 5-2: the states, the District of Columbia and the outlying areas, by postal abbreviation. */
// biome-ignore format: a table
const FIPS_CODES: Readonly<Record<string, number>> = {
  AL: 1, AK: 2, AZ: 4, AR: 5, CA: 6, CO: 8, CT: 9, DE: 10, DC: 11, FL: 12, GA: 13, HI: 15, ID: 16, IL: 17, IN: 18,
  IA: 19, KS: 20, KY: 21, LA: 22, ME: 23, MD: 24, MA: 25, MI: 26, MN: 27, MS: 28, MO: 29, MT: 30, NE: 31, NV: 32,
  NH: 33, NJ: 34, NM: 35, NY: 36, NC: 37, ND: 38, OH: 39, OK: 40, OR: 41, PA: 42, RI: 44, SC: 45, SD: 46, TN: 47,
  TX: 48, UT: 49, VT: 50, VA: 51, WA: 53, WV: 54, WI: 55, WY: 56,
  AS: 60, FM: 64, GU: 66, MH: 68, MP: 69, PW: 70, PR: 72, VI: 78,
};

const STATE_CODES = new Set(Object.values(FIPS_CODES));

export function isPostalState(abbreviation: string): boolean {
  return Object.hasOwn(FIPS_CODES, abbreviation);
}

export function isFipsState(code: number): boolean {
  return STATE_CODES.has(code);
}

const FIPS_BY_LETTERS = new Uint8Array(1 << 16);
for (const [letters, code] of Object.entries(FIPS_CODES)) {
  FIPS_BY_LETTERS[(letters.charCodeAt(0) << 8) | letters.charCodeAt(1)] = code;
}

/** The FIPS code of the abbreviation that the two bytes at `from` spell in capitals, or 0. */
export function fipsStateAt(bytes: Uint8Array, from: number): number {
  return FIPS_BY_LETTERS[pairAt(bytes, from)] as number;
}

const FREELY_ASSOCIATED = ['FM', 'MH', 'PW'];
const MILITARY_POST = ['AA', 'AE', 'AP'];

/** Letters become one number, so that a look-up makes no string. */
function pairsOf(codes: readonly string[]): ReadonlySet<number> {
  return new Set(codes.map((code) => (code.charCodeAt(0) << 8) | code.charCodeAt(1)));
}

const governed = pairsOf(Object.keys(FIPS_CODES).filter((code) => !FREELY_ASSOCIATED.includes(code)));
const servedAbroad = pairsOf([...MILITARY_POST, ...FREELY_ASSOCIATED]);

function pairAt(bytes: Uint8Array, from: number): number {
  return ((bytes[from] as number) << 8) | (bytes[from + 1] as number);
}

/** The two bytes at `from` are the postal abbreviation of a state, a territory or the District of Columbia. */
export function isStateAt(bytes: Uint8Array, from: number): boolean {
  return governed.has(pairAt(bytes, from));
}

/** They may stand for the state in an address: military post and the freely associated states count too. In any case. */
export function isMailStateAt(bytes: Uint8Array, from: number): boolean {
  const inCapitals = pairAt(bytes, from) & ~0x2020;
  return governed.has(inCapitals) || servedAbroad.has(inCapitals);
}
