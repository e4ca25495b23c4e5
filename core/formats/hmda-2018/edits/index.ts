import type { Edit } from '../language/edit.js';
import { runsIn } from '../period.js';
import { applicantEdits } from './applicants.js';
import { creditEdits } from './credit.js';
import type { Facts } from './facts.js';
import { featureEdits } from './features.js';
import { loanEdits } from './loan.js';
import { type Macro, macroEdits } from './macro.js';
import { originatorEdits } from './originator.js';
import { placeholderEdits } from './placeholders.js';
import { pricingEdits } from './pricing.js';
import { propertyEdits } from './property.js';
import { qualityEdits } from './quality.js';
import { streetEdits } from './street.js';
import { transmittalEdits } from './transmittal.js';
import { underwritingEdits } from './underwriting.js';
import { wholeFileEdits } from './whole-file.js';

// biome-ignore format: a list
const OF_A_LOAN = [
  loanEdits, propertyEdits, applicantEdits, creditEdits, pricingEdits, featureEdits, originatorEdits, underwritingEdits,
  qualityEdits, streetEdits, placeholderEdits,
];

function running<One extends Edit>(facts: Facts, edits: One[]): One[] {
  return edits.filter((edit) => runsIn(facts.period, edit));
}

/** The edits that run in a period, by what they look at. */
export const editsOf = {
  transmittal: (facts: Facts): Edit[] => running(facts, transmittalEdits(facts)),
  loan: (facts: Facts): Edit[] =>
    running(
      facts,
      OF_A_LOAN.flatMap((some) => some(facts)),
    ),
  wholeFile: (facts: Facts): Edit[] => running(facts, wholeFileEdits()),
  macro: (facts: Facts): Macro[] => running(facts, macroEdits(facts)),
};
