import type { UseClaim } from '../../../claims/claim.js';
import type { Place } from '../../../findings/rule.js';
import { rules } from '../rules.js';
import type { Application } from './header-checker.js';

/** The notice's rule gives an entity one sequence, and its examples give one to each prefix. Either reading passes. */
export function sequenceClaim({ values, sequenceAt }: Application): UseClaim | undefined {
  const { filePrefix, cropYear, sequenceNumber } = values;
  if (!filePrefix || !cropYear || !sequenceNumber) return undefined;
  const entity = filePrefix.slice(0, 2);
  const keyOf = (sequence: string): string => `dma-sequence/${entity}/${cropYear}/${sequence}`;
  const before = String(Number(sequenceNumber) - 1).padStart(5, '0');
  const message = `No accepted file of ${entity} has sequence number ${before}, which comes before this one.`;
  return {
    kind: 'use',
    key: keyOf(sequenceNumber),
    label: `Sequence number ${sequenceNumber} of ${entity} in crop year ${cropYear}`,
    rule: rules.sequenceUsed,
    variant: { name: filePrefix, rule: rules.sequenceShared },
    place: sequenceAt,
    ...(!before.endsWith('0000') && { follows: { key: keyOf(before), rule: rules.sequenceGap, message } }),
  };
}

/** Each warehouse numbers its own receipts, and any entity might pledge one. */
export function receiptClaim({ values }: Application, number: string, place: Place): UseClaim | undefined {
  const { warehouseCode, cropYear } = values;
  if (!warehouseCode || !cropYear) return undefined;
  return {
    kind: 'use',
    key: `dma-receipt/${warehouseCode}/${cropYear}/${number}`,
    label: `Receipt ${number} of warehouse ${warehouseCode} in crop year ${cropYear}`,
    rule: rules.receiptPledged,
    place,
  };
}
