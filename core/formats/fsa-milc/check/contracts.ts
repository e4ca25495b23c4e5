import type { Run } from '../../../format/format.js';
import { fiscalYear, type IsoDate } from '../../../values/dates.js';
import { type Group, groupBy } from '../../../values/groups.js';
import { Agreement, strayFinder } from '../../farm-kit/cells.js';
import type { Producer } from '../../farm-kit/history/events.js';
import { nameKey } from '../../farm-kit/keys.js';
import { type Payee, readPayee } from '../../farm-kit/payee.js';
import type { ColumnName } from '../records/columns.js';
import { checkEvidence, type Row } from '../records/rows.js';
import { rules } from '../rules.js';

export interface Sharer {
  readonly producer: Producer;
  readonly payee: Payee;
  /** A row whose fault stops this producer's payments alone. */
  readonly faultyRow?: number;
}

export interface Contract {
  readonly rows: Group<Row>;
  readonly number: string;
  readonly county?: string;
  readonly operation?: string;
  readonly farms: readonly string[];
  readonly start?: IsoDate;
  readonly transition?: boolean;
  /** By fiscal year. */
  readonly startMonths: Map<number, string>;
  /** By TIN. */
  readonly sharers: ReadonlyMap<string, Sharer>;
  /** A row whose fault leaves all of the contract in doubt. */
  faultyRow?: number;
}

const FORGO_MONTH = '2002-08';

function readSharer(tin: string, rows: Group<Row>): Sharer {
  const names = new Agreement<ColumnName, Row>(rows, rules.conflict, 'TIN');
  const producer = { name: names.on('producer', (row) => row.name, nameKey) ?? '', tin };
  // The TIN may be what is wrong, and then the row's month belongs to someone else.
  for (const row of names.dissenters) row.isFaulty = true;
  const sources = rows.map((row) => row.source);
  const { payee, faultyRow } = readPayee(producer, sources, '', rules);
  return { producer, payee, faultyRow: [...names.dissenters][0]?.source.number ?? faultyRow };
}

function checkDates(contract: Contract, approval: IsoDate | undefined, run: Run): void {
  const { rows, start, transition } = contract;
  const { source } = rows[0];
  if (start && approval && approval < start) {
    source.refuse(rules.dateOrder, 'approval_date', `is before the contract's start date, ${start}`);
  } else if (approval && approval > run.today) source.refuse(rules.dateOrder, 'approval_date', 'is in the future');
  if (start && transition === false && !start.startsWith(FORGO_MONTH)) {
    const problem = 'forgoes the transition payment, which only a contract of August 2002 may do';
    source.refuse(rules.transitionElection, 'transition', problem);
  }
  for (const row of rows) checkEvidence(row, start, run);
}

function readContract(rows: Group<Row>, run: Run): Contract {
  const terms = new Agreement<ColumnName, Row>(rows, rules.conflict, 'contract');
  const elections = groupBy(rows, ({ startMonth }) => (startMonth ? fiscalYear(startMonth) : undefined));
  const startMonths = new Map<number, string>();
  for (const year of elections.keys()) {
    const inYear = ({ startMonth }: Row): string | undefined =>
      startMonth && fiscalYear(startMonth) === year ? startMonth : undefined;
    startMonths.set(year, terms.on('start_month', inYear) ?? '');
  }
  const contract: Contract = {
    rows,
    number: rows[0].contract ?? '',
    county: rows[0].county,
    operation: terms.on('operation', (row) => row.operation, nameKey),
    farms: [...groupBy(rows, (row) => row.farm).keys()],
    start: terms.on('contract_start', (row) => row.contractStart),
    transition: terms.on('transition', (row) => row.transition),
    startMonths,
    sharers: new Map([...groupBy(rows, (row) => row.tin)].map(([tin, own]) => [tin, readSharer(tin, own)])),
  };
  checkDates(
    contract,
    terms.on('approval_date', (row) => row.approvalDate),
    run,
  );
  const leavesAllInDoubt = (row: Row): boolean =>
    terms.dissenters.has(row) || row.month === undefined || row.source.failed('start_month');
  contract.faultyRow = rows.find(leavesAllInDoubt)?.source.number;
  return contract;
}

/** A stray is a row that does not say which contract it is of. It leaves each that it could be of in doubt. */
export function readContracts(rows: readonly Row[], run: Run): { contracts: Contract[]; strays: Row[] } {
  const isStray = ({ contract, source }: Row): boolean => contract === undefined || source.failed('county');
  const strays = rows.filter(isStray);
  const strayWith = strayFinder(strays);
  const straysByNumber = groupBy(strays, (row) => row.contract);
  const groups = groupBy(rows, (row) => (isStray(row) ? undefined : `${row.county} ${row.contract}`));
  const contracts = [...groups.values()].map((own) => readContract(own, run));
  for (const contract of contracts) {
    const stray =
      straysByNumber.get(contract.number)?.[0] ?? strayWith([contract.operation, ...contract.sharers.keys()]);
    contract.faultyRow ??= stray?.source.number;
  }
  return { contracts, strays };
}
