import type { Run } from '../../../format/format.js';
import type { Content } from '../../../read/content.js';
import { History } from '../../farm-kit/history/history.js';
import { Books, faultIn } from '../../farm-kit/outcome.js';
import { readWorksheet, type Worked } from '../../farm-kit/worksheet.js';
import { type Computed, paymentSummary, productionSummary, productionTables } from '../print/printouts.js';
import { milcProgram } from '../program.js';
import { columns } from '../records/columns.js';
import { readRows } from '../records/rows.js';
import { rules } from '../rules.js';
import { readContracts } from './contracts.js';
import { computeMonths } from './months.js';
import { checkSecondContracts, pastFinder } from './past.js';
import { settleContract, subjectOf } from './payments.js';

const NEED_HISTORY = [
  rules.alreadyPaid,
  rules.monthChanged,
  rules.contractChanged,
  rules.secondTransition,
  rules.receivable,
];

export async function work(content: Content, run: Run): Promise<Worked> {
  const sheet = await readWorksheet(content, columns, rules, run);
  const history = await History.of(milcProgram, await run.journal?.(milcProgram.id));
  if (!run.journal) {
    for (const rule of NEED_HISTORY) run.findings.notChecked(rule, "the gateway's payment history");
    for (const rule of [rules.cap, rules.secondContract]) {
      run.findings.notChecked(rule, "the gateway's payment history, to count other worksheets");
    }
  }
  const books = new Books(history, run, rules);
  const { contracts, strays } = readContracts(readRows(sheet.rows, sheet.framing === 'xlsx'), run);
  checkSecondContracts(contracts, history);
  const pastOf = pastFinder(history);
  const computed = contracts.map((contract): Computed => {
    const past = pastOf(contract);
    past.checkTerms(run);
    const months = computeMonths(contract, past, run);
    const first = books.outcomes.length;
    settleContract(contract, months, past, books);
    return { contract, months, outcomes: books.outcomes.slice(first) };
  });
  for (const row of strays) books.unpaid(subjectOf(row, row.month ?? ''), 'invalid', faultIn(row.source.number));
  const printouts = [productionSummary(computed), paymentSummary(computed)];
  return { sheet, books, tables: productionTables(computed), printouts };
}
