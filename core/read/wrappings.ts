import type { Findings } from '../findings/findings.js';
import type { Fault, Rule } from '../findings/rule.js';
import type { Content } from './content.js';
import type { RecordForm } from './record-form.js';
import { readRules } from './rules.js';

/** One way in which a file's wrapping differs from its specification's own. */
export type Wrapping = readonly [Rule, Fault];

/** UTF-16 or EBCDIC, where a position is a character however many bytes it now takes. */
export function isTranscoded({ encoding }: Content): boolean {
  return /^(utf-16|ebcdic)/.test(encoding);
}

/** What `unwrap` took off. Call it once all is read, when the encoding is final. */
export function outerWrappings(content: Content, form?: RecordForm): Wrapping[] {
  const { container, encoding, hasByteOrderMark, separator } = content;
  const atHome =
    form?.tape && ({ effect: 'note', fix: 'Nothing needs to change: this is normal for a tape.' } as const);
  const found: Wrapping[] = [];
  if (container) found.push([readRules.compressed, { message: `The file came in a ${container} archive.` }]);
  if (encoding.startsWith('utf-16')) {
    const message = `The file is in ${encoding.toUpperCase()}, ${hasByteOrderMark ? 'with' : 'without'} a byte-order mark.`;
    found.push([readRules.utf16, { message }]);
  } else if (hasByteOrderMark) {
    found.push([readRules.byteOrderMark, { message: 'The file starts with a UTF-8 byte-order mark.' }]);
  }
  if (encoding.startsWith('ebcdic')) {
    const message = `The file is in EBCDIC, and was read as code page ${encoding.slice('ebcdic-'.length)}.`;
    found.push([readRules.ebcdic, { message, ...atHome }]);
  }
  if (separator === 'prefix') {
    const message = content.hasBlockPrefixes
      ? 'The file has mainframe block descriptor words (BDW) and record descriptor words (RDW): a four-byte length before each block and each record.'
      : 'Each record has a four-byte length before it: a mainframe record descriptor word (RDW).';
    found.push([readRules.lengthPrefixes, { message }]);
  }
  return found;
}

const NULLS = 'That puts null bytes in it, which the specification forbids.';
const NOT_A_CHARACTER = "That is not in the specification's table of valid characters.";
const NOT_CONTIGUOUS = 'The specification allows only whole records, one straight after another.';

/** Why a form of bare records refuses a wrapping. */
const REFUSALS = new Map<Rule, string>([
  [readRules.utf16, NULLS],
  [readRules.lengthPrefixes, NULLS],
  [readRules.byteOrderMark, NOT_A_CHARACTER],
  [readRules.endOfFileMark, NOT_A_CHARACTER],
  [readRules.blankLines, NOT_CONTIGUOUS],
  [readRules.trimmedBlanks, NOT_CONTIGUOUS],
  [readRules.extraBlanks, NOT_CONTIGUOUS],
  [readRules.wideFiller, NOT_CONTIGUOUS],
]);

/** A form that forbids line ends forbids every other byte outside its records. What comes with lines is refused once. */
export function withStrayBytesRefused(wrappings: readonly Wrapping[], form: RecordForm): readonly Wrapping[] {
  if (form.otherLineEnds !== 'forbidden') return wrappings;
  const has = (rule: Rule): boolean => wrappings.some(([found]) => found === rule);
  const hasLineEnds = has(readRules.forbiddenLineEnds);
  return wrappings.map(([rule, fault]) => {
    const why = REFUSALS.get(rule);
    const isBroughtAlong = hasLineEnds
      ? why !== NOT_A_CHARACTER
      : has(readRules.lengthPrefixes) && why === NOT_CONTIGUOUS;
    if (!why || isBroughtAlong) return [rule, fault];
    return [rule, { message: `${fault.message} ${why}`, effect: 'reject', source: form.source }];
  });
}

/** For a delimited file or a worksheet: notes each wrapping that `unwrap` took off. Call it once all is read. */
export function noteWrappings(content: Content, findings: Findings): void {
  for (const [rule, fault] of outerWrappings(content)) {
    findings.add(rule, { ...fault, effect: 'note', fix: 'Nothing needs to change.' });
  }
}
