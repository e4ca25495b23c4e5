import { NA } from '../../../format/delimited/cells.js';
import { isFipsState } from '../../../values/states.js';
import { loanColumns as column } from '../records/columns.js';
import { type Loan, within } from '../records/loan.js';
import type { Geography } from '../reference/geography.js';
import { edits } from '../rules.js';
import { edit, type LoanEdit } from './loan-edit.js';

/** In thousands. Above it, a depository reports under the Community Reinvestment Act. */
const CRA_ASSETS = 250_000;
const { msa, state, county, tract } = column;

function padded(code: number, width: number): string {
  return String(code).padStart(width, '0');
}

function countyInWords(loan: Loan): string {
  return `county ${padded(loan.county, 3)} of state ${padded(loan.state, 2)}`;
}

/** Says where the table puts the county, which is most often the fix. */
function msasInWords(loan: Loan, geography: Geography): string {
  const msas = geography.msasOf(loan).map((code) => padded(code, 4));
  return `${countyInWords(loan)} is in ${msas.length > 0 ? `MSA ${msas.join(' or ')}` : 'no MSA'}`;
}

/** The county is not small, and lies wholly in an MSA that the panel lists for the respondent. */
function isInOwnMsa(loan: Loan, geography: Geography): boolean {
  const whole = geography.wholeMsaOf(loan);
  return whole !== undefined && loan.lender?.msas?.has(whole) === true && !geography.isSmall(loan);
}

function mustGeocode({ lender }: Loan): boolean {
  return lender !== undefined && (lender.kind !== 'depository' || (lender.assets ?? 0) > CRA_ASSETS);
}

/** NA is the right MSA for a county that the table shows to lie, at least in part, outside them all. */
function lacksMsa(loan: Loan, geography: Geography): boolean {
  return loan.msa === NA && (loan.county === NA || geography.reachesBeyondMsas(loan) !== true);
}

// biome-ignore format: one edit to a block: its number and columns; when it fails; why
/** The validity edits of a property's location. A question that no table answers is `undefined`, and fails nothing. */
export const locationEdits: readonly LoanEdit[] = [
  edit(edits.V280, [msa], (loan) => loan.msa !== NA && loan.msa <= 0, 'it must be a code of four digits, or NA'),
  edit(edits.V280, [msa],
    (loan, geography) => loan.msa > 0 && geography.hasMsa(loan) === false,
    (loan, geography) => geography.isConsolidated(loan)
      ? `that is a consolidated area, and the code of the primary MSA is wanted${loan.state > 0 && loan.county > 0 ? `: ${msasInWords(loan, geography)}` : ''}`
      : 'the msa table has no such code'),

  edit(edits.V285, [state], (loan) => loan.state !== NA && !isFipsState(loan.state), "it must be a state's two-digit FIPS code, or NA"),
  edit(edits.V285, [state, msa], (loan) => loan.state === NA && loan.msa !== NA, 'it must be given when the MSA is'),

  edit(edits.V295, [county], (loan) => loan.county !== NA && loan.county <= 0, 'it must be a FIPS code of three digits, or NA'),
  edit(edits.V295, [county, state, msa], (loan) => loan.county === NA && loan.msa !== NA, 'it must be given when the MSA is'),
  edit(edits.V295, [county, state], (loan) => loan.county > 0 && loan.state === NA, 'a county needs its state, which is NA'),
  edit(edits.V295, [county, state],
    (loan, geography) => loan.county > 0 && geography.hasCounty(loan) === false,
    (loan) => `the counties table has no such county in state ${padded(loan.state, 2)}`),

  edit(edits.V290, [msa, state, county], (loan, geography) => loan.msa > 0 && geography.isInMsa(loan) === false, msasInWords),

  edit(edits.V300, [tract], (loan) => loan.tract !== NA && loan.tract < 0, 'it must be written NNNN.NN, or be NA'),
  edit(edits.V300, [tract, state, county], (loan) => loan.tract >= 0 && loan.county === NA, 'a tract needs its county, which is NA'),
  edit(edits.V300, [tract, msa, state, county],
    (loan, geography) => loan.tract === NA && loan.msa > 0 && geography.isSmall(loan) === false,
    (loan) => `it must be given in an MSA, since ${countyInWords(loan)} is not small or untracted`),
  edit(edits.V300, [tract, msa, state, county],
    (loan, geography) => loan.tract >= 0 && geography.hasTract(loan) === false,
    (loan) => `the tracts table has no such tract in ${countyInWords(loan)}${loan.msa > 0 ? ` and MSA ${padded(loan.msa, 4)}` : ''}`),
];

const IN_OWN_MSA = "the county lies wholly in one of the respondent's MSAs, so it should be given";
const IN_FULL = 'a nondepository institution, or one with assets over $250 million, should give the whole location';

// biome-ignore format: as above
/** The quality and end-of-cycle edits of a location. Q029 and Q030 each point at the first column that is NA. */
export const locationQualityEdits: readonly LoanEdit[] = [
  edit(edits.Q595, [msa, column.action],
    ({ msa, action, lender }) => msa > 0 && within(action, 1, 5) && lender?.kind !== 'subsidiary' && lender?.msas?.has(msa) === false,
    "it is not among the respondent's MSAs on the panel"),

  edit(edits.Q029, [msa, state, county], (loan, geography) => loan.msa === NA && isInOwnMsa(loan, geography), IN_OWN_MSA),
  edit(edits.Q029, [tract, msa, state, county],
    (loan, geography) => loan.tract === NA && loan.msa !== NA && isInOwnMsa(loan, geography), IN_OWN_MSA),

  edit(edits.Q030, [msa, state, county], (loan, geography) => mustGeocode(loan) && lacksMsa(loan, geography), IN_FULL),
  edit(edits.Q030, [tract, msa, state, county],
    (loan, geography) => mustGeocode(loan) && loan.tract === NA && !lacksMsa(loan, geography) && !geography.isSmall(loan), IN_FULL),
];
