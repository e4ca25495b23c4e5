import type { Run } from '../../../format/format.js';
import type { Content } from '../../../read/content.js';
import { groupBy } from '../../../values/groups.js';
import { dollars } from '../../../values/money.js';
import { History, type PastPayment } from '../../farm-kit/history/history.js';
import { Books, faultIn } from '../../farm-kit/outcome.js';
import { checkScope } from '../../farm-kit/scope.js';
import { readWorksheet, type Worked } from '../../farm-kit/worksheet.js';
import { batchTable, nonpaymentRegister, pendingRegister, runsOf } from '../print/registers.js';
import { earningsStatements, transactionStatements } from '../print/statements.js';
import { type Basis, peanutProgram } from '../program.js';
import { columns } from '../records/columns.js';
import { readRow } from '../records/rows.js';
import { rules } from '../rules.js';
import type { DcpSender } from '../settings.js';
import { Account } from './account.js';
import { Overpayments } from './overpayments.js';
import { type Earnings, Settlement } from './payments.js';
import { type Grower, readGrowers } from './producers.js';
import { FarmClaims } from './twins.js';
import { subjectOf, WorkedHolding } from './worked-holding.js';

const NEED_HISTORY = [
  rules.alreadyPaid,
  rules.cycleChanged,
  rules.underpayment,
  rules.paidBefore,
  rules.missingFarm,
  rules.cancelledPaidBefore,
  rules.paymentAffected,
  rules.stillHeld,
];

function leaveUnpaid({ rows, producer }: Grower, faultyRow: number, books: Books<Basis>): void {
  for (const [row] of groupBy(rows, ({ county, cycle }) => `${county} ${cycle}`).values()) {
    books.unpaid({ ...subjectOf(row), producer }, 'invalid', faultIn(faultyRow));
  }
}

/** A row that is marked void does not take back the payment that was made from it. */
function checkMarks({ holdings, producer }: Grower, past: readonly PastPayment<Basis>[], books: Books<Basis>): void {
  for (const { rows, county, cycle } of holdings) {
    for (const payment of past.filter(({ payable }) => payable.county === county && payable.basis.cycle === cycle)) {
      const own = rows.filter(({ farm = '' }) => payment.payable.farms.includes(farm)).map(({ source }) => source);
      books.checkMarks({ ...subjectOf(rows[0]), producer }, payment, own);
    }
  }
}

function settleGrowers(growers: readonly Grower[], books: Books<Basis>): Earnings[] {
  const { history } = books;
  const byTin = groupBy(history.payments.values(), ({ producer }) => producer.tin);
  const claims = new FarmClaims(history);
  let stillOwed = 0;
  const all = growers.flatMap((grower) => {
    const { holdings, producer, faultyRow } = grower;
    const past = byTin.get(producer.tin) ?? [];
    if (faultyRow) {
      checkMarks(grower, past, books);
      leaveUnpaid(grower, faultyRow, books);
      return [];
    }
    const account = new Account(past, holdings);
    const counties = new Set(past.map(({ payable }) => payable.county));
    const overpayments = new Overpayments(
      [...counties].flatMap((county) => history.overpaymentOf(producer.tin, county) ?? []),
    );
    const earnings = holdings.flatMap(
      (holding) =>
        new Settlement(new WorkedHolding(grower, holding, account, books), overpayments, claims).settle() ?? [],
    );
    stillOwed += overpayments.stillOwed;
    return earnings;
  });
  if (stillOwed > 0)
    books.remarks.push(`Still owed of overpayments that earlier uploads reported: ${dollars(stillOwed)}.`);
  return all;
}

export async function work(content: Content, run: Run): Promise<Worked> {
  const sheet = await readWorksheet(content, columns, rules, run);
  const history = await History.of(peanutProgram, await run.journal?.(peanutProgram.id));
  if (!run.journal) {
    for (const rule of NEED_HISTORY) run.findings.notChecked(rule, "the gateway's payment history");
    run.findings.notChecked(rules.limit, "the gateway's payment history, to count other worksheets");
  }
  const books = new Books(history, run, rules);
  const rows = sheet.rows.map(readRow);
  const sender: DcpSender | undefined = run.sender;
  checkScope(rows, 'county', sender?.counties, rules, run);
  const earnings = settleGrowers(readGrowers(rows), books);
  for (const row of rows) if (!row.tin) books.unpaid(subjectOf(row), 'invalid', faultIn(row.source.number));
  const runs = runsOf(earnings);
  const registers = [pendingRegister(runs), nonpaymentRegister(books.outcomes)];
  const statements = [transactionStatements(earnings), earningsStatements(earnings)];
  return { sheet, books, tables: batchTable(runs), printouts: [...registers, ...statements] };
}
