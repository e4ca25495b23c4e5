import type { Breach } from '../../../claims/certification.js';
import type { Rule } from '../../../findings/rule.js';
import { decode } from '../../../format/fixed-width/format.js';
import type { Companion, Compared, Reader } from '../../../format/format.js';
import { groupBy } from '../../../values/groups.js';
import { dollars } from '../../../values/money.js';
import { listed } from '../../../values/words.js';
import { type Entry, EntryReader } from '../convert/entries.js';
import { layout } from '../records/versions.js';
import { rules } from '../rules.js';
import { type Answer, answerOf, KIND_NAMES } from './answer.js';
import { differences, distance, isAnothers, wrongAmount } from './likeness.js';
import { listingOf, type Original } from './listing.js';

const readEntries: Reader<Entry[]> = (content, run) => {
  const entries: Entry[] = [];
  const reader = new EntryReader(run.today, (entry) => entries.push(entry));
  return decode(content, run, layout, reader, () => entries.splice(0));
};

const readAnswers: Reader<Answer[]> = async function* (content, run) {
  for await (const entries of readEntries(content, run))
    yield entries.flatMap((entry) => answerOf(entry, run.today) ?? []);
};

async function answersIn(file: Companion): Promise<Answer[]> {
  const runs: Answer[][] = [];
  if (file.tally.printouts) for await (const answers of file.read(readAnswers)) runs.push(answers);
  return runs.flat();
}

/** Trace numbers repeat from batch to batch and file to file, so the entry that agrees best is taken. */
async function findOriginals(
  answers: readonly Answer[],
  files: readonly Companion[],
): Promise<Map<Answer, Original> | undefined> {
  const byTrace = groupBy(answers, ({ addendum }) => addendum.text('originalTrace'));
  const originals = new Map<Answer, Original>();
  let hasForward = false;
  for (const { name: file, read } of files) {
    for await (const entries of read(readEntries)) {
      for (const entry of entries.filter(({ code }) => code?.purpose !== 'return')) {
        hasForward = true;
        for (const answer of byTrace.get(entry.detail.text('traceNumber')) ?? []) {
          if (isAnothers(answer, entry)) continue;
          const best = originals.get(answer);
          if (!best || distance(answer, entry) < distance(answer, best.entry)) originals.set(answer, { file, entry });
        }
      }
    }
  }
  return hasForward ? originals : undefined;
}

/** `elsewhere` has the answers of the other files, each with its file's name. */
function breachesOf(
  answers: readonly Answer[],
  elsewhere: ReadonlyMap<Answer, string>,
  originals: ReadonlyMap<Answer, Original>,
): Breach[] {
  const breaches: Breach[] = [];
  const returnedIn = new Map<Entry, string>();
  for (const [answer, file] of elsewhere) {
    const original = answer.kind === 'return' && originals.get(answer);
    if (original) returnedIn.set(original.entry, `record ${answer.entry.detail.record} of ${file}`);
  }
  for (const answer of answers) {
    const { entry, addendum, kind } = answer;
    const { record } = entry.detail;
    const report = (rule: Rule, fact: string): number =>
      breaches.push({ rule, fault: { record, message: `This ${KIND_NAMES[kind]} ${fact}.` } });
    const original = originals.get(answer);
    if (!original) {
      report(
        rules.returnUnmatched,
        `names trace number ${addendum.text('originalTrace')}, which no entry to this receiver has in the other files`,
      );
      continue;
    }
    const place = `record ${original.entry.detail.record} of ${original.file}`;
    const own = wrongAmount(answer, original.entry);
    const sent = dollars(original.entry.detail.cents('amount') ?? 0);
    if (own !== undefined)
      report(rules.returnAmount, `is for ${dollars(own)}, but its entry, ${place}, was for ${sent}`);
    const others = differences(answer, original.entry);
    if (others.length > 0)
      report(rules.returnDiffers, `differs from its entry, ${place}, in its ${listed(others, 'and')}`);
    if (kind !== 'return') continue;
    if (returnedIn.has(original.entry))
      report(rules.returnRepeated, `is of ${place}, which ${returnedIn.get(original.entry)} returns too`);
    else returnedIn.set(original.entry, `record ${record}`);
  }
  return breaches;
}

/** Matches each return and change of a file to its entry. Nothing comes of it unless another file has forward entries. */
export async function matchAnswers(file: Companion, others: readonly Companion[]): Promise<Compared | undefined> {
  const answers = await answersIn(file);
  if (answers.length === 0) return undefined;
  const elsewhere = new Map<Answer, string>();
  for (const other of others) for (const answer of await answersIn(other)) elsewhere.set(answer, other.name);
  const originals = await findOriginals([...answers, ...elsewhere.keys()], others);
  return (
    originals && {
      ...listingOf(answers, originals),
      breaches: breachesOf(answers, elsewhere, originals),
      settles: rules.returnUnmatched,
    }
  );
}
