import type { Row } from '../../../layout/row.js';
import { BLANK } from '../../../values/bytes.js';
import type { Terms } from '../records/field-checks.js';
import { ccdPayment, hasSsaAlc } from '../records/records.js';
import { rules } from '../rules.js';

const { specialData, addenda } = ccdPayment.fields;
const PIC = { start: addenda.end - 1, end: addenda.end };

/** A missing code only warns: the file does not tell a garnished benefit from the child support of SSA's own staff. */
export function checkSsaCodes(row: Row, { isChildSupport, namesSsa }: Terms): void {
  const isSsa = isChildSupport === true && (namesSsa === true || hasSsaAlc(row));
  const hasCenter = !row.isBlank(specialData);
  if (row.failed(specialData) || !(isSsa || hasCenter)) return;
  row.findings.notChecked(rules.specialData, "SSA's lists of service center and payment identification codes");
  if (!isSsa) return;
  if (!hasCenter) row.report(rules.ssaCodes, specialData, 'This SSA child-support payment has no service center code.');
  const at = row.offset + addenda.to;
  if (row.bytes[at - 2] === BLANK && row.bytes[at - 1] === BLANK) {
    const message =
      'This SSA child-support payment has no payment identification code (PIC) at the end of its addenda.';
    row.report(rules.ssaCodes, addenda, message, { ...PIC, found: '' });
  }
}
