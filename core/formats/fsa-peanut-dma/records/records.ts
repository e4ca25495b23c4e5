import { blank, flushLeft, must, numeric, oneOf, required, when, within } from '../../../layout/checks.js';
import { type Condition, called, cents, digits, filler, text } from '../../../layout/field.js';
import { record } from '../../../layout/record.js';
import { holds, integerAt } from '../../../values/bytes.js';
import { isCalendarDay } from '../../../values/dates.js';
import { isStateAt } from '../../../values/states.js';
import { rules } from '../rules.js';

export const MOST_RECEIPTS = 9999;

export interface DmaState {
  /** Empty while the header's is not known to be valid. */
  readonly peanutType: string;
}

const notVirginia: Condition<DmaState> = {
  label: 'any type but VIR',
  holds: ({ peanutType }) => peanutType !== '' && peanutType !== 'VIR',
};

const license = must(
  rules.license,
  "US, NL or a state's postal abbreviation",
  (bytes, from, to) => holds(bytes, from, to, 'US') || holds(bytes, from, to, 'NL') || isStateAt(bytes, from),
);

const stateCode = must(rules.inspectionState, 'the numeric code of a state', (bytes, from, to) => {
  const code = integerAt(bytes, from, to);
  return (code >= 1 && code <= 56) || [60, 66, 69, 72, 78].includes(code);
});

const date = must(rules.date, 'a real day, as CCYYMMDD', (bytes, from, to) => {
  const year = integerAt(bytes, from, from + 4);
  const isOfAnyCrop = year >= 1900 && year <= 2099;
  return isOfAnyCrop && isCalendarDay(year, integerAt(bytes, from + 4, from + 6), integerAt(bytes, from + 6, to));
});

const spaceFill = [blank(rules.blanks), called('Space fill')];
const weight = numeric(rules.weight);
const percent = [numeric(rules.grade), within(rules.grade, 0, 10_000, 'at most 100 percent')];

/** Every record starts so. */
const key = {
  stateCode: digits(1, 2, numeric(rules.key)),
  countyCode: digits(3, 5, numeric(rules.key)),
  cropYear: digits(6, 7, numeric(rules.key)),
  sequenceNumber: digits(8, 12, numeric(rules.key)),
};

// Tons and percentages have two implied decimals, as cents do.
// biome-ignore-start format: field tables keep their columns
export const header = record('A', 'Header', {
  ...key,
  recordType: text(13, 13),
  filler1: filler(14, 30, ...spaceFill),
  commodity: text(31, 35, oneOf(rules.commodity, 'PNUT')),
  peanutType: text(36, 38, oneOf(rules.peanutType, 'RUN', 'VAL', 'VIR', 'SPE', 'SPW')),
  warehouseCode: digits(39, 44, numeric(rules.warehouse)),
  preparationCode: text(45, 46, oneOf(rules.medium, '2P', '2E')),
  producerName: text(47, 79, required(rules.producer), flushLeft(rules.producer)),
  paymentType: digits(80, 80, oneOf(rules.paymentType, '1', '2')),
  licenseType: text(81, 82, license),
  inspectionState: digits(83, 84, stateCode),
  filler2: filler(85, 241, ...spaceFill),
  filePrefix: text(242, 244),
  filler3: filler(245, 245, ...spaceFill),
  electronicCount: digits(246, 249, numeric(rules.count), called('Count of electronic receipts')),
  paperCount: digits(250, 253, numeric(rules.count), called('Count of paper receipts')),
  filler4: filler(254, 254, ...spaceFill),
  electronicPaymentType: text(255, 255, oneOf(rules.medium, '1', '2', '')),
  receiptKind: digits(256, 256, oneOf(rules.medium, '3', '1')),
});

export const receipt = record('W', 'Receipt', {
  ...key,
  recordType: text(13, 13),
  filler1: filler(14, 14, ...spaceFill),
  receiptNumber: digits(15, 22, numeric(rules.receiptNumber)),
  filler2: filler(23, 30, ...spaceFill),
  issueDate: digits(31, 38, date),
  storageDate: digits(39, 46, date),
  segregation: digits(47, 47, oneOf(rules.segregation, '1', '2', '3')),
  netPounds: digits(48, 55, weight),
  netTons: cents(56, 63, weight),
  lskPounds: digits(64, 71, weight, called('LSK pounds')),
  lskTons: cents(72, 79, weight, called('LSK tons')),
  totalPounds: digits(80, 87, weight),
  totalTons: cents(88, 95, weight),
  elkPercent: cents(
    96,
    100,
    ...percent,
    called('ELK percent'),
    when(notVirginia, within(rules.elk, 0, 0, 'zero, as these are not Virginia peanuts')),
  ),
  moisturePercent: cents(101, 104, ...percent),
  foreignMaterialPercent: cents(105, 109, ...percent),
  soundSplitPercent: cents(110, 114, ...percent),
  smkPercent: cents(115, 119, ...percent, called('SMK percent')),
  otherKernelsPercent: cents(120, 124, ...percent),
  damagePercent: cents(125, 129, ...percent),
  hullPercent: cents(130, 134, ...percent),
  hullAndKernelPercent: cents(135, 139, numeric(rules.grade)),
  rmdPercent: cents(140, 143, within(rules.rmd, 0, 100, 'from 0000 to 0100 (1.00 percent)'), called('RMD percent')),
  receivingCharges: cents(144, 147, numeric(rules.charges)),
  chargesPaid: text(148, 148, oneOf(rules.charges, 'Y', 'N')),
  filler3: filler(149, 256, ...spaceFill),
});

export const trailer = record('ZZ', 'Trailer', {
  ...key,
  recordType: text(13, 14, oneOf(rules.trailer, 'ZZ')),
  recordSequence: digits(15, 18, oneOf(rules.trailer, '9999')),
  filler1: filler(19, 30, ...spaceFill),
  receiptCount: digits(31, 34, numeric(rules.count)),
  filler2: filler(35, 256, ...spaceFill),
});
// biome-ignore-end format: field tables keep their columns

/** In hundredths, rounded half up. */
export function tonsOf(pounds: number): number {
  return Math.floor((pounds + 10) / 20);
}
