import type { Rule } from '../../findings/rule.js';
import type { Format } from '../../format/format.js';
import { catalogue } from './catalogue.js';
import { range } from './language/test.js';
import { editYearOf, FIRST_YEAR, LAST_YEAR, PERIOD_PATTERN } from './period.js';
import { periodOf, recognise } from './recognise.js';
import { COLUMNS } from './records/columns.js';
import { ID, STAGES } from './rules.js';
import { sample } from './sample.js';
import { settings } from './settings.js';

/** The last year that is open for filing, or about to be. */
const DEFAULT_YEAR = 2026;
const OTHER_YEARS = range(FIRST_YEAR, LAST_YEAR).filter((year) => year !== DEFAULT_YEAR);

export const hmda2018: Format<typeof settings> = {
  id: ID,
  title: 'HMDA loan/application register, 2018 and later',
  itemNoun: 'loan',
  receiver: "The CFPB's HMDA Platform",
  versions: [String(DEFAULT_YEAR), ...OTHER_YEARS.reverse().map(String)],
  otherVersions: { pattern: PERIOD_PATTERN, words: 'a later year, or from 2020 a quarter such as 2026-Q2' },
  extension: 'txt',
  isPaymentFile: false,
  settings,
  get rules(): Rule[] {
    return catalogue();
  },
  categories: Object.values(STAGES),
  sampleKinds: ['register'],
  columns: COLUMNS,
  recognise,
  versionOf(head) {
    const { year } = periodOf(head);
    return year === undefined ? undefined : String(editYearOf({ year }));
  },
  check: async (content, run) => (await import('./check/text.js')).checkFiling(content, run),
  sample,
  async *toJsonLines(content, run) {
    yield* (await import('./convert/data.js')).toJsonLines(content, run);
  },
  async *toCsv(content, run) {
    yield* (await import('./convert/data.js')).toCsv(content, run);
  },
  async *toRepaired(content, run) {
    yield* (await import('./convert/data.js')).toRepaired(content, run);
  },
  rewriter: async () => (await import('./convert/rewriter.js')).rewriter,
};
