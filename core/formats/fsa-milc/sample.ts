import type { SampleOptions } from '../../format/format.js';
import { sheetBytes } from '../../format/worksheet/sample.js';
import { FedfileError } from '../../values/errors.js';
import { MadeUp } from '../../values/made-up.js';
import { checkSize, PAYEE_HEADINGS, payeeCells, serialOf, tinOf } from '../farm-kit/made-up.js';
import { NOTICE_RATES } from './check/rates.js';

export const SAMPLE_KINDS = ['monthly', 'transition'] as const;

const HEADINGS = `contract,operation,contract_start,approval_date,transition,month,pounds,evidence_date,producer,tin,share,refused,paid_02urgent,${PAYEE_HEADINGS}`;
const TERMS = ['2002-08-15', '2002-08-20', 'Y'];
const EVIDENCE_DATE = '2002-11-05';

/** Every third producer shares a contract with the one before. */
function* rows(options: SampleOptions, months: readonly string[]): Generator<(string | number)[]> {
  const { items, seed } = options;
  const madeUp = new MadeUp(seed);
  const names = new Set<string>();
  for (let index = 0; index < items; ) {
    const number = serialOf(options, index) + 1;
    const name = `${madeUp.person()} DAIRY`;
    // Two of one name could pass for one operation under two contracts.
    const contract = [number, names.has(name) ? `${name} ${number}` : name, ...TERMS];
    names.add(name);
    const shares = index % 3 === 1 && index + 1 < items ? ['60.00', '40.00'] : ['100.00'];
    const producers = shares.map((share) => {
      const own = index++;
      return [madeUp.person(), tinOf(serialOf(options, own)), share, 'N', '', ...payeeCells(madeUp, own, items)];
    });
    for (const month of months) {
      const production = [month, madeUp.integer(20_000, 190_000), EVIDENCE_DATE];
      for (const producer of producers) yield [...contract, ...production, ...producer];
    }
  }
}

/** Its months are those that the notice has rates for, whatever the day. */
export function sample(options: SampleOptions): Iterable<Uint8Array> {
  if (options.today < EVIDENCE_DATE) throw new FedfileError(`A MILC sample needs a date from ${EVIDENCE_DATE} on.`);
  const months =
    options.kind === 'monthly' ? ['2002-10'] : Object.keys(NOTICE_RATES).filter((month) => month < '2002-08');
  checkSize(options, months.length);
  return sheetBytes(HEADINGS, rows(options, months));
}
