import type { Rule } from '../../../findings/rule.js';
import { ADDENDUM_LENGTH } from '../../../payment/ach.js';
import { dollars, parseDecimal } from '../../../values/money.js';
import { rules } from '../rules.js';

/** Positions in the remittance, from 0; the specification's 26 and 128 count from the start of the record. */
const SEPARATOR_AT = 3;
const TERMINATOR_AT = 105;
export const ISA_LENGTH = TERMINATOR_AT + 1;

/** A 04 record holds up to ten addenda. The blank ones after its last are not part of the remittance. */
export function addendaIn(information: string): string {
  return information.padEnd(Math.ceil(information.length / ADDENDUM_LENGTH) * ADDENDUM_LENGTH);
}

/** Each fault of a CTX payment's X12 remittance. It quotes no element, as these hold account numbers. */
export function remittanceFaults(remittance: string, amount: number): [Rule, string][] {
  if (!remittance.startsWith('ISA')) return [[rules.ctxIsa, 'The remittance does not start with ISA.']];
  const separator = remittance.charAt(SEPARATOR_AT);
  const terminator = remittance.charAt(TERMINATOR_AT) || ' ';
  if (separator === terminator) {
    return [[rules.ctxDelimiters, `The element separator and the segment terminator are both "${separator}".`]];
  }
  const segments = remittance
    .slice(TERMINATOR_AT + 1)
    .split(terminator)
    .map((segment) => segment.trim().split(separator));
  const payments = segments.filter(([id]) => id === 'BPR');
  const ends = segments.filter(([id]) => id === 'SE');
  if (payments.length === 0 && ends.length === 0 && /[\w ]/.test(terminator)) {
    return [
      [rules.ctxDelimiters, 'Position 128 holds no segment terminator: the ISA segment is not 106 characters long.'],
    ];
  }
  const faults: [Rule, string][] = [];
  if (payments.length === 0) faults.push([rules.ctxSegment, 'The remittance has no BPR segment.']);
  if (ends.length === 0) faults.push([rules.ctxSegment, 'The remittance has no SE segment.']);
  if (payments.some(([, , stated = '']) => !/^(\d+\.?\d*|\.\d+)$/.test(stated))) {
    faults.push([rules.ctxNumber, 'BPR-02, the amount of the remittance, is not numeric.']);
  }
  if (ends.some(([, count = '']) => !/^\d+$/.test(count))) {
    faults.push([rules.ctxNumber, 'SE-01, the count of segments, is not numeric.']);
  }
  const stated = parseDecimal(payments[0]?.[2] ?? '');
  if (payments.length > 1) {
    faults.push([rules.ctxRemittance, `The remittance has ${payments.length} BPR segments; one is expected.`]);
  } else if (stated !== undefined && amount >= 0 && stated !== BigInt(amount)) {
    faults.push([rules.ctxRemittance, `BPR-02 says ${dollars(stated)}, but the payment is for ${dollars(amount)}.`]);
  }
  return faults;
}
