import type { Findings } from '../../findings/findings.js';
import { type Content, Unreadable } from '../../read/content.js';
import { LF } from '../../read/marks.js';
import { decodeLines } from '../../read/worksheet/text.js';
import { jsonLinesRules as rules } from './rules.js';

const LONGEST_LINE = 1 << 20;

export interface Line {
  readonly number: number;
  readonly members: Readonly<Record<string, unknown>> & { readonly type: string };
}

function parse(text: string): Line['members'] | undefined {
  try {
    const value = JSON.parse(text);
    return typeof value?.type === 'string' ? value : undefined;
  } catch {
    // The parser's message quotes the line, which may hold a TIN.
    return undefined;
  }
}

/** The objects of a JSON Lines file, in batches. Blank lines are passed over, and faulty ones reported. */
export async function* jsonLines({ chunks }: Content, findings: Findings): AsyncGenerator<Line[]> {
  let number = 0;
  const read = (bytes: Buffer): Line[] =>
    decodeLines(bytes)
      .split('\n')
      .flatMap((line) => {
        const record = ++number;
        const text = line.replaceAll('\x1a', '').trim();
        if (text === '{' || text === '[') {
          throw new Unreadable(rules.line, { record, message: 'A JSON value is spread over several lines.' });
        }
        const members = parse(text);
        if (members) return { number, members };
        if (text !== '')
          findings.add(rules.line, { record, message: `Line ${record} is not a JSON object with a "type".` });
        return [];
      });
  let rest = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([rest, chunk]);
    const end = bytes.lastIndexOf(LF);
    rest = bytes.subarray(end + 1);
    if (end >= 0) yield read(bytes.subarray(0, end));
    if (rest.length > LONGEST_LINE) {
      throw new Unreadable(rules.line, {
        record: number + 1,
        message: `Line ${number + 1} is far longer than any record.`,
      });
    }
  }
  yield read(rest);
}
