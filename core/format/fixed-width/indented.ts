import { type Head, Unreadable } from '../../read/content.js';
import { readRules } from '../../read/rules.js';
import { counted } from '../../values/words.js';
import type { Format } from '../format.js';

const LEADING_BLANKS = /^ {1,8}(?! )/;

/** How many blanks stand before the first record, if they alone keep the file from being certainly of this format. */
export function indentOf(head: Head, recognise: Format['recognise']): number {
  const indent = LEADING_BLANKS.exec(head.text)?.[0].length ?? 0;
  if (indent === 0 || recognise(head, []) >= 1) return 0;
  const text = head.text.replace(new RegExp(`^ {${indent}}`, 'gm'), '');
  return recognise({ ...head, text }, []) >= 1 ? indent : 0;
}

/** Throws when leading blanks move every record, which would otherwise give each record findings of its own. */
export function refuseIndented(head: Head, recognise: Format['recognise'], recordLength: number): void {
  const indent = indentOf(head, recognise);
  if (indent === 0) return;
  const lines = head.text.split(/[\r\n]+/, 10).filter((line) => line.trim() !== '');
  const isUnbroken = (lines[0] ?? '').length >= recordLength * 2;
  if (!isUnbroken && !lines.every((line) => line.startsWith(' '.repeat(indent)))) return;
  const blanks = counted(indent, 'leading blank');
  throw new Unreadable(readRules.recordLength, {
    record: 1,
    start: 1,
    end: indent,
    message: `${isUnbroken ? 'The file' : 'Each line'} starts with ${blanks}, so every field is shifted ${counted(indent, 'position')} to the right. Nothing else was checked.`,
    fix: 'Remove the leading blanks. A mainframe adds one to each line when a data set has carriage control (RECFM=FBA).',
  });
}
