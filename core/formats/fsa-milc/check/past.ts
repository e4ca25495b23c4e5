import type { Run } from '../../../format/format.js';
import { fiscalYear } from '../../../values/dates.js';
import { groupBy } from '../../../values/groups.js';
import { stopsPayment } from '../../farm-kit/cells.js';
import { type History, type PastPayment, type Payable, receivableOf, stands } from '../../farm-kit/history/history.js';
import { coreNameKey } from '../../farm-kit/keys.js';
import { paymentInWords } from '../../farm-kit/outcome.js';
import type { Basis, Production } from '../program.js';
import type { ColumnName } from '../records/columns.js';
import { rules } from '../rules.js';
import type { Contract } from './contracts.js';

function sharesProducer({ payments }: Payable<Basis>, contract: Contract): boolean {
  return payments.some(({ producer }) => contract.sharers.has(producer.tin));
}

function isSameOperation(payable: Payable<Basis>, contract: Contract): boolean {
  return (
    coreNameKey(payable.basis.operation) === coreNameKey(contract.operation ?? '') || sharesProducer(payable, contract)
  );
}

/** A sheet that adds or drops the optional county must still find its contract. */
function isOfContract(payable: Payable<Basis>, contract: Contract): boolean {
  if (payable.county === contract.county) return true;
  return (payable.county === undefined || contract.county === undefined) && isSameOperation(payable, contract);
}

/** What the history holds of one contract. */
export class Past {
  readonly production: ReadonlyMap<string, Production>;
  /** As the history has it, so that a contract's payments stay together. */
  readonly county?: string;
  readonly standing: Payable<Basis>[];
  private readonly payments: PastPayment<Basis>[];

  constructor(
    private readonly contract: Contract,
    withItsNumber: readonly Payable<Basis>[],
  ) {
    const payables = withItsNumber.filter((payable) => isOfContract(payable, contract));
    this.standing = payables.filter((payable) => !payable.isCancelled);
    this.payments = payables.flatMap((payable) => payable.payments);
    this.production = new Map(this.standing.flatMap(({ basis }) => basis.production.map((each) => [each.month, each])));
    this.county = (this.standing[0] ?? contract).county;
  }

  /** A producer's payments that stand. A share that was refused may still be asked for. */
  paymentsOf(tin: string): PastPayment<Basis>[] {
    return this.payments.filter((each) => each.producer.tin === tin && stands(each) && each.state !== 'refused');
  }

  receivablesFor(tin: string, months: readonly string[]): PastPayment<Basis>[] {
    return this.payments.filter(
      (each) =>
        receivableOf(each) > 0 && each.producer.tin === tin && each.months?.some((month) => months.includes(month)),
    );
  }

  /** Names the payment that a month was entered with, for a message. */
  paymentFor(month: string): string {
    const payable = this.standing.find(({ basis }) => basis.production.some((each) => each.month === month));
    const payment = payable?.payments.find(stands);
    return payment ? paymentInWords(payment) : 'an earlier payment';
  }

  /** Holds the sheet to the terms that the contract was paid under, and gives it the start months that it leaves out. */
  checkTerms(run: Run): void {
    const { contract } = this;
    const latest = this.standing.at(-1);
    if (!latest) return;
    const changed = (column: ColumnName, problem: string): void => {
      const { source } = contract.rows.find((row) => row.source.get(column) !== '') ?? contract.rows[0];
      source.refuse(rules.contractChanged, column, problem);
      if (stopsPayment(rules.contractChanged, run)) contract.faultyRow ??= source.number;
    };
    const problem = `is not what contract ${contract.number} was paid under, most recently by payment ${latest.payments.find(stands)?.id}`;
    const { contractStart, transition, startMonths } = latest.basis;
    if (!this.standing.some((payable) => isSameOperation(payable, contract))) changed('operation', problem);
    else if ((contract.start ?? contractStart) !== contractStart) changed('contract_start', problem);
    else if ((contract.transition ?? transition) !== transition) changed('transition', problem);
    const before = new Map(startMonths.map((month) => [fiscalYear(month), month]));
    for (const [year, month] of contract.startMonths) {
      const paid = [...this.production.keys()].filter((each) => fiscalYear(each) === year);
      const isMoved = (before.get(year) ?? month) !== month;
      if (paid.some((each) => isMoved || each < month)) changed('start_month', `comes after FY${year} has been paid`);
    }
    for (const [year, month] of before) if (!contract.startMonths.has(year)) contract.startMonths.set(year, month);
  }
}

export function pastFinder(history: History<Basis>): (contract: Contract) => Past {
  const byNumber = groupBy(history.payables, (payable) => payable.contract);
  return (contract) => new Past(contract, byNumber.get(contract.number) ?? []);
}
