import type { Findings } from '../../../findings/findings.js';
import type { Rule } from '../../../findings/rule.js';
import type { Content } from '../../../read/content.js';
import { readRules } from '../../../read/rules.js';
import { outerWrappings } from '../../../read/wrappings.js';
import { counted } from '../../../values/words.js';
import { DROPPED, type Row } from '../read/row.js';
import type { Layout } from '../records/layout.js';
import { rules, STAGES } from '../rules.js';

const TRAILING_PIPE = 16;
const NO_CHANGE = { effect: 'note', fix: 'Nothing needs to change.' } as const;

/** What a line may have, and what the platform does with it. */
// biome-ignore format: a table
const HABITS: readonly (readonly [bit: number, rule: Rule, what: string, platform: string])[] = [
  [DROPPED.quotes, rules.quotes, 'double quotes', 'The platform drops every one, even inside a value, but the guide forbids them.'],
  [DROPPED.controls, rules.controls, 'a tab or another control character', 'The platform drops it, which may join two words.'],
  [DROPPED.byteOrderMark, { ...readRules.byteOrderMark, ...NO_CHANGE, category: STAGES.reading }, 'a byte-order mark', 'The platform drops it.'],
  [DROPPED.spaces, rules.spaces, 'spaces around a value', 'The platform drops them.'],
  [TRAILING_PIPE, rules.trailingPipe, 'a pipe after the last field', 'The platform drops it.'],
];

/** How the file was saved. A habit tends to be on every line, so each makes one finding. */
export class Habits {
  private readonly seen = HABITS.map(() => ({ first: 0, count: 0 }));

  constructor(private readonly findings: Findings) {}

  take(row: Row, { list }: Layout): void {
    const bits = row.dropped | (row.count === list.length + 1 ? TRAILING_PIPE : 0);
    if (bits === 0) return;
    this.seen.forEach((seen, index) => {
      if (!(bits & (HABITS[index]?.[0] ?? 0))) return;
      seen.first ||= row.record;
      seen.count++;
    });
  }

  /** Call it once all is read. True if the repaired copy would mend any of them. */
  report(content: Content, framing: string): boolean {
    const { findings } = this;
    HABITS.forEach(([, rule, what, platform], index) => {
      const { first, count } = this.seen[index] ?? { first: 0, count: 0 };
      const lines = count > 1 ? `This line and ${counted(count - 1, 'other')} have` : 'The line has';
      if (count > 0) findings.add(rule, { record: first, message: `${lines} ${what}. ${platform}` });
    });
    const wrappings = outerWrappings(content);
    if (framing === 'cr') wrappings.push([readRules.lineEnds, { message: 'The lines end in CR alone.' }]);
    for (const [rule, { message }] of wrappings) this.wrapping(rule, message);
    const isNotUtf8 = content.encoding === 'windows-1252';
    if (isNotUtf8) {
      const message = 'Some letters are not in UTF-8, and were read as Windows-1252. The platform garbles them.';
      findings.add(rules.notUtf8, { message });
    }
    const { name } = content.head;
    if (/\.\w+$/.test(name) && !/\.txt$/i.test(name)) {
      findings.add(rules.fileName, {
        message: "The platform's upload form takes only a file whose name ends in .txt.",
      });
    }
    return wrappings.length > 0 || isNotUtf8 || this.seen.some(({ count }) => count > 0);
  }

  private wrapping(rule: Rule, message: string): void {
    const add = (category: string, platform: string, change: object = {}): void =>
      this.findings.add({ ...rule, category }, { message: `${message} ${platform}`, ...change });
    if (rule === readRules.byteOrderMark) add(STAGES.reading, 'The platform drops it.', NO_CHANGE);
    else if (rule === readRules.compressed) add(STAGES.reading, 'The platform takes only the text file inside.');
    else if (rule === readRules.lineEnds)
      add(STAGES.formatting, 'The platform ends a line only at LF or CRLF, so it sees one long line.', {
        effect: 'reject',
      });
    else add(STAGES.formatting, 'The platform accepts only plain UTF-8.', { effect: 'reject' });
  }
}
