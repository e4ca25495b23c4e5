import { always, type Edit, edit } from '../language/edit.js';
import { anyOf, type Field, range, Test } from '../language/test.js';
import { numbered } from '../records/groups.js';
import { EXEMPT, EXEMPT_CODE, isText, TEXT } from '../records/kinds.js';
import type { Facts } from './facts.js';

/** The guide names no fields for these edits. The numbers are those that the platform looks at. */
// biome-ignore format: lists of field numbers
const FIELDS = {
  exemptByCode: [64, 66, ...range(68, 71), ...range(84, 87), 89, 90, 93, 94, ...range(96, 100), ...range(102, 106), 108, 109, 110],
  exemptByWord: [13, 14, 16, 59, ...range(73, 83), 88, 92, 95],
  Q656: [3, ...range(13, 16), ...range(79, 83), 88, 92, 95],
  Q656WithDecimals: [59, ...range(73, 78)],
  Q657: [10, 55, 56, 57, 59, 91],
  Q659: [...range(13, 16), 55, 56, 57, 59, 62, 63, ...range(73, 83), 88, 92, 95],
};

export const ELIGIBILITY = {
  Q646: 'Check that the institution qualifies for a partial exemption. If it does, confirm the edit on the platform.',
  Q647: 'Report the data itself, or correct Federal Agency. A non-depository lender has no partial exemption.',
};
export const NON_DEPOSITORY = 7;

/** The four characters 1111, and not 1111.00. */
function isJust1111(field: Field): Test {
  const { index } = field;
  return new Test(
    [field],
    '1111',
    () => `(v[${index}] === ${EXEMPT_CODE} && row.to[${index}] - row.from[${index}] === 4)`,
  );
}

/** For each field that can be exempt, that it is. */
export function exemptions(): Test[] {
  const byWord = numbered(...FIELDS.exemptByWord).list.map((field) => {
    const inOtherCase = field.passes('', (row) => row.of(field) === TEXT && row.spells(field, 'exempt'));
    return anyOf(
      [field.is(EXEMPT), isJust1111(field), ...(isText(field.kind) ? [inOtherCase] : [])],
      field.label,
      'exempt',
    );
  });
  return [...numbered(...FIELDS.exemptByCode).eachIs(EXEMPT_CODE), ...byWord];
}

/** Tables 7 and 9: exemption codes, and values that look like a mistaken code. Until 2024, Q646 and Q647 are macro edits. */
export function placeholderEdits({ agency }: Facts): Edit[] {
  const noExemption = always(exemptions().map((test) => test.negated));
  const not1111 = numbered(...FIELDS.Q656).list.map((field) => isJust1111(field).negated);
  const confirm = 'If the value is real, confirm the edit on the platform.';
  // biome-ignore format: one edit to a block
  return [
    edit('Q646', noExemption, { from: 2025, fix: ELIGIBILITY.Q646,
      summary: 'Only an institution with a partial exemption should use an exemption code.' }),
    edit('Q647', agency === NON_DEPOSITORY ? noExemption : [], { from: 2025, fix: ELIGIBILITY.Q647,
      summary: 'If Federal Agency is 7, then no field should hold an exemption code.' }),
    edit('Q656', always(not1111, numbered(...FIELDS.Q656WithDecimals).noneIs(EXEMPT_CODE)), { from: 2021,
      summary: 'A field whose exemption is written Exempt should not be 1111.', fix: `For the exemption, write Exempt. ${confirm}` }),
    edit('Q657', always(numbered(...FIELDS.Q657).noneIs(EXEMPT_CODE)), { from: 2021,
      summary: 'A number that has no exemption code 1111 should not be 1111.', fix: `Report the value itself. ${confirm}` }),
    edit('Q659-1', always(numbered(...FIELDS.Q659).noneIs(888, 88_888)), { from: 2022,
      summary: 'A field that takes 8888 or NA should not be 888 or 88888.', fix: `For "not applicable", write the field's own code: 8888 or NA. ${confirm}` }),
    edit('Q659-2', always(numbered(...FIELDS.Q659).noneIs(999, 99_999)), { from: 2022,
      summary: 'A field that takes 9999 or NA should not be 999 or 99999.', fix: `For "no co-applicant" or "not applicable", write the field's own code. ${confirm}` }),
  ];
}
