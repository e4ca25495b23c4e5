import { counted, listed } from '../values/words.js';
import type { Content } from './content.js';
import type { Gaps } from './framer.js';
import type { RecordForm } from './record-form.js';
import { readRules } from './rules.js';
import type { Wrapping } from './wrappings.js';

const IN_WORDS: Readonly<Record<string, string>> = {
  lf: 'LF',
  crlf: 'CRLF',
  cr: 'CR',
  nel: "EBCDIC's NEL",
  none: 'no line end',
};
const HARMLESS = { effect: 'note', fix: 'Nothing needs to change.' } as const;

function endsIn(gaps: Gaps, { separator }: Content): string[] {
  const ends = (['lf', 'crlf', 'cr', 'none'] as const).filter((end) => gaps[end] > 0);
  return ends.length === 0 ? ['none'] : ends.map((end) => (end === 'lf' && separator) || end);
}

/** As the report names it: `lf`, `crlf`, `cr`, `nel`, `prefix`, `none` or `mixed`. */
export function framingOf(gaps: Gaps, content: Content): string {
  const [first, second] = endsIn(gaps, content);
  return second ? 'mixed' : (first as string);
}

function lineEndWrapping(gaps: Gaps, content: Content, form: RecordForm): Wrapping | undefined {
  const { lineEnd, otherLineEnds, source } = form;
  const framing = framingOf(gaps, content);
  if (content.separator === 'prefix') return undefined;
  if (framing === lineEnd) {
    if (!gaps.hasLineEnd || lineEnd !== 'none' || otherLineEnds !== 'forbidden') return undefined;
    return [
      readRules.forbiddenLineEnds,
      { message: 'The file has a line end; the specification allows none.', source },
    ];
  }
  if (form.tape && framing === 'none') return undefined;
  const ends = listed(
    endsIn(gaps, content).map((end) => IN_WORDS[end] as string),
    'and',
  );
  const found =
    framing === 'none'
      ? 'The file has no line ends'
      : `Records end in ${framing === 'mixed' ? 'a mix of ' : ''}${ends}`;
  if (otherLineEnds === 'fine') return [readRules.lineEnds, { message: `${found}.`, ...HARMLESS }];
  const message = `${found}; the specification asks for ${IN_WORDS[lineEnd]}.`;
  return [otherLineEnds === 'forbidden' ? readRules.forbiddenLineEnds : readRules.lineEnds, { message, source }];
}

/** One finding for each way in which what stands between the records differs from the form. */
export function gapWrappings(gaps: Gaps, content: Content, form: RecordForm): Wrapping[] {
  const ends = lineEndWrapping(gaps, content, form);
  const found = ends ? [ends] : [];
  if (gaps.lacksFinalLineEnd && form.lineEnd !== 'none') {
    const message = 'The last record has no line end.';
    found.push([readRules.finalLineEnd, { message, ...(form.otherLineEnds === 'fine' && HARMLESS) }]);
  }
  if (gaps.blankLines > 0 && ends?.[0] !== readRules.forbiddenLineEnds) {
    const message = `The file has ${counted(gaps.blankLines, 'blank line')}, not counted among its records.`;
    found.push([readRules.blankLines, { message }]);
  }
  if (gaps.hasEndMark)
    found.push([readRules.endOfFileMark, { message: 'The file has a Ctrl-Z, the DOS end-of-file marker.' }]);
  if (gaps.hasStrayByteOrderMark) {
    found.push([readRules.byteOrderMark, { message: 'A stray byte-order mark stands outside the records.' }]);
  }
  if (gaps.labels > 0) {
    found.push([
      readRules.tapeLabels,
      { message: `The file has ${counted(gaps.labels, 'tape label')}, not counted among its records.` },
    ]);
  }
  return found;
}
