import { always, type Edit, edit, guideOnly, valid, when } from '../language/edit.js';
import type { Test } from '../language/test.js';
import { byYear } from '../period.js';
import type { Row } from '../read/row.js';
import { BLANK, EXEMPT, NA } from '../records/kinds.js';
import { loan } from '../records/loan.js';
import type { Facts } from './facts.js';
import { hasDigits, isLettersAndDigits } from './shapes.js';

const { nmlsrId, businessPurpose } = loan.fields;

const ZERO = 48;
const LOOK_UP = "Enter the loan originator's own NMLSR ID, or NA if there is none.";

function isInteger(row: Row): boolean {
  return hasDigits(row, nmlsrId, row.width(nmlsrId) || 1) || /^[+-]\d+$/.test(row.text(nmlsrId));
}

/** The platform counts characters, leading zeros too. */
function hasLength(least: number, most: number, greatest = Number.POSITIVE_INFINITY): Test {
  const limit = Number.isFinite(greatest) ? ` up to ${greatest}` : '';
  return nmlsrId.passes(`a positive number of ${least} to ${most} digits${limit}`, (row) => {
    const [width, value] = [row.width(nmlsrId), row.of(nmlsrId)];
    const number = value > 0 ? value : value === NA || value === EXEMPT ? 0 : Number(row.text(nmlsrId));
    return width >= least && width <= most && number > 0 && number <= greatest;
  });
}

/** V695, Q620 and Q621: the loan originator's identifier, which the platform parses as text. */
export function originatorEdits({ year }: Facts): Edit[] {
  const isPadded = nmlsrId.passes(
    'written with a leading zero or a sign',
    (row) => (row.bytes[row.startOf(nmlsrId)] as number) <= ZERO,
  );
  const isJustZero = nmlsrId.passes('0', (row) => row.of(nmlsrId) === 0 && row.width(nmlsrId) === 1);
  const isShortText = nmlsrId.passes(
    'at most 12 letters and digits',
    (row) => row.width(nmlsrId) <= 12 && isLettersAndDigits(row, nmlsrId),
  );
  // biome-ignore format: one edit to a line
  return [
    valid('V695', always(nmlsrId.isNot(BLANK)), { until: 2020, fix: LOOK_UP }),
    valid('V695-1', always(nmlsrId.passes('a whole number', isInteger).or(NA, EXEMPT)), { from: 2021, fix: LOOK_UP }),
    guideOnly('V695-1', always(nmlsrId.isBelow(0).negated), { from: 2021, until: 2024, fix: LOOK_UP }),
    valid('V695-2', always(isJustZero.negated), { from: 2021, fix: LOOK_UP }),
    valid('V695-3', always(byYear(year, { 2025: hasLength(4, 12), 2026: hasLength(4, 7, 3_000_000) }).or(NA, EXEMPT)), { from: 2025, fix: LOOK_UP }),
    valid('V695-4', always(isPadded.negated), { from: 2027, fix: 'Take off whatever stands before the first digit from 1 to 9.' }),
    valid('V695-5', always(nmlsrId.isNot(1111, 7777, 8888, 9999)), { from: 2027, fix: `${LOOK_UP} The exemption is written Exempt.` }),

    edit('Q620', when(businessPurpose.is(2)).expect(nmlsrId.isNot(NA))),
    edit('Q621', always(byYear(year, { 2018: isShortText, 2025: hasLength(4, 12).or(NA, EXEMPT) })), { until: 2025 }),
  ];
}
