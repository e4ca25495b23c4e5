import type { Run } from '../../../format/format.js';
import type { TableRow } from '../../../format/worksheet/table-row.js';
import { amount, scaled, wholeNumber, yesNo } from '../../../read/worksheet/cells.js';
import { date, month } from '../../../read/worksheet/date-cells.js';
import type { CellParser } from '../../../read/worksheet/parsed.js';
import type { IsoDate } from '../../../values/dates.js';
import { SHARE_PLACES, WHOLE_SHARE } from '../../farm-kit/arithmetic.js';
import {
  atMost,
  countyCell,
  nameCell,
  numberCell,
  requiredReader,
  shareCell,
  stopsPayment,
  tinCell,
} from '../../farm-kit/cells.js';
import { rules } from '../rules.js';
import type { ColumnName } from './columns.js';

/** One producer's share in one month of a contract. An entry that is missing or wrong is undefined. */
export interface Row {
  readonly source: TableRow<ColumnName>;
  readonly county?: string;
  readonly contract?: string;
  readonly operation?: string;
  readonly farm?: string;
  readonly contractStart?: IsoDate;
  readonly approvalDate?: IsoDate;
  readonly transition?: boolean;
  readonly startMonth?: string;
  readonly month?: string;
  readonly pounds?: number;
  readonly evidenceDate?: IsoDate;
  readonly name?: string;
  readonly tin?: string;
  readonly share?: number;
  readonly refused: boolean;
  /** Cents paid under 02URGENT. */
  readonly urgent: number;
  /** Its month cannot be computed. A fault in the payee's bank or address does not count. */
  isFaulty: boolean;
}

const MOST = 99_999_999_999;

const poundsCell = atMost(MOST, wholeNumber);

const fractionCell = atMost(WHOLE_SHARE, scaled(SHARE_PLACES + 2));

/** The screen asks only for a flag, so people type one. */
const urgentCell: CellParser<number> = (text, notation) => {
  if (/^(n|no)$/i.test(text)) return { value: 0 };
  return /^(y|yes)$/i.test(text) ? { reason: 'must be the amount paid' } : atMost(MOST, amount)(text, notation);
};

/** The screen takes a month of FY2003 as two digits, and 00 for none. */
const startMonthCell: CellParser<string | undefined> = (text, notation) => {
  if (!/^\d\d?$/.test(text)) return month(text, notation);
  return Number(text) === 0 ? { value: undefined } : month(`${Number(text) >= 10 ? 2002 : 2003}-${text}`);
};

function readRow(source: TableRow<ColumnName>, needsCounty: boolean, hasFractions: boolean): Row {
  const required = requiredReader(source, rules);
  return {
    source,
    county: needsCounty ? required('county', countyCell) : undefined,
    contract: required('contract', numberCell),
    operation: required('operation', nameCell),
    farm: source.read('farm', numberCell, rules.value),
    contractStart: required('contract_start', date),
    approvalDate: required('approval_date', date),
    transition: required('transition', yesNo),
    startMonth: source.read('start_month', startMonthCell, rules.value),
    month: required('month', month),
    pounds: required('pounds', poundsCell),
    evidenceDate: required('evidence_date', date),
    name: required('producer', nameCell),
    tin: required('tin', tinCell, rules.tin),
    share: required('share', hasFractions ? fractionCell : shareCell),
    refused: source.read('refused', yesNo, rules.value) ?? false,
    urgent: source.read('paid_02urgent', urgentCell, rules.value) ?? 0,
    isFaulty: source.faulty,
  };
}

export function readRows(sources: readonly TableRow<ColumnName>[], isWorkbook: boolean): Row[] {
  const needsCounty = sources.some((source) => source.get('county') !== '');
  const hasFractions = isWorkbook && sources.every((source) => /^(0|0\.\d+|1|)$/.test(source.get('share')));
  if (hasFractions) sources[0]?.report(rules.sharesAsFractions, 'share', 'The shares were read with 1 as 100%.');
  return sources.map((source) => readRow(source, needsCounty, hasFractions));
}

export function checkEvidence(row: Row, contractStart: IsoDate | undefined, run: Run): void {
  const { source, evidenceDate } = row;
  if (!evidenceDate || !contractStart) return;
  if (evidenceDate <= contractStart) {
    source.refuse(rules.evidenceDate, 'evidence_date', `is not after the contract's start date, ${contractStart}`);
    row.isFaulty ||= stopsPayment(rules.evidenceDate, run);
  } else if (evidenceDate > run.today) source.refuse(rules.dateOrder, 'evidence_date', 'is in the future');
}
