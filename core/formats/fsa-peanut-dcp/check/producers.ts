import { type Group, groupBy } from '../../../values/groups.js';
import { sumOf } from '../../farm-kit/arithmetic.js';
import { Agreement, strayFinder } from '../../farm-kit/cells.js';
import type { Producer } from '../../farm-kit/history/events.js';
import { nameKey } from '../../farm-kit/keys.js';
import { type Payee, readPayee } from '../../farm-kit/payee.js';
import type { ColumnName } from '../records/columns.js';
import type { Member, Row } from '../records/rows.js';
import { rules } from '../rules.js';
import { type Batch, batchOf, type Flag } from './batches.js';
import { CYCLES, type Cycle } from './rates.js';

/** A producer's farms in one county and cycle, which make one payment. */
export interface Holding {
  readonly rows: Group<Row>;
  readonly county: string;
  readonly cycle: Cycle;
  readonly farms: ReadonlySet<string>;
  /** The sum of its rows' `paid_before`. */
  readonly stated: number;
  readonly jointPayee?: string;
  readonly assignee?: Payee;
  readonly assignmentAmount?: number;
}

/** All that a sheet says of one TIN. */
export interface Grower {
  readonly rows: Group<Row>;
  readonly producer: Producer;
  readonly payee: Payee;
  readonly flags: ReadonlySet<Flag>;
  readonly batch: Batch;
  readonly members: readonly Member[];
  /** In order of cycle. */
  readonly holdings: readonly Holding[];
  /** The limit ties a producer's payments together, so one faulty row stops them all. */
  readonly faultyRow?: number;
}

function readHolding(rows: Group<Row>): Holding {
  for (const [first, ...others] of groupBy(rows, (row) => row.farm).values()) {
    const problem = `is in row ${first.source.number} too, for the same producer and cycle`;
    for (const { source } of others) source.refuse(rules.repeatedFarm, 'farm', problem);
  }
  const agreement = new Agreement<ColumnName, Row>(rows, rules.conflict, 'payment');
  const name = agreement.on('assignee', (row) => row.assignee, nameKey);
  const tin = agreement.on('assignee_tin', (row) => row.assigneeTin);
  const sources = rows.map((row) => row.source);
  const { payee } = readPayee({ name: name ?? '', tin }, sources, 'assignee_', rules);
  const assignmentAmount = agreement.on('assignment_amount', (row) => row.assignmentAmount);
  const isAssigned = Boolean(name ?? tin ?? payee.bank ?? payee.address ?? assignmentAmount);
  return {
    rows,
    county: rows[0].county ?? '',
    cycle: rows[0].cycle ?? 'first',
    farms: new Set(rows.map((row) => row.farm ?? '')),
    stated: sumOf(rows, (row) => row.paidBefore),
    jointPayee: agreement.on('joint_payee', (row) => row.jointPayee, nameKey),
    assignee: isAssigned ? payee : undefined,
    assignmentAmount,
  };
}

function readGrower(tin: string, rows: Group<Row>): Grower {
  const agreement = new Agreement<ColumnName, Row>(rows, rules.conflict, 'TIN');
  const producer = { name: agreement.on('producer', (row) => row.name, nameKey) ?? '', tin };
  const members =
    agreement.on(
      'members',
      (row) => row.members,
      (all) => JSON.stringify(all).toUpperCase(),
    ) ?? [];
  const { payee } = readPayee(
    producer,
    rows.map((row) => row.source),
    '',
    rules,
  );
  const holdings = [...groupBy(rows, ({ county, cycle }) => county && cycle && `${county} ${cycle}`).values()]
    .map(readHolding)
    .sort((a, b) => CYCLES.indexOf(a.cycle) - CYCLES.indexOf(b.cycle));
  const flags = new Set(rows.flatMap((row) => row.flags));
  if (holdings.some((holding) => holding.assignee)) flags.add('assignment');
  if (holdings.some((holding) => holding.jointPayee)) flags.add('joint payee');
  const faultyRow = rows.find((row) => row.source.faulty)?.source.number;
  return { rows, producer, payee, flags, batch: batchOf(flags), members, holdings, faultyRow };
}

/** A stray is a row whose TIN is unreadable, or is another name's. It stops every producer that it could belong to. */
export function readGrowers(rows: readonly Row[]): Grower[] {
  const growers = [...groupBy(rows, (row) => row.tin)].map(([tin, own]) => readGrower(tin, own));
  const strayWith = strayFinder(rows.filter(({ tin, source }) => tin === undefined || source.failed('producer')));
  return growers.map((grower) => {
    const { faultyRow, producer } = grower;
    return { ...grower, faultyRow: faultyRow ?? strayWith([producer.name, producer.tin])?.source.number };
  });
}
