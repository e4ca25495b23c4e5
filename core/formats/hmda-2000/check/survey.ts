import type { Tally } from '../../../format/format.js';
import type { Counted } from '../edits/macro.js';

/** A file that has had every edit but the macro ones, which need the respondents' totals. */
export interface Survey {
  readonly tally: Tally;
  readonly respondents: readonly Counted[];
}
