import type { Effect, Rule } from '../../findings/rule.js';
import { ruleMakers } from '../../findings/rule-makers.js';
import { USE_REPAIRED } from '../../read/rules.js';
import { listed } from '../../values/words.js';
import { type Clause, clauseInWords, type Edit } from './language/edit.js';
import type { Field, Test } from './language/test.js';

export const ID = 'hmda-2018';
export const GUIDE = 'HMDA Filing Instructions Guide';

/** The platform's stages in their order, and then what it lets pass. */
export const STAGES = {
  formatting: 'formatting errors',
  validity: 'syntactical and validity edits',
  quality: 'quality edits',
  macro: 'macro quality edits',
  guide: 'accepted by the platform, but against the filing guide',
  reading: 'how the file was read',
} as const;

const makers = ruleMakers(ID);
const FORMAT_SECTION = `${GUIDE}, Loan/Application Register format`;
const PARSER = 'HMDA Platform, file parser';

function own(effect: Effect, category: string, source: string): (name: string, summary: string, fix: string) => Rule {
  return (name, summary, fix) => ({ ...makers[effect](name, source, summary, fix), category });
}

const formatting = (name: string, summary: string, fix: string): Rule => ({
  ...own('reject', STAGES.formatting, PARSER)(name, summary, fix),
  firm: true,
});
const against = own('warning', STAGES.guide, FORMAT_SECTION);
const note = own('note', STAGES.reading, PARSER);

/** The rules that have no edit number. */
// biome-ignore format: a rule's name, summary and fix stand on a line each
export const rules = {
  fieldCount: formatting('field-count',
    'The first line has 15 fields, and every other line 110.',
    'Look for a pipe or a line break inside a value, or a missing field. The platform has no way to escape a pipe.'),
  fieldFormat: formatting('field-format',
    'Each field holds a value of its type: a whole number, a decimal, a date, NA or Exempt.',
    'Write the value in the form that the Filing Instructions Guide gives for the field.'),
  blankLine: formatting('blank-line',
    'The file has no blank line, even at its end.',
    `Remove the line. ${USE_REPAIRED}`),
  lineLength: formatting('line-length',
    'No line is longer than 2,048 bytes.',
    'Shorten its free text, or take out the spaces that pad its fields.'),
  noTransmittal: formatting('no-transmittal',
    'The first line is the transmittal sheet.',
    'Put the transmittal sheet, with its 15 fields, before the loans.'),
  sheetCell: formatting('sheet-cell',
    'No spreadsheet cell holds a pipe, a line break or an identifier that the spreadsheet has rounded, and every row has the same transmittal sheet values.',
    'Retype the value. Format a column of identifiers as text first.'),
  senderLei: { ...own('reject', STAGES.validity, 'fedfile, the profile')('sender-lei',
    'A sender files only for the LEIs that the profile gives it.',
    "Check that this is the right file. If it is, ask the gateway's operator to add the LEI to the sender's."), firm: true },

  sheet: { ...own('warning', STAGES.reading, PARSER)('sheet',
    'The file is pipe-delimited text, the only form that the HMDA Platform accepts.',
    'Make the file to upload with "fedfile convert --to hmda-2018". The repaired copy is the same file.'), wrapping: true },
  fileName: against('file-name',
    "The file's name ends in .txt.",
    'Rename the file before you upload it.'),
  quotes: { ...against('quotes',
    'No value is in double quotes.',
    `Export the file without quotes. ${USE_REPAIRED}`), wrapping: true },
  singleQuotes: against('single-quotes',
    'No value is in single quotes.',
    'Take the quotes off.'),
  controls: { ...against('control-characters',
    'No line holds a tab or another control character.',
    `Replace it with a space if it separates two words; otherwise remove it. ${USE_REPAIRED}`), wrapping: true },
  notUtf8: { ...against('not-utf-8',
    'The file is in UTF-8, of which ASCII is a part.',
    `Save it as UTF-8. ${USE_REPAIRED}`), wrapping: true, source: PARSER },
  scientificNotation: against('scientific-notation',
    'No number is in scientific notation. The CFPB has said that the platform will refuse it.',
    'Write the number out in full, from your records.'),
  leadingZeros: against('leading-zeros',
    'No number is padded with leading zeros.',
    `Take the zeros off. ${USE_REPAIRED}`),
  zeroForBlank: against('zero-for-blank',
    'An unused code field, such as a second race or denial reason, is blank, not 0.',
    `Leave the field blank. ${USE_REPAIRED}`),
  longText: { ...against('long-text',
    'Free text is within its width of 100 or 255 characters.',
    'Shorten the text.'), source: `${GUIDE}, Table 2` },
  unknownAgency: { ...against('unknown-agency',
    'Federal Agency is not -1. The platform accepts -1, but it is not an agency code.',
    'Write 1, 2, 3, 5, 7 or 9.'), source: `${GUIDE}, Table 1` },

  trailingPipe: note('trailing-pipe',
    'The platform drops one extra pipe at the end of a line.',
    'Nothing needs to change.'),
  spaces: note('spaces',
    'The platform drops the spaces around a value.',
    'Nothing needs to change.'),
  respelled: { ...note('respelled',
    "A sheet's dates are written as YYYYMMDD and its whole numbers without a point, and the leading zeros that it has lost from a tract, county or ZIP code are put back.",
    'Nothing needs to change.'), source: 'fedfile, reading worksheets' },
  laterYear: { ...note('later-year',
    'A year whose Filing Instructions Guide is not yet built in is checked with the edits of the latest year that is.',
    "Look in that year's guide for edits that are new or changed."), source: GUIDE },
  censusYear: { ...note('census-year',
    'The census table is for the year of the filing. If it is for another year, it is still used.',
    'Give the table of the right year, if it has been published.'), source: 'fedfile, reference tables' },
} as const satisfies Record<string, Rule>;

