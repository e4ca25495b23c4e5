import type { Row } from '../../../layout/row.js';
import { addendum } from '../records/addenda.js';
import { rules } from '../rules.js';
import type { BatchHeader } from './batch-header.js';
import { HEALTH_CARE } from './descriptions.js';

const { information } = addendum.fields;

/** How an X12 or an EDIFACT interchange starts. */
export const INTERCHANGE = /^(ISA|UNA|UNB)[^\w ]/;

const DEATH = /^DATE OF DEATH\*\d{6}\*CUSTOMER ?SSN\*\d{9}\*AMOUNT\*[\d.]+\\/;
const ENROLLMENT = /^[23][27]\*\d{8}\*\d\*[^*]{1,17}\*\d{9}\*[^*]{1,15}\*[^*]{0,7}\*[01AB]\\/;

/** Completes "The text …". It quotes nothing, since these texts hold TINs and account numbers. */
function faultOf(row: Row, { entryClass: { id }, isHealthCare }: BatchHeader, position: number): string | undefined {
  if (id === 'CTX' && position === 1 && !INTERCHANGE.test(row.text(information))) {
    return 'does not start an X12 or EDIFACT interchange (ISA, UNA or UNB), as that of a CTX entry should';
  }
  if (id === 'DNE' && !DEATH.test(row.text(information))) {
    return 'is not written as DATE OF DEATH*MMDDYY*CUSTOMER SSN*number*AMOUNT*amount\\';
  }
  if (id === 'ENR' && !ENROLLMENT.test(row.text(information))) {
    return 'is not the eight parts of an enrollment, with * between them and \\ at the end';
  }
  return isHealthCare && !row.text(information).startsWith('TRN*')
    ? `is not the TRN segment that ${HEALTH_CARE} calls for`
    : undefined;
}

/** `position` counts the entry's addenda from 1. */
export function checkAddendaText(row: Row, header: BatchHeader, position: number): void {
  const fault = faultOf(row, header, position);
  if (fault) row.report(rules.addendaText, information, `The text ${fault}.`);
}
