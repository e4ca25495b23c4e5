import type { Rule } from '../../findings/rule.js';
import { ruleMakers } from '../../findings/rule-makers.js';
import type { Field } from '../../layout/field.js';
import type { Row } from '../../layout/row.js';
import { integerAt } from '../../values/bytes.js';
import { routingFault } from '../../values/routing-number.js';
import type { TableRow } from '../worksheet/table-row.js';

export const routingRules = {
  unlisted: ruleMakers('routing').invalid(
    'unlisted',
    'The FedACH directory',
    'Each routing number in a sheet or on a tape is in the FedACH directory (the routing table). On a tape, an unlisted number is only a warning.',
    "Confirm the number with the payee's bank. A bank's number for wires may not take ACH payments.",
  ),
  newNumber: ruleMakers('routing').warning(
    'new-number',
    'The FedACH directory, record type 2',
    'No routing number has been replaced by a new one in the FedACH directory, as happens after a bank merger.',
    'Use the new number from now on. Ask the payee whether the account number has changed too.',
  ),
} as const satisfies Record<string, Rule>;

/** Completes "It needs …". */
export const NEEDS_DIRECTORY = "the Federal Reserve's directory of routing numbers, as the table named routing";

export interface Bank {
  readonly name: string;
  /** Where its entries are to go, since a merger or a renumbering. */
  readonly newNumber: string | undefined;
}

/** The banks that take ACH entries. */
export class RoutingDirectory {
  constructor(private readonly banks: ReadonlyMap<number, Bank>) {}

  /** `number` is a routing number's first eight digits. */
  find(number: number): Bank | undefined {
    return this.banks.get(number);
  }

  bankOf(routingNumber: string): Bank | undefined {
    return this.find(Number(routingNumber.slice(0, 8)));
  }

  /** What is wrong with a well-formed routing number. `unlisted` is the format's own rule for one that is not here. */
  faultOf(routingNumber: string, unlisted: Rule): { rule: Rule; problem: string } | undefined {
    const bank = this.bankOf(routingNumber);
    if (!bank) return { rule: unlisted, problem: 'is not in the routing table' };
    if (!bank.newNumber) return undefined;
    return { rule: routingRules.newNumber, problem: `(${bank.name}) has been replaced by ${bank.newNumber}` };
  }
}

/** Looks up a record's routing number, unless it has had a finding. It makes no string for a bank that is in order. */
export function checkRouting(directory: RoutingDirectory, unlisted: Rule, row: Row, field: Field): void {
  const from = row.offset + field.from;
  const number = row.failed(field) ? -1 : integerAt(row.bytes, from, from + 8);
  const bank = directory.find(number);
  if (number < 0 || (bank && !bank.newNumber)) return;
  const fault = directory.faultOf(row.raw(field), unlisted);
  if (fault) row.report(fault.rule, field, `${field.label} ${row.show(field)} ${fault.problem}.`);
}

/** Looks up a cell's routing number. One that is not well formed is left to the sheet's own rule. */
export function checkRoutingCell(directory: RoutingDirectory, row: TableRow, name: string): void {
  const number = row
    .get(name)
    .replace(/\.0+$|[\s-]/g, '')
    .padStart(9, '0');
  const fault =
    row.get(name) === '' || routingFault(number) ? undefined : directory.faultOf(number, routingRules.unlisted);
  if (fault) row.refuse(fault.rule, name, fault.problem);
}