function labelsOf(tests: readonly Test[]): string[] {
  return [...new Set(tests.flatMap(({ fields }) => fields as readonly Field[]).map(({ label }) => label))];
}

/** What to do about a clause's unmet demands. */
export function fixOf({ code, isGuideOnly }: Edit, { conditions, demands }: Clause): string {
  const [subjects, all] = [labelsOf(demands), labelsOf([...demands, ...conditions])];
  const named = (labels: string[], last: 'and' | 'or'): string =>
    labels.length > 4 ? 'the fields named' : listed(labels, last);
  if (code.startsWith('Q')) {
    return `Check ${named(all, 'and')} against your records. If ${all.length > 1 ? 'they are' : 'it is'} right, confirm the edit on the platform.`;
  }
  const [{ subject, state, isNegated }] = demands as [Test];
  const isOne = demands.length === 1 && subjects.length === 1;
  const change = isOne
    ? `Change ${subject} so that it is ${isNegated ? 'not ' : ''}${state}`
    : `Correct ${named(subjects, 'or')}`;
  const others = all.filter((label) => !subjects.includes(label));
  return others.length > 0 && !isGuideOnly
    ? `${change}. If that is right as it is, correct ${named(others, 'or')}.`
    : `${change}.`;
}

/** `years` says which guides have it so. */
export function ruleOf(edit: Edit, years: string): Rule {
  const { code, clauses, isGuideOnly } = edit;
  const words = edit.summary ?? clauses.map((clause) => clauseInWords(clause, code)).join(' ');
  const whole = {
    conditions: clauses.flatMap((one) => one.conditions),
    demands: clauses.flatMap((one) => one.demands),
  };
  const fix = edit.fix ?? fixOf(edit, whole);
  const source = `${GUIDE}, ${code.slice(0, 4)}, ${years}`;
  if (isGuideOnly) {
    return {
      ...makers.warning(`guide-${code}`, source, `${words} The platform does not enforce this.`, fix),
      category: STAGES.guide,
    };
  }
  if (!code.startsWith('Q')) return { ...makers.reject(code, source, words, fix), code, category: STAGES.validity };
  return {
    ...makers.warning(code, source, words, fix),
    code,
    category: 'whole' in edit ? STAGES.macro : STAGES.quality,
  };
}
