import type { TableRow } from '../../../format/worksheet/table-row.js';
import { amount, oneOf, scaled, yesNo } from '../../../read/worksheet/cells.js';
import type { CellParser } from '../../../read/worksheet/parsed.js';
import { percent, sumOf, WHOLE_SHARE } from '../../farm-kit/arithmetic.js';
import { atMost, countyCell, nameCell, numberCell, requiredReader, shareCell, tinCell } from '../../farm-kit/cells.js';
import { type Flag, flagsCell } from '../check/batches.js';
import { CYCLES, type Cycle, QUANTITY_PLACES } from '../check/rates.js';
import { rules } from '../rules.js';
import type { ColumnName } from './columns.js';

export interface Member {
  readonly name: string;
  readonly share: number;
}

/** One producer's farm in one cycle. An entry that is missing or wrong is undefined. */
export interface Row {
  readonly source: TableRow<ColumnName>;
  readonly county?: string;
  readonly name?: string;
  readonly tin?: string;
  readonly farm?: string;
  readonly acres?: number;
  readonly poundsPerAcre?: number;
  readonly cycle?: Cycle;
  readonly isApproved: boolean;
  readonly flags: readonly Flag[];
  readonly paidBefore: number;
  readonly members?: readonly Member[];
  readonly jointPayee?: string;
  readonly assignee?: string;
  readonly assigneeTin?: string;
  readonly assignmentAmount?: number;
}

const acresCell = atMost(99_999_999, scaled(QUANTITY_PLACES));
const yieldCell = atMost(9_999_999, scaled(QUANTITY_PLACES));
const centsCell = atMost(99_999_999_999, amount);
const cycleCell = oneOf(CYCLES, { 1: 'first', '1st': 'first', 2: 'second', '2nd': 'second', 3: 'final' });

const membersCell: CellParser<Member[]> = (text, notation) => {
  const value: Member[] = [];
  for (const part of text.split(/[;|\n]/).filter((each) => each.trim() !== '')) {
    const [, name = '', digits = ''] = /^(.*[^\s:=])[\s:=]+(\d[\d.,]*) ?%?$/.exec(part.trim().slice(-200)) ?? [];
    const share = shareCell(digits, notation).value;
    if (share === undefined || nameCell(name).reason) return { reason: 'is not a list of names and percentages' };
    value.push({ name, share });
  }
  const total = sumOf(value, (member) => member.share);
  return total === WHOLE_SHARE ? { value } : { reason: `has shares that total ${percent(total)}` };
};

export function readRow(source: TableRow<ColumnName>): Row {
  const required = requiredReader(source, rules);
  return {
    source,
    county: required('county', countyCell),
    name: required('producer', nameCell),
    tin: required('tin', tinCell, rules.tin),
    farm: required('farm', numberCell),
    acres: required('acres', acresCell),
    poundsPerAcre: required('yield', yieldCell),
    cycle: required('cycle', cycleCell),
    isApproved: source.read('ccc531_approved', yesNo, rules.value) ?? false,
    flags: source.read('flags', flagsCell, rules.flag) ?? [],
    paidBefore: source.read('paid_before', centsCell, rules.value) ?? 0,
    members: source.read('members', membersCell, rules.members),
    jointPayee: source.read('joint_payee', nameCell, rules.value),
    assignee: source.read('assignee', nameCell, rules.value),
    assigneeTin: source.read('assignee_tin', tinCell, rules.tin),
    assignmentAmount: source.read('assignment_amount', centsCell, rules.value),
  };
}
