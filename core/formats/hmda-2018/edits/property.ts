import { always, type Edit, edit, guideOnly, valid, when } from '../language/edit.js';
import { type Field, fields, type Test } from '../language/test.js';
import { byYear } from '../period.js';
import { BLANK, EXEMPT, NA } from '../records/kinds.js';
import { loan } from '../records/loan.js';
import { TRACTS_PER_COUNTY } from '../reference/census.js';
import type { Facts } from './facts.js';
import { hasDigits, isState, isZipCode, spreadsheetFix, stateCodeOf } from './shapes.js';

const { street, city, state, zip, county, tract } = loan.fields;

const GEOCODE = "Look the address up in the FFIEC's geocoder, for the year that is being filed for.";
const CENSUS = 'a census table: --table census=FILE, or tables.census in the profile';

/** Some edits take `na` for NA, and some do not. */
function isNaInAnyCase(field: Field): Test {
  return field.passes('NA', (row) => row.spells(field, 'na'));
}

function hasJustDigits(field: Field, count: number): Test {
  return field.passes(`${count} digits`, (row) => hasDigits(row, field, count));
}

/** The address and the location: V620 to V627, V709, V716, and Q602 to Q604. */
export function propertyEdits({ year, census }: Facts): Edit[] {
  const needs = census ? undefined : CENSUS;
  const isKnownTract = tract.passes("in the year's census", (row) => census?.hasTract(row.of(tract)) ?? true);
  const isCounty = county.passes(
    "the five-digit FIPS code of a county in the year's census",
    (row) => hasDigits(row, county, 5) && (census?.hasCounty(row.of(county) | 0) ?? true),
  );
  const isLarge = county.passes('one of more than 30,000 people', (row) => !!census && !census.isSmall(row.of(county)));
  const isInCounty = tract.passes(
    'in that county, with its five digits first',
    (row) => Math.floor(row.of(tract) / TRACTS_PER_COUNTY) === row.of(county),
    county,
  );
  const isInState = county.passes(
    "in that state, with the state's FIPS code first",
    (row) => Math.floor(row.of(county) / 1000) === stateCodeOf(row, state),
    state,
  );
  const isElevenDigits = tract.passes('11 digits or NA', (row) => hasDigits(row, tract, 11) || row.spells(tract, 'na'));
  const address = fields(street, city, zip);
  // biome-ignore format: one edit to a line
  return [
    valid('V620', always(street.isNot(BLANK)), { fix: 'Enter the street address, NA or Exempt.' }),
    valid('V621', always(city.isNot(BLANK)), { fix: 'Enter the city, NA or Exempt.' }),
    edit('V622', when(street.isNot(NA, EXEMPT)).expect(fields(city, state, zip).noneIs(NA))),
    valid('V623', always(isState(state).or(NA))),
    valid('V624', always(isZipCode(zip).or(NA, EXEMPT)), { fixFor: spreadsheetFix(zip, 5) }),
    valid('V625-1', always(isElevenDigits), { fixFor: spreadsheetFix(tract, 11),
      fix: 'Write the two digits of the state, the three of the county and the six of the tract, with no point.' }),
    valid('V625-2', when(isNaInAnyCase(tract).negated).expect(isKnownTract), { needs, fix: GEOCODE }),
    valid('V626', always(isCounty.or(NA)), { needs, fix: GEOCODE, fixFor: spreadsheetFix(county, 5) }),
    edit('V627', when(county.isNot(NA), tract.isNot(NA)).expect(isInCounty), { notInQuartersOf: [2021, 2022, 2023], needs, fix: GEOCODE,
      fixFor: (row) => (row.spells(tract, 'na') ? 'Write NA in capitals.' : undefined) }),
    guideOnly('V625-1', when(county.is(NA), tract.isNot(NA)).expect(hasJustDigits(tract, 11)), { summary: 'NA is written in capitals.', fix: 'Write NA in capitals.' }),
    edit('V709', when(address.anyIs(EXEMPT)).expect(address.eachIs(EXEMPT))),
    edit('V716', when(state.isNot(NA), county.isNot(NA)).expect(isInState), { from: 2020, notInQuartersOf: [2021, 2022], needs, fix: GEOCODE }),

    edit('Q602', when(fields(city, state, zip).noneIs(NA)).expect(street.isNot(NA))),
    edit('Q603', when(county.isNot(NA), isLarge).expect(isNaInAnyCase(tract).negated), { needs }),
    edit('Q604', when(state.isNot(NA), county.isNot(NA)).expect(byYear(year, { 2018: isCounty, 2019: isInState })), { until: 2019, needs }),
  ];
}
