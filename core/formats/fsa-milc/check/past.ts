import type { Run } from '../../../format/format.js';
import { fiscalYear } from '../../../values/dates.js';
import { groupBy } from '../../../values/groups.js';
import { sumOf } from '../../farm-kit/arithmetic.js';
import { stopsPayment } from '../../farm-kit/cells.js';
import { type History, type PastPayment, type Payable, stands } from '../../farm-kit/history/history.js';
import { nameKey } from '../../farm-kit/keys.js';
import type { Basis, Production } from '../program.js';
import type { ColumnName } from '../records/columns.js';
import { rules } from '../rules.js';
import type { Contract } from './contracts.js';

function sharesProducer({ payments }: Payable<Basis>, contract: Contract): boolean {
  return payments.some(({ producer }) => contract.sharers.has(producer.tin));
}

function isSameOperation(payable: Payable<Basis>, contract: Contract): boolean {
  return nameKey(payable.basis.operation) === nameKey(contract.operation ?? '') || sharesProducer(payable, contract);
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
  private readonly standing: Payable<Basis>[];
  private readonly payments: PastPayment<Basis>[];

  constructor(
    private readonly contract: Contract,
    withItsNumber: readonly Payable<Basis>[],
    private readonly withItsName: readonly Payable<Basis>[],
    /** The ids of this sheet's payments so far, in all its contracts. */
    private readonly onSheet: Map<string, string>,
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
      (each) => each.isReceivable && each.producer.tin === tin && each.months?.some((month) => months.includes(month)),
    );
  }

  private keyOf(tin: string, month: string): string {
    return `${tin} ${month} ${nameKey(this.contract.operation ?? '')}`;
  }

  /** Tells the sheet's later contracts of a payment. */
  remember({ id, producer, months = [] }: Pick<PastPayment, 'id' | 'producer' | 'months'>): void {
    for (const month of months) this.onSheet.set(this.keyOf(producer.tin, month), id);
  }

  /** The id of a payment for the same months, which a wrong or corrected contract number or county would repeat. */
  underAnotherContract(tin: string, months: readonly string[]): string | undefined {
    const isSame = (each: PastPayment<Basis>): boolean =>
      stands(each) && each.producer.tin === tin && months.some((month) => each.months?.includes(month));
    const other = this.withItsName.find((payable) => payable.payments.some(isSame) && !this.standing.includes(payable));
    return (
      other?.payments.find(isSame)?.id ?? months.map((month) => this.onSheet.get(this.keyOf(tin, month))).find(Boolean)
    );
  }

  poundsUsedIn(year: number): number {
    return sumOf([...this.production.values()], ({ month, allowed }) => (fiscalYear(month) === year ? allowed : 0));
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
    const problem = `is not what contract ${contract.number} was paid under`;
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
  const byName = groupBy(history.payables, ({ basis }) => nameKey(basis.operation));
  const onSheet = new Map<string, string>();
  return (contract) => {
    const namesakes = byName.get(nameKey(contract.operation ?? '')) ?? [];
    return new Past(contract, byNumber.get(contract.number) ?? [], namesakes, onSheet);
  };
}

interface Numbered {
  readonly number?: string;
  readonly county?: string;
}

function isAnother(one: Numbered, other: Numbered): boolean {
  return one.number !== other.number || Boolean(one.county && other.county && one.county !== other.county);
}

/** Warns of an operation that has the same name and a producer in common with one under another number or county. */
export function checkSecondContracts(contracts: readonly Contract[], history: History<Basis>): void {
  const known = new Map<string, Numbered>();
  for (const { basis, payments, contract: number, county, isCancelled } of history.payables) {
    if (isCancelled) continue;
    for (const { producer } of payments) known.set(`${producer.tin} ${nameKey(basis.operation)}`, { number, county });
  }
  for (const contract of contracts) {
    const keys = [...contract.sharers.keys()].map((tin) => `${tin} ${nameKey(contract.operation ?? '')}`);
    const other = keys.map((key) => known.get(key) ?? contract).find((each) => isAnother(each, contract));
    if (other) {
      const problem = `is for the same operation as contract ${other.number}${other.county ? ` of county ${other.county}` : ''}`;
      contract.rows[0].source.refuse(rules.secondContract, 'contract', problem);
    } else for (const key of keys) known.set(key, contract);
  }
}
