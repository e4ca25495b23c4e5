import type { SampleOptions } from '../../format/format.js';
import { MadeUp } from '../../values/made-up.js';
import { decimal } from '../../values/money.js';
import { ANNUAL, periodNamed } from './period.js';
import { checkDigitsOf } from './read/uli.js';
import { loan } from './records/loan.js';

type Values = Partial<Record<keyof typeof loan.fields, string | number>>;

const LEI = 'FEDFILE0SAMPLE0BANK0';
const LOANS_PER_CHUNK = 1000;
/** Every start of this round passes the macro edits, given that the denials are for home purchase. */
const ACTIONS = [1, 1, 1, 3, 1, 1, 4, 1, 6, 1, 1, 2, 1, 3, 1, 5, 1, 1, 7, 1];
const PLACES = [
  { city: 'ALBANY', state: 'GA', zip: '31701', county: '13095', tract: '13095000700' },
  { city: 'AUSTIN', state: 'TX', zip: '78701', county: '48453', tract: '48453000700' },
  { city: 'PORTLAND', state: 'ME', zip: '04101', county: '23005', tract: '23005000300' },
  { city: 'MADISON', state: 'WI', zip: '53703', county: '55025', tract: '55025001704' },
];

// biome-ignore format: a table
/** A loan on which no credit decision was made, and that has no co-applicant. */
const UNDECIDED: Values = {
  recordId: 2, lei: LEI, preapproval: 2, constructionMethod: 1, purchaserType: 0, rateSpread: 'NA', hoepaStatus: 3, lienStatus: 1,
  applicantEthnicityObserved: 2, applicantRaceObserved: 2, applicantSexObserved: 2, applicantScore: 8888, applicantModel: 9,
  coApplicantEthnicity1: 5, coApplicantRace1: 8, coApplicantSex: 5, coApplicantAge: 9999, coApplicantScore: 8888, coApplicantModel: 9,
  coApplicantEthnicityObserved: 4, coApplicantRaceObserved: 4, coApplicantSexObserved: 4,
  denialReason1: 10, totalLoanCosts: 'NA', totalPointsAndFees: 'NA', originationCharges: 'NA', discountPoints: 'NA', lenderCredits: 'NA',
  interestRate: 'NA', prepaymentPenaltyTerm: 'NA', debtToIncome: 'NA', combinedLoanToValue: 'NA', introductoryRatePeriod: 'NA',
  balloonPayment: 2, interestOnly: 2, negativeAmortization: 2, otherNonAmortizing: 2, propertyValue: 'NA',
  manufacturedHomeType: 3, manufacturedHomeInterest: 5, totalUnits: 1, affordableUnits: 'NA', submission: 1, initiallyPayable: 1,
  aus1: 6, ausResult1: 17, reverseMortgage: 2, openEnd: 2, businessPurpose: 2,
};
const UNDECIDED_CELLS = loan.list.map(({ name }) => UNDECIDED[name as keyof Values] ?? '');

// biome-ignore format: values in the order of their fields
/** The values of one loan, in layers of which the later win. `firstMonth` to `lastMonth` hold its dates. */
function layersOf(index: number, made: MadeUp, year: number, [firstMonth, lastMonth]: [number, number]): Values[] {
  const actionTaken = ACTIONS[index % ACTIONS.length] as number;
  const is = (...actions: number[]): boolean => actions.includes(actionTaken);
  const stem = `${LEI}${year}${String(index + 1).padStart(10, '0')}`;
  const month = year * 100 + made.integer(firstMonth, lastMonth);
  const [thousands, ratio] = [made.integer(150, 600), made.integer(50, 97)];
  const loanType = made.pick([1, 1, 1, 2, 3]);
  const hasCoApplicant = made.integer(0, 1) === 1;
  const layers: Values[] = [made.pick(PLACES), {
    uli: stem + checkDigitsOf(stem), applicationDate: month * 100 + made.integer(1, 9), loanType,
    loanPurpose: is(3, 7) ? 1 : made.pick([1, 1, 2, 31, 32]), occupancyType: made.pick([1, 1, 1, 2, 3]),
    loanAmount: thousands * ratio * 10, actionTaken, actionDate: month * 100 + made.integer(10, 28), street: made.street(),
    applicantEthnicity1: made.pick([1, 2, 2, 3]), applicantRace1: made.pick([2, 3, 5, 5, 6]), applicantSex: made.integer(1, 3),
    applicantAge: made.integer(21, 85), income: made.integer(40, 400), loanTerm: made.pick([180, 360, 360]),
    nmlsrId: made.integer(100_000, 2_500_000),
  }];
  if (hasCoApplicant) layers.push({
    coApplicantEthnicity1: made.integer(1, 3), coApplicantRace1: made.integer(1, 6), coApplicantSex: made.integer(1, 3),
    coApplicantEthnicityObserved: 2, coApplicantRaceObserved: 2, coApplicantSexObserved: 2, coApplicantAge: made.integer(21, 85),
  });
  if (!is(4, 5)) layers.push({ propertyValue: thousands * 1000 });
  if (!is(4, 5, 6)) layers.push({
    applicantScore: made.integer(620, 820), applicantModel: made.integer(1, 3),
    coApplicantScore: hasCoApplicant ? made.integer(620, 820) : 9999, coApplicantModel: hasCoApplicant ? made.integer(1, 3) : 10,
    debtToIncome: decimal(made.integer(1500, 4900)), combinedLoanToValue: ratio, aus1: 1, ausResult1: made.integer(1, 4),
  });
  if (is(1, 2)) layers.push({ rateSpread: decimal(made.integer(-60, 240)) });
  if (is(1, 2, 6)) layers.push({ interestRate: made.integer(32, 64) / 8 });
  if (is(1, 6)) layers.push({
    purchaserType: made.pick(loanType === 1 ? [0, 1, 3, 6] : [0, 2, 71]), hoepaStatus: 2,
    totalLoanCosts: decimal(made.integer(300_000, 800_000)), originationCharges: decimal(made.integer(120_000, 250_000)),
    discountPoints: made.pick(['', decimal(made.integer(10_000, 80_000))]), lenderCredits: made.pick(['', '', 250]),
  });
  if (is(3, 7)) layers.push({ denialReason1: made.integer(1, 8), preapproval: is(7) ? 1 : 2 });
  if (is(6)) layers.push({ applicationDate: 'NA', submission: 3, initiallyPayable: 3 });
  return layers;
}

/** A filing that raises no edit, at any size. */
export function* sample({ items, seed, version }: SampleOptions): Generator<Uint8Array> {
  const { year = 0, quarter = ANNUAL } = periodNamed(version);
  const months: [number, number] = quarter === ANNUAL ? [1, 12] : [quarter * 3 - 2, quarter * 3];
  const made = new MadeUp(seed);
  const contact = 'ALEX EXAMPLE|202-555-0100|hmda@example.com|1 MAIN ST|AUSTIN|TX|78701';
  let text = `1|SAMPLE BANK|${year}|${quarter}|${contact}|3|${items}|00-0000001|${LEI}\n`;
  for (let index = 0; index < items; index++) {
    const cells = [...UNDECIDED_CELLS];
    for (const layer of layersOf(index, made, year, months)) {
      for (const name in layer) cells[loan.fields[name as keyof Values].index] = layer[name as keyof Values] ?? '';
    }
    text += `${cells.join('|')}\n`;
    if (index % LOANS_PER_CHUNK < LOANS_PER_CHUNK - 1) continue;
    yield Buffer.from(text, 'latin1');
    text = '';
  }
  yield Buffer.from(text, 'latin1');
}
