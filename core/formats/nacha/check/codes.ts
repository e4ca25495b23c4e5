import type { Row } from '../../../layout/row.js';
import { entry } from '../records/entries.js';
import type { TransactionCode } from '../records/transaction-codes.js';
import { rules } from '../rules.js';
import type { BatchHeader } from './batch-header.js';
import { REVERSAL } from './descriptions.js';

const field = entry.fields.transactionCode;

/** A forward entry in a direction that only a reversal may take. True if it gets a finding. */
function isImproper(
  row: Row,
  { entryClass: { id, direction }, description }: BatchHeader,
  { code, isDebit, account }: TransactionCode,
): boolean {
  if (description === REVERSAL) return false;
  const fact = `Transaction code ${code} is a ${isDebit ? 'debit' : 'credit'}`;
  const unless = `unless the batch is described as ${REVERSAL}`;
  if (isDebit && account === 'loan')
    row.report(rules.improperDebit, field, `${fact} to a loan account, which is not allowed ${unless}.`);
  else if (direction === (isDebit ? 'credit' : 'debit')) {
    // The operator's edit leaves out the classes of truncated checks, whose banks agree their own terms.
    const effect = id === 'TRC' || id === 'TRX' ? 'warning' : undefined;
    row.report(
      isDebit ? rules.improperDebit : rules.improperCredit,
      field,
      `${fact}, which class ${id} does not allow ${unless}.`,
      { effect },
    );
  } else return false;
  return true;
}

/** Holds an entry's transaction code against its batch's header. An `unsuited` one says nothing of what the entry is. */
export function checkCode(
  row: Row,
  header: BatchHeader,
  transaction: TransactionCode,
  headerRecord: number,
): 'good' | 'faulty' | 'unsuited' {
  const { entryClass, serviceClass } = header;
  const { code, isDebit, purpose } = transaction;
  if (!entryClass.takes(transaction)) {
    const kind =
      purpose === 'return' ? 'a return' : purpose === 'advice' ? 'an accounting advice' : `a ${purpose} entry`;
    row.report(
      rules.codeForClass,
      field,
      `Transaction code ${code}, for ${kind}, is not allowed in class ${entryClass.id}.`,
    );
    return 'unsuited';
  }
  if (serviceClass === (isDebit ? 220 : 225)) {
    const [own, allowed] = isDebit ? ['debit', 'credits'] : ['credit', 'debits'];
    row.report(
      rules.direction,
      field,
      `Transaction code ${code} is a ${own}, but service class ${serviceClass} is for ${allowed} only.`,
    );
    return 'faulty';
  }
  if (purpose === 'return') return 'good';
  if (entryClass.id === 'DNE' && !header.isFederal) {
    row.report(
      rules.deathNoticeStatus,
      field,
      `This is a death notice, but the batch header (record ${headerRecord}) lacks originator status 2.`,
    );
    return 'faulty';
  }
  return isImproper(row, header, transaction) ? 'faulty' : 'good';
}
