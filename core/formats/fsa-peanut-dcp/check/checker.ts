import type { Run } from '../../../format/format.js';
import type { Content } from '../../../read/content.js';
import { groupBy } from '../../../values/groups.js';
import { History } from '../../farm-kit/history/history.js';
import { nameKey } from '../../farm-kit/keys.js';
import { Books, faultIn } from '../../farm-kit/outcome.js';
import { totalOf } from '../../farm-kit/tally.js';
import { readWorksheet, type Worked } from '../../farm-kit/worksheet.js';
import { batchTable, nonpaymentRegister, pendingRegister, runsOf } from '../print/registers.js';
import { earningsStatements, transactionStatements } from '../print/statements.js';
import { type Basis, peanutProgram } from '../program.js';
import { columns } from '../records/columns.js';
import { readRow } from '../records/rows.js';
import { rules } from '../rules.js';
import { Account } from './account.js';
import { type Earnings, Settlement, subjectOf } from './payments.js';
import { type Grower, readGrowers } from './producers.js';

const NEED_HISTORY = [rules.alreadyPaid, rules.cycleChanged, rules.underpayment, rules.paidBefore, rules.missingFarm];

function settleGrower(grower: Grower, account: Account, books: Books<Basis>): Earnings[] {
  const { rows, holdings, producer, faultyRow } = grower;
  if (faultyRow) {
    for (const [row] of groupBy(rows, ({ county, cycle }) => `${county} ${cycle}`).values()) {
      books.unpaid({ ...subjectOf(row), producer }, 'invalid', faultIn(faultyRow));
    }
    return [];
  }
  let overpaid = 0;
  return holdings.flatMap((holding) => {
    const earnings = new Settlement(grower, holding, account, books).settle(overpaid);
    overpaid += totalOf(earnings?.outcomes.filter(({ status }) => status === 'overpaid') ?? []);
    return earnings ?? [];
  });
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
  const byTin = groupBy(history.payments.values(), ({ producer }) => producer.tin);
  const byName = groupBy(history.payments.values(), ({ producer }) => nameKey(producer.name));
  const earnings = readGrowers(rows).flatMap((grower) => {
    const { tin, name } = grower.producer;
    const account = new Account(byTin.get(tin) ?? [], byName.get(nameKey(name)) ?? [], grower.holdings);
    return settleGrower(grower, account, books);
  });
  for (const row of rows) if (!row.tin) books.unpaid(subjectOf(row), 'invalid', faultIn(row.source.number));
  const runs = runsOf(earnings);
  const registers = [pendingRegister(runs), nonpaymentRegister(books.outcomes)];
  const statements = [transactionStatements(earnings), earningsStatements(earnings)];
  return { sheet, books, tables: batchTable(runs), printouts: [...registers, ...statements] };
}
