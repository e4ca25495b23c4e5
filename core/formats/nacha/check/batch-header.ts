import type { Fault } from '../../../findings/rule.js';
import type { RoutingDirectory } from '../../../format/routing/directory.js';
import type { Row } from '../../../layout/row.js';
import type { IsoDate } from '../../../values/dates.js';
import { classOf, type EntryClass, UNKNOWN_CLASS } from '../records/classes.js';
import { readDate } from '../records/dates.js';
import { batchHeader, iatBatchHeader } from '../records/envelope.js';
import { rules } from '../rules.js';
import { checkDescription, HEALTH_CARE, MICRO_ENTRIES, payrollFault, soundsLikeReversal } from './descriptions.js';
import { type Timing, timingOf } from './timing.js';

const { fields } = batchHeader;

/** What a batch header says. A number that cannot be read is -1. */
export interface BatchHeader {
  readonly entryClass: EntryClass;
  readonly isIat: boolean;
  readonly serviceClass: number;
  /** Undefined when it has had a finding. */
  readonly companyId: string | undefined;
  readonly description: string;
  /** It reads as a reversal, so its credits pay no one. */
  readonly undoes: boolean;
  readonly payrollFault: Fault | undefined;
  readonly isFederal: boolean;
  readonly isMicro: boolean;
  readonly isHealthCare: boolean;
  readonly bank: number;
  readonly number: number;
  /** Absent where no date matters: the operator has settled the batch, or its entries are not payments. */
  readonly timing: Timing | undefined;
}

function checkAdvice(row: Row, { id }: EntryClass): void {
  const { serviceClass, originatorStatus } = fields;
  const isAdvice = id === 'ADV';
  if (!row.failed(serviceClass) && row.is(serviceClass, '280') !== isAdvice) {
    row.report(
      rules.serviceClass,
      serviceClass,
      `Service class ${row.raw(serviceClass)} does not go with entry class ${id}.`,
    );
  }
  const status = row.raw(originatorStatus);
  if (/[012]/.test(status) && (status === '0') !== isAdvice) {
    row.report(
      rules.originatorStatus,
      originatorStatus,
      `Originator status ${status} does not go with entry class ${id}.`,
    );
  }
}

export function checkBatchHeader(
  row: Row,
  today: IsoDate,
  created: IsoDate | undefined,
  directory: RoutingDirectory | undefined,
): BatchHeader {
  const entryClass = classOf(row.raw(fields.entryClass));
  const numberIn = (name: 'serviceClass' | 'originatingBank' | 'batchNumber'): number =>
    row.failed(fields[name]) ? -1 : row.integer(fields[name]);
  if (entryClass !== UNKNOWN_CLASS) checkAdvice(row, entryClass);
  const bank = numberIn('originatingBank');
  if (bank >= 0 && directory && !directory.find(bank)) {
    const message = `No routing number in the routing table starts with ${row.raw(fields.originatingBank)}.`;
    row.report(rules.originatingBank, fields.originatingBank, message);
  }
  const effective = readDate(row.raw(fields.effectiveDate), today);
  const isTimed = entryClass.movesMoney && entryClass.id !== 'ADV' && row.isBlank(fields.settlementDate);
  if (entryClass.id !== 'ENR' && row.isBlank(fields.effectiveDate)) {
    row.report(rules.effectiveDate, fields.effectiveDate, 'Effective date is blank.');
  }
  if (!row.failed(fields.entryDescription)) checkDescription(row, entryClass);
  const description = row.text(fields.entryDescription);
  return {
    entryClass,
    isIat: row.layout === iatBatchHeader,
    serviceClass: numberIn('serviceClass'),
    companyId: row.failed(fields.companyId) ? undefined : row.raw(fields.companyId),
    description,
    undoes: soundsLikeReversal(description),
    payrollFault: payrollFault(row, entryClass, effective ?? today),
    isFederal: row.is(fields.originatorStatus, '2'),
    isMicro: row.is(fields.entryDescription, MICRO_ENTRIES),
    isHealthCare: entryClass.id === 'CCD' && row.is(fields.entryDescription, HEALTH_CARE),
    bank,
    number: numberIn('batchNumber'),
    timing: isTimed ? timingOf(entryClass, effective, created, today) : undefined,
  };
}
