import type { Rule } from '../findings/rule.js';

const source = 'fedfile, reading files';
export const USE_REPAIRED = 'Or send the repaired copy, which "fedfile convert FILE --to repaired" writes.';

/** The file cannot be read, or not without guessing. */
function refusal(name: string, summary: string, fix: string): Rule {
  return { id: `read/${name}`, effect: 'reject', firm: true, summary, fix, source };
}

/** The records are whole, but the agency may not take them wrapped so. Where it is known to, the finding is a note. */
function wrapping(name: string, summary: string, cure: string): Rule {
  return {
    id: `read/${name}`,
    effect: 'warning',
    wrapping: true,
    summary,
    fix: `${cure} ${USE_REPAIRED}`,
    source,
  };
}

/** Rules about the file as a whole, whatever its format. */
// biome-ignore format: a rule's name, summary and fix stand on a line each
export const readRules = {
  unrecognised: refusal('unrecognised',
    'The file is in one of the supported formats.',
    'Check that this is the file you meant to send. "fedfile formats" lists the formats.'),
  tooLarge: refusal('too-large',
    'The file, once decompressed, is within the size limit.',
    'Split it into smaller files, each with whole schedules.'),
  corruptArchive: refusal('corrupt-archive',
    'A gzip or zip archive can be read to its end, and its checksum matches.',
    'Compress the file again and transfer it in binary mode, or send it uncompressed.'),
  recordLength: refusal('record-length',
    'Every record has the length that its specification gives.',
    'Write the record again from the system that made it.'),
  lineBreak: refusal('line-break',
    'No record has a line break inside it.',
    'Take the line break out of the value in the system that made the file, and write the file again.'),
  cutShort: refusal('cut-short',
    'The file ends where a record ends.',
    'The transfer may have stopped early. Send the file again, whole.'),
  joinedFiles: refusal('joined-files',
    'The upload holds one file, not several joined end to end.',
    'Send each file by itself.'),
  forbiddenLineEnds: refusal('forbidden-line-ends',
    'The file has no line ends that its specification forbids.',
    `Write the records end to end as the specification says. ${USE_REPAIRED}`),

  compressed: wrapping('compressed',
    'The file is not in a gzip or zip archive.',
    'Decompress it before it goes to the agency.'),
  byteOrderMark: wrapping('byte-order-mark',
    'The file does not start with a byte-order mark.',
    'Save it as ASCII, or as UTF-8 without the mark.'),
  utf16: wrapping('utf-16',
    'The file has one byte for each position, not the two of UTF-16.',
    'Save it as ASCII, not as "Unicode".'),
  ebcdic: wrapping('ebcdic',
    'The file is in ASCII, unless its format is one for tape.',
    'Transfer it in text mode, unless the agency expects EBCDIC from you.'),
  lengthPrefixes: wrapping('length-prefixes',
    'Records and blocks have no length prefix (a mainframe record or block descriptor word).',
    'Write the data set with fixed-length records, or transfer it without the RDW option.'),
  lineEnds: wrapping('line-ends',
    'Records end as their specification says, and all alike.',
    'Write the file with the line ends that the specification names.'),
  finalLineEnd: wrapping('final-line-end',
    'The last record ends as the others do.',
    'Add a line end after the last record.'),
  blankLines: wrapping('blank-lines',
    'The file has no blank lines.',
    'Remove the blank lines.'),
  endOfFileMark: wrapping('end-of-file-mark',
    'The file does not end with a Ctrl-Z.',
    'Copy the file in binary mode (COPY /B), which adds no Ctrl-Z.'),
  trimmedBlanks: wrapping('trimmed-blanks',
    'Records keep their trailing blanks.',
    'Turn off the trimming of trailing blanks in the editor or the transfer.'),
  extraBlanks: wrapping('extra-blanks',
    'No blanks follow the last position of a record.',
    'Set the record length of the data set or the export to that of the specification.'),
  wideFiller: wrapping('wide-filler',
    'No filler holds a character that takes several bytes.',
    'Fill unused positions with blanks.'),
  tapeLabels: { id: 'read/tape-labels', effect: 'note', source,
    summary: 'Standard tape labels are skipped, and not checked.',
    fix: 'Nothing needs to change.' },
} as const satisfies Record<string, Rule>;
