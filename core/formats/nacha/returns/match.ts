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
import { listingOf, type Original } from './listing.js';

const readEntries: Reader<Entry[]> = (content, run) => {
  const entries: Entry[] = [];
  const reader = new EntryReader(run.today, (entry) => entries.push(entry));
  return decode(content, run, layout, reader, () => entries.splice(0));
};

/** What an answer should have copied from its original, and has not. */
function differences({ entry, addendum }: Answer, sent: Entry): string[] {
  const pairs = {
    'company id': [entry, sent].map(({ batch }) => batch.header.text('companyId').trim()),
    'effective date': [entry, sent].map(({ batch }) => batch.effectiveDate),
    bank: [addendum.text('originalBank'), sent.detail.text('routingNumber').slice(0, 8)],
    account: [entry, sent].map(({ detail }) => detail.text('accountNumber').trim()),
    direction: [entry, sent].map(({ code }) => code?.isDebit),
  };
  return Object.entries(pairs).flatMap(([name, [own, theirs]]) => (own === theirs ? [] : name));
}

/** A change has no amount, and an IAT return may differ by the rate of exchange. */
function amountDiffers({ entry }: Answer, sent: Entry): boolean {
  return (
    entry.batch.entryClass !== 'COR' &&
    !entry.batch.isIat &&
    entry.detail.cents('amount') !== sent.detail.cents('amount')
  );
}

const distance = (answer: Answer, sent: Entry): number =>
  differences(answer, sent).length + Number(amountDiffers(answer, sent));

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
          const best = originals.get(answer);
          if (!best || distance(answer, entry) < distance(answer, best.entry)) originals.set(answer, { file, entry });
        }
      }
    }
  }
  return hasForward ? originals : undefined;
}

function breachesOf(answers: readonly Answer[], originals: ReadonlyMap<Answer, Original>): Breach[] {
  const breaches: Breach[] = [];
  const returnedIn = new Map<Entry, number>();
  for (const answer of answers) {
    const { entry, addendum, kind } = answer;
    const { record } = entry.detail;
    const report = (rule: Rule, fact: string): number =>
      breaches.push({ rule, fault: { record, message: `This ${KIND_NAMES[kind]} ${fact}.` } });
    const original = originals.get(answer);
    if (!original) {
      report(
        rules.returnUnmatched,
        `names trace number ${addendum.text('originalTrace')}, which no entry of the other files has`,
      );
      continue;
    }
    const place = `record ${original.entry.detail.record} of ${original.file}`;
    const [own, sent] = [entry, original.entry].map(({ detail }) => dollars(detail.cents('amount') ?? 0));
    if (amountDiffers(answer, original.entry))
      report(rules.returnAmount, `is for ${own}, but its entry, ${place}, was for ${sent}`);
    const others = differences(answer, original.entry);
    if (others.length > 0)
      report(rules.returnDiffers, `differs from its entry, ${place}, in its ${listed(others, 'and')}`);
    if (kind !== 'return') continue;
    if (returnedIn.has(original.entry))
      report(rules.returnRepeated, `is of ${place}, which record ${returnedIn.get(original.entry)} returns too`);
    else returnedIn.set(original.entry, record);
  }
  return breaches;
}

/** Matches each return and change of a file to its entry. Nothing comes of it unless another file has forward entries. */
export async function matchAnswers(file: Companion, others: readonly Companion[]): Promise<Compared | undefined> {
  if (!file.tally.printouts) return undefined;
  const answers: Answer[] = [];
  for await (const entries of file.read(readEntries))
    for (const answer of entries.map(answerOf)) if (answer) answers.push(answer);
  const originals = await findOriginals(answers, others);
  return (
    originals && {
      ...listingOf(answers, originals),
      breaches: breachesOf(answers, originals),
      settles: rules.returnUnmatched,
    }
  );
}
