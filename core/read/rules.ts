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
    'Export the file again from the system that made it.'),
  lineBreak: refusal('line-break',
    'No record has a line break inside it.',
    'Take the line break out of the value in the system that made the file, and write the file again.'),
  cutShort: refusal('cut-short',
    'The file does not stop in the middle of a record.',
    'The transfer may have stopped early. Send the file again, whole.'),
  joinedFiles: refusal('joined-files',
    'The upload holds one file, not several joined end to end.',
    'Send each file by itself.'),
  forbiddenLineEnds: refusal('forbidden-line-ends',
    'The file has no line ends that its specification forbids.',
    `Write the records end to end as the specification says. ${USE_REPAIRED}`),

  compressed: wrapping('compressed',
    'The file is not in a gzip or zip archive.',
    'Decompress it before you send it.'),
  byteOrderMark: wrapping('byte-order-mark',
    'The file does not start with a byte-order mark.',
    'Save it as ASCII, or as UTF-8 without the mark.'),
  utf16: wrapping('utf-16',
    'The file is not in UTF-16, which takes two bytes for each character.',
    'Save it as ASCII, not as "Unicode".'),
  ebcdic: wrapping('ebcdic',
    'The file is in ASCII. Only the tape formats are expected in EBCDIC.',
    'Transfer it in text mode, unless the receiver expects EBCDIC from you.'),
  lengthPrefixes: wrapping('length-prefixes',
    'Records and blocks have no length prefix (a mainframe record or block descriptor word).',
    'Write the data set with fixed-length records, or transfer it without the RDW option.'),
  lineEnds: wrapping('line-ends',
    'Every record has the same line ending, and it is the one that the specification requires.',
    'Write the file with the line ends that the specification names.'),
  finalLineEnd: wrapping('final-line-end',
    'The last record has a line ending, like the others.',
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
    'Filler fields hold no multi-byte characters, such as accented letters in UTF-8.',
    'Fill unused positions with blanks.'),
  tapeLabels: { id: 'read/tape-labels', effect: 'note', source,
    summary: 'Standard tape labels are skipped, and not checked.',
    fix: 'Nothing needs to change.' },
} as const satisfies Record<string, Rule>;
