import type { Row } from '../../../layout/row.js';
import type { IsoDate } from '../../../values/dates.js';
import { readCorrections } from '../records/corrections.js';
import { reasonOf } from '../records/reasons.js';
import { returnAddendum } from '../records/return-addenda.js';
import { rules } from '../rules.js';
import type { Batch } from './batch.js';

const { reasonCode } = returnAddendum.fields;
const SANCTIONS_FROM = '2028-03-17';

/** The edits of an addenda record of type 98 or 99 that go by its code. */
export function checkAnswer(row: Row, batch: Batch, isDebit: boolean, today: IsoDate): void {
  const code = row.raw(reasonCode);
  const reason = row.failed(reasonCode) ? undefined : reasonOf(code);
  if (!reason) return;
  batch.admit(row, reason.kind);
  const { dateOfDeath, correctedData } = row.layout.fields;
  if (dateOfDeath && row.integer(dateOfDeath) > 0 && code !== 'R14' && code !== 'R15') {
    row.report(rules.returnDetail, dateOfDeath, `A date of death goes with R14 or R15, not with ${code}.`);
  }
  if (code === 'R90' && today < SANCTIONS_FROM) {
    row.report(rules.returnDetail, reasonCode, `R90 is not in use until ${SANCTIONS_FROM}.`);
  }
  if (!correctedData || row.failed(correctedData)) return;
  const { fault } = readCorrections(code, row.raw(correctedData), { isIat: batch.header?.isIat === true, isDebit });
  if (fault) row.report(rules.correctedData, correctedData, `The corrected data ${fault}.`);
}
