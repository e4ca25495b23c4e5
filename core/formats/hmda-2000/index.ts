import { fixedWidthFormat } from '../../format/fixed-width/format.js';
import type { Format, Reader, Run, Tally } from '../../format/format.js';
import type { Content } from '../../read/content.js';
import { survey } from './check/checker.js';
import { ledByItsYear, RegisterChecker } from './check/register-checker.js';
import { delimitedToCsv, registerToCsv } from './convert/csv.js';
import { delimitedToJsonLines } from './convert/json-lines.js';
import { delimitedToRepaired } from './convert/repair.js';
import { runMacroEdits } from './edits/macro.js';
import { SHEET_COLUMNS } from './read/header.js';
import { isRegister, recognise } from './recognise.js';
import { registerLayout, VERSION } from './records/register.js';
import { loadReferences } from './reference/load.js';
import { References } from './reference/references.js';
import { CATEGORIES, edits, rules } from './rules.js';
import { SAMPLE_KINDS, sample } from './sample.js';
import { settings } from './settings.js';

const ID = 'hmda-2000';

/** The format as it would be if the public register were its only form. */
const register = fixedWidthFormat(
  {
    id: ID,
    title: 'HMDA loan/application register, 2000/2001 edits',
    itemNoun: 'loan',
    extension: 'txt',
    isPaymentFile: false,
    rules: [...Object.values(edits), ...Object.values(rules)],
    categories: CATEGORIES,
    sampleKinds: SAMPLE_KINDS,
    columns: SHEET_COLUMNS,
    recognise,
    sample,
  },
  { layouts: [registerLayout], checker: (run, head) => new RegisterChecker(run, head, new References()) },
);

function byForm(ofRegister: Reader<Uint8Array>, ofDelimited: Reader<Uint8Array>): Reader<Uint8Array> {
  return (content, run) =>
    isRegister(content.head) ? ofRegister(ledByItsYear(content), run) : ofDelimited(content, run);
}

async function check(content: Content, run: Run): Promise<Tally> {
  const { tally, respondents } = await survey(content, run, await loadReferences(run));
  return { ...tally, tables: runMacroEdits(respondents, run.findings) };
}

export const hmda2000: Format<typeof settings> = {
  ...register,
  settings,
  check,
  toJsonLines: byForm(register.toJsonLines, (content, run) =>
    delimitedToJsonLines(content, run, `,"format":"${ID}","specVersion":"${VERSION}"`),
  ),
  toCsv: byForm(registerToCsv, delimitedToCsv),
  toRepaired: byForm(register.toRepaired as Reader<Uint8Array>, delimitedToRepaired),
};
