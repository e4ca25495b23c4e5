import type { Run } from '../../../format/format.js';
import type { Content } from '../../../read/content.js';
import { History } from '../../farm-kit/history/history.js';
import { Books, faultIn } from '../../farm-kit/outcome.js';
import { checkScope } from '../../farm-kit/scope.js';
import { readWorksheet, type Worked } from '../../farm-kit/worksheet.js';
import { type Computed, paymentSummary, productionSummary, productionTables } from '../print/printouts.js';
import { type Basis, milcProgram } from '../program.js';
import { columns } from '../records/columns.js';
import { type Row, readRows } from '../records/rows.js';
import { rules } from '../rules.js';
import type { MilcSender } from '../settings.js';
import { Cap } from './cap.js';
import { type Contract, readContracts } from './contracts.js';
import { computeMonths } from './months.js';
import { checkSecondContracts, operationsOf } from './operations.js';
import { pastFinder } from './past.js';
import { settleContract, subjectOf } from './payments.js';
import { capOf } from './rates.js';
import { checkSkipped } from './skipped.js';
import { PaidMonths } from './twins.js';

const NEED_HISTORY = [
  rules.alreadyPaid,
  rules.monthChanged,
  rules.contractChanged,
  rules.secondTransition,
  rules.receivable,
  rules.paymentAffected,
];

function checkSender(rows: readonly Row[], run: Run): void {
  const { counties, contracts }: MilcSender = run.sender ?? {};
  checkScope(rows, 'county', counties, rules, run);
  checkScope(rows, 'contract', contracts, rules, run);
  if (counties && !contracts && rows[0] && rows.every(({ source }) => source.get('county') === '')) {
    const message = `Sender ${run.senderName} may upload only its own counties, and the sheet names none.`;
    run.findings.add(rules.senderScope, { message, fix: 'Add a county column, and fill it in on every row.' });
  }
}

function settleContracts(contracts: readonly Contract[], books: Books<Basis>): Computed[] {
  const { history, run } = books;
  const pastOf = pastFinder(history);
  return operationsOf(contracts, history, (contract) => pastOf(contract).standing).flatMap((operation) => {
    checkSecondContracts(operation);
    const own = operation.contracts.map((contract) => ({ contract, past: pastOf(contract) }));
    for (const { past } of own) past.checkTerms(run);
    const cap = new Cap(capOf(run.profile), operation.payables);
    const computed = computeMonths(own, cap, run);
    const known = new Set([...cap.months, ...[...computed.values()].flat().map(({ month }) => month)]);
    const paidMonths = new PaidMonths(operation.payables);
    return own.map((paid): Computed => {
      const months = computed.get(paid.contract) ?? [];
      const first = books.outcomes.length;
      checkSkipped(paid, months, known, cap, run);
      settleContract(months, { ...paid, paidMonths, books });
      return { contract: paid.contract, months, outcomes: books.outcomes.slice(first) };
    });
  });
}

export async function work(content: Content, run: Run): Promise<Worked> {
  const sheet = await readWorksheet(content, columns, rules, run);
  const history = await History.of(milcProgram, await run.journal?.(milcProgram.id));
  if (!run.journal) {
    for (const rule of NEED_HISTORY) run.findings.notChecked(rule, "the gateway's payment history");
    for (const rule of [rules.cap, rules.secondContract, rules.skippedMonths]) {
      run.findings.notChecked(rule, "the gateway's payment history, to count other worksheets");
    }
  }
  const books = new Books(history, run, rules);
  const rows = readRows(sheet.rows, sheet.framing === 'xlsx');
  checkSender(rows, run);
  const { contracts, strays } = readContracts(rows, run);
  const computed = settleContracts(contracts, books);
  for (const row of strays) books.unpaid(subjectOf(row, row.month ?? ''), 'invalid', faultIn(row.source.number));
  const printouts = [productionSummary(computed), paymentSummary(computed)];
  return { sheet, books, tables: productionTables(computed), printouts };
}
