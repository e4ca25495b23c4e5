import type { Run } from '../../../format/format.js';
import { fiscalYear } from '../../../values/dates.js';
import { type Group, groupBy } from '../../../values/groups.js';
import { grouped } from '../../../values/money.js';
import { percent, split, sumOf, WHOLE_SHARE } from '../../farm-kit/arithmetic.js';
import { Agreement } from '../../farm-kit/cells.js';
import type { Production } from '../program.js';
import type { ColumnName } from '../records/columns.js';
import type { Row } from '../records/rows.js';
import { rules } from '../rules.js';
import type { Cap } from './cap.js';
import type { Contract } from './contracts.js';
import type { Past } from './past.js';
import { capOf, centsFor, FIRST_MONTH, rateOf } from './rates.js';

/** One month of a contract. It has `production`, or a `faultyRow`, or else the contract does not cover it. */
export interface Month {
  readonly month: string;
  readonly rows: Group<Row>;
  /** The payment that it is part of, such as `FY2002 transition` or `Oct 2002`. */
  readonly period: string;
  readonly isTransition: boolean;
  production?: Production;
  faultyRow?: number;
}

const NAMES = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** `2001-12` becomes `Dec 2001`. */
export function monthInWords(month: string): string {
  return `${NAMES[Number(month.slice(5)) - 1]} ${month.slice(0, 4)}`;
}

function isCovered({ month, rows: [{ source }] }: Month, contract: Contract, run: Run): boolean {
  const refuse = (problem: string, rule = rules.monthNotCovered): false => {
    source.refuse(rule, 'month', problem);
    return false;
  };
  const elected = contract.startMonths.get(fiscalYear(month));
  if (month > run.today.slice(0, 7)) return refuse('is after the current month', rules.futureMonth);
  if (month < FIRST_MONTH) return refuse('is before the program began, in December 2001');
  if (elected && month < elected) return refuse(`is before the elected start month, ${monthInWords(elected)}`);
  if (contract.transition === false && month < (contract.start ?? '').slice(0, 7)) {
    return refuse('is in the transition period, whose payment the operation has not elected');
  }
  return true;
}

/** The month's rows against each other. Gives the first that is at fault. */
function checkRows({ month, rows }: Month): Row | undefined {
  const repeats = [...groupBy(rows, (row) => row.tin).values()].flatMap(([first, ...others]) => {
    for (const { source } of others) {
      source.refuse(rules.repeatedMonth, 'month', `is in row ${first.source.number} too, for the same producer`);
    }
    return others;
  });
  if (repeats[0]) return repeats[0];
  const agreement = new Agreement<ColumnName, Row>(rows, rules.conflict, "month: each row holds the operation's total");
  agreement.on('pounds', (row) => row.pounds);
  const total = sumOf(rows, (row) => row.share ?? 0);
  if (total !== WHOLE_SHARE && rows.every((row) => row.share !== undefined)) {
    rows[0].source.report(rules.shares, 'share', `The shares of ${monthInWords(month)} total ${percent(total)}.`);
    return rows[0];
  }
  return rows.find((row) => row.isFaulty || agreement.dissenters.has(row));
}

function checkUnchanged({ month, rows }: Month, before: Production, past: Past): Row | undefined {
  const [first] = rows;
  const name = monthInWords(month);
  if (first.pounds !== before.pounds) {
    first.source.refuse(
      rules.monthChanged,
      'pounds',
      `is not the ${grouped(before.pounds)} that ${name} was paid on, by ${past.paymentFor(month)}`,
    );
    return first;
  }
  const moved = rows.find((row) => before.shares.find(({ tin }) => tin === row.tin)?.share !== row.share);
  moved?.source.report(
    rules.monthChanged,
    'share',
    `${name} was paid to other producers, or by other shares, in ${past.paymentFor(month)}.`,
  );
  return moved;
}

function compute(month: Month, cap: Cap, run: Run): void {
  const { rows } = month;
  const { source, pounds = 0 } = rows[0];
  const rate = rateOf(month.month, run.profile);
  if (rate === undefined) source.refuse(rules.noRate, 'month', 'has no payment rate');
  month.faultyRow ??= rate === undefined ? source.number : cap.waitsFor(month.month, pounds);
  if (rate === undefined || month.faultyRow) return;
  const allowed = rate === 0 ? 0 : cap.take(month.month, pounds);
  if (rate > 0 && allowed < pounds) {
    const limit = `the operation's FY${fiscalYear(month.month)} cap of ${grouped(capOf(run.profile))} pounds`;
    const message = `Of ${grouped(pounds)} pounds in ${monthInWords(month.month)}, ${grouped(allowed)} fit under ${limit}.`;
    source.report(rules.cap, 'pounds', message);
  }
  const parts = split(
    centsFor(allowed, rate),
    rows.map((row) => row.share ?? 0),
  );
  const shares = rows.map(({ tin = '', share = 0 }, index) => ({ tin, share, cents: parts[index] ?? 0 }));
  month.production = { month: month.month, pounds, allowed, rate, shares };
}

function workMonth(name: string, rows: Group<Row>, { contract, past }: Paid, cap: Cap, run: Run): Month {
  const isTransition = contract.transition === true && name < (contract.start ?? '').slice(0, 7);
  const period = isTransition ? `FY${fiscalYear(name)} transition` : monthInWords(name);
  const month: Month = { month: name, rows, period, isTransition };
  const faultyRow = checkRows(month)?.source.number ?? contract.faultyRow;
  const before = past.production.get(name);
  if (before) {
    month.faultyRow = faultyRow ?? checkUnchanged(month, before, past)?.source.number;
    if (!month.faultyRow) month.production = before;
  } else if (isCovered(month, contract, run)) {
    month.faultyRow = faultyRow;
    compute(month, cap, run);
    if (month.faultyRow) cap.doubt(name, rows, month.faultyRow);
  } else {
    // What it says was paid under 02URGENT may be for the whole of a transition payment.
    month.faultyRow = rows.find((row) => row.urgent > 0 || row.source.failed('paid_02urgent'))?.source.number;
  }
  return month;
}

/** A contract with what the history holds of it. */
export interface Paid {
  readonly contract: Contract;
  readonly past: Past;
}

/**
 * Edits and computes the months of one operation's contracts, all in one order since they share the cap. Those that the
 * history has keep the figures that they had.
 */
export function computeMonths(contracts: readonly Paid[], cap: Cap, run: Run): Map<Contract, Month[]> {
  const computed = new Map(contracts.map(({ contract }): [Contract, Month[]] => [contract, []]));
  const inOrder = contracts
    .flatMap((paid) =>
      [...groupBy(paid.contract.rows, (row) => row.month)].map(([name, rows]) => ({ name, rows, paid })),
    )
    .sort((a, b) => a.name.localeCompare(b.name));
  for (const { name, rows, paid } of inOrder) computed.get(paid.contract)?.push(workMonth(name, rows, paid, cap, run));
  return computed;
}
