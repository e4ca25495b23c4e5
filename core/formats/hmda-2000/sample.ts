import type { SampleOptions } from '../../format/format.js';
import { RecordWriter } from '../../layout/writer.js';
import { FedfileError } from '../../values/errors.js';
import { MadeUp } from '../../values/made-up.js';
import { COLUMNS_OF, type loanColumns, type transmittalColumns } from './records/columns.js';
import { registerLayout, registerLoan } from './records/register.js';

export const SAMPLE_KINDS = ['delimited', 'register', 'sheet'] as const;

type LoanValues = Record<keyof typeof loanColumns, string>;

const YEAR = 2001;
const LINES_PER_CHUNK = 2000;
const MOST_REGISTER_LOANS = 9_999_999;
/** In rotation, so that any number of loans passes the macro edits. The first is a home purchase that is denied. */
const ACTIONS = [3, 1, 1, 1, 4, 1, 6, 1, 1, 2, 1, 3, 1, 1, 5, 1, 1, 6, 1, 1];
const PURPOSES = [1, 1, 3, 2, 1, 3, 3];
/** Real counties of 1999's MSAs, with made-up tracts. */
const PLACES = [
  { msa: '8840', state: '51', county: '059', tract: '4154.00' },
  { msa: '8840', state: '24', county: '031', tract: '7012.05' },
  { msa: '0640', state: '48', county: '453', tract: '0017.10' },
  { msa: '4720', state: '55', county: '025', tract: '0004.01' },
  { msa: '6920', state: '06', county: '067', tract: '0052.02' },
];

function dayOf(madeUp: MadeUp, month: number): string {
  return String(YEAR * 10_000 + month * 100 + madeUp.integer(1, 28));
}

/** The respondent comes from the seed, so that samples of different seeds can go to one gateway. */
function leadOf(seed: number): Pick<LoanValues, 'respondentId' | 'agencyCode' | 'timestamp' | 'transactionCode'> {
  const respondentId = String(10_000 + (seed >>> 0)).padStart(10, '0');
  return { respondentId, agencyCode: '3', timestamp: `${YEAR + 1}02151030`, transactionCode: '2' };
}

function* loans({ items, seed }: SampleOptions): Generator<LoanValues> {
  const madeUp = new MadeUp(seed);
  const { respondentId, agencyCode, timestamp, transactionCode } = leadOf(seed);
  for (let index = 0; index < items; index++) {
    const action = ACTIONS[index % ACTIONS.length];
    const month = madeUp.integer(1, 11);
    const { msa, state, county, tract } = madeUp.pick(PLACES);
    const isAlone = madeUp.integer(0, 1) === 0;
    yield {
      recordId: '2',
      respondentId,
      agencyCode,
      timestamp,
      transactionCode,
      loanNumber: `L-${String(index + 1).padStart(7, '0')}`,
      dateReceived: action === 6 ? 'NA' : dayOf(madeUp, month),
      loanType: madeUp.pick(['1', '1', '1', '2', '3']),
      purpose: String(PURPOSES[index % PURPOSES.length]),
      occupancy: madeUp.pick(['1', '1', '1', '2']),
      loanAmount: String(madeUp.integer(20, 300)),
      action: String(action),
      actionDate: dayOf(madeUp, month + 1),
      msa,
      state,
      county,
      tract,
      applicantRace: String(madeUp.integer(1, 7)),
      coApplicantRace: isAlone ? '8' : String(madeUp.integer(1, 7)),
      applicantSex: String(madeUp.integer(1, 3)),
      coApplicantSex: isAlone ? '4' : String(madeUp.integer(1, 3)),
      income: String(madeUp.integer(20, 180)),
      purchaser: action === 1 || action === 6 ? madeUp.pick(['0', '1', '3', '5']) : '0',
      denialReason1: action === 3 ? String(madeUp.integer(1, 9)) : '',
      denialReason2: '',
      denialReason3: '',
    };
  }
}

function transmittal({ items, seed }: SampleOptions): Record<keyof typeof transmittalColumns, string> {
  return {
    recordId: '1',
    ...leadOf(seed),
    activityYear: String(YEAR),
    taxId: '00-1234567',
    loanCount: String(items),
    name: 'SAMPLE SAVINGS BANK',
    address: new MadeUp(seed).street(),
    ...new MadeUp(seed).place(),
    contact: 'COMPLIANCE DESK',
    phone: '703-555-0100',
    fax: '703-555-0101',
  };
}

function* delimited(options: SampleOptions, firstRow: readonly string[], separator: string): Generator<Uint8Array> {
  const names = COLUMNS_OF.loan.map(({ name }) => name as keyof LoanValues);
  let lines = [firstRow.join(separator)];
  for (const loan of loans(options)) {
    if (lines.length === LINES_PER_CHUNK) {
      yield Buffer.from(`${lines.join('\n')}\n`);
      lines = [];
    }
    lines.push(names.map((name) => loan[name]).join(separator));
  }
  yield Buffer.from(`${lines.join('\n')}\n`);
}

function* register(options: SampleOptions): Generator<Uint8Array> {
  if (options.items > MOST_REGISTER_LOANS)
    throw new FedfileError('A respondent has at most 9,999,999 sequence numbers.');
  const writer = new RecordWriter(registerLayout.form);
  for (const { recordId, timestamp, transactionCode, loanNumber, dateReceived, actionDate, ...kept } of loans(
    options,
  )) {
    const income = kept.income.padStart(4, '0');
    writer.write(registerLoan, Object.assign(kept, { activityYear: YEAR, income, sequenceNumber: writer.count + 1 }));
    if (writer.isFull) yield writer.take();
  }
  yield writer.take();
}

/** One respondent's year 2001, whatever today is: the edits are for 2000 and 2001 alone. */
export function sample(options: SampleOptions): Iterable<Uint8Array> {
  if (options.kind !== 'delimited' && options.items === 0) throw new FedfileError(`A ${options.kind} needs a loan.`);
  if (options.kind === 'register') return register(options);
  if (options.kind === 'sheet')
    return delimited(
      options,
      COLUMNS_OF.loan.map(({ name }) => name),
      ',',
    );
  const values: Record<string, string> = transmittal(options);
  return delimited(
    options,
    COLUMNS_OF.transmittal.map(({ name }) => values[name] as string),
    '|',
  );
}
