import { scheduleSubject } from '../../core/claims/schedule.js';
import { registry } from '../../core/engine/known-formats.js';
import { textFile } from '../../core/format/result-file.js';
import { collect } from '../../core/read/source.js';
import { decimal } from '../../core/values/money.js';

/** A format whose files are the very claims and journal entries that a test wants made. Importing it registers it. */

const MARK = 'CLAIMS ';
const rule = (name, effect) => ({ id: `test/${name}`, effect, summary: name, fix: 'None.', source: 'A test' });
const place = { record: 1 };

const factsOf = ({ number, items = 1, amount = '100.00', tasBetc = {} }) => ({
  alc: '12345678',
  number,
  items,
  amount,
  tasBetc,
});

function claimsOf({ schedules = [], summaries = [], checks = [], receipts = [], sequence }, today) {
  const on = ({ number }) => ({ ...scheduleSubject('12345678', number, today), rule: rule('used', 'reject'), place });
  const use = (name, id, effect) => ({
    kind: 'use',
    key: `${name}/${id}`,
    label: `The ${name} ${id}`,
    rule: rule(name, effect),
    place,
  });
  const follows = { key: `sequence/${sequence - 1}`, rule: rule('gap', 'warning'), message: 'There is a gap.' };
  return [
    ...schedules.map((one) => ({ kind: 'use', ...on(one), awaitsCertification: factsOf(one) })),
    ...summaries.map((one) => ({ kind: 'summary', ...on(one), facts: factsOf(one) })),
    ...checks.map((one) => ({ kind: 'use', ...on(one) })),
    ...receipts.map((id) => use('receipt', id, 'warning')),
    ...(sequence ? [{ ...use('sequence', sequence, 'reject'), ...(sequence > 1 && { follows }) }] : []),
  ];
}

/** Those of the file's `pay` that the journal does not have yet, which are worth a dollar each. */
async function unpaid(file, run) {
  if (!file.journal) return [];
  const paid = [];
  for (const entry of await run.journal(file.journal)) paid.push(...JSON.parse(await collect(entry.open())));
  return file.pay.filter((name) => !paid.includes(name));
}

const parsed = async (content) => JSON.parse((await collect(content.chunks)).toString().slice(MARK.length));

registry.push({
  id: 'test-claims',
  title: 'Claims made by hand',
  itemNoun: 'payment',
  versions: ['1'],
  extension: 'txt',
  isPaymentFile: true,
  rules: [],
  sampleKinds: ['none'],
  recognise: (head) => (head.text.startsWith(MARK) ? 1 : 0),
  async check(content, run) {
    const file = await parsed(content);
    if (file.faulty) run.findings.add(rule('faulty', 'reject'), { message: 'It is faulty.' });
    const due = await unpaid(file, run);
    const bytes = () => [Buffer.from(JSON.stringify(due).padEnd(file.entryBytes ?? 0))];
    return {
      totals: { records: 1, items: due.length, amount: decimal(due.length * 100) },
      framing: 'none',
      claims: claimsOf(file, run.today),
      printouts: file.resultBytes && [
        textFile({ name: 'register.txt', contentType: 'text/plain' }, () => ' '.repeat(file.resultBytes)),
      ],
      journalAdditions: file.journal ? [{ key: file.journal, permanent: file.permanent ?? false, bytes }] : [],
    };
  },
  async *toJsonLines(content, run) {
    const file = await parsed(content);
    yield Buffer.from(`${JSON.stringify(await unpaid(file, run)).padEnd(file.resultBytes ?? 0)}\n`);
  },
  async *toCsv() {
    yield Buffer.from('nothing\n');
  },
});

export const claiming = (file) => MARK + JSON.stringify(file);
export const payment = (number, facts = {}) => claiming({ schedules: [{ number, ...facts }] });
export const summary = (number, facts = {}) => claiming({ summaries: [{ number, ...facts }] });
