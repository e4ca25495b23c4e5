import { expect, it } from 'vitest';
import { collect } from '../../core/read/source.js';
import { getHistory, readJournal } from '../../functions/client/index.js';
import { claiming, summary } from '../support/gateway-claims.js';
import { payroll } from '../support/gateway-files.js';
import { outage, unheard, useSteppedGateway } from '../support/gateway-stepped.js';

const site = useSteppedGateway();

const FAULTS = {
  before: () => Promise.reject(outage()),
  after: (send) => unheard(send).then(() => Promise.reject(outage())),
  // The SDK repeats a call whose answer was lost.
  twice: (send) => unheard(send).then(send),
};

/** Pays an account of the run's own, so that one run repeats no payment of another. */
const ownPayroll = (name) => payroll(name, { 196: name.padEnd(17) });

/** Each gives the uploads that come first, and the one whose calls are failed. `name` keeps the runs apart. */
const SCENARIOS = {
  'an SPR file': (name) => [[], [`${name}/pay`, ownPayroll(name)]],
  'a duplicate': (name) => [[[`${name}/first`, ownPayroll(name)]], [`${name}/pay`, ownPayroll(name)]],
  'a file that supersedes, is certified and adds to a journal': (name) => [
    [
      [`${name}/summary`, summary(name)],
      [`${name}/pay`, claiming({ schedules: [{ number: `${name}OLD` }], journal: name, pay: ['old'] })],
    ],
    [`${name}/pay`, claiming({ schedules: [{ number: name }], journal: name, permanent: true, pay: ['old', 'new'] })],
  ],
};

let runs = 0;

async function resultsUnder(prefix) {
  const { results } = site.gateway;
  const read = async ({ key }) => [key, String(await collect(results.read(key)))];
  return Object.fromEntries(await Promise.all((await results.list(prefix)).map(read)));
}

async function endOf(id) {
  const { gateway } = site;
  // A notice may come twice, but then under one id.
  const notices = Object.fromEntries(
    site.noticesOf(id).map(({ noticeId, event, status }) => [noticeId, [event, status]]),
  );
  return {
    submission: await site.status(id),
    notices: Object.values(notices).sort(),
    history: await getHistory(gateway, id),
  };
}

/** All that users can see in the end, without what differs from run to run, and the calls that were made. */
async function run(scenario, failAt, fault) {
  const name = `F${String(++runs).padStart(4, '0')}X`;
  const [earlier, [key, file]] = scenario(name);
  const ids = [];
  for (const upload of earlier) ids.push((await site.submit(...upload)).id);
  const calls = [];
  site.intercept = ({ by, command }, send) => (calls.push(`${by} ${command}`) - 1 === failAt ? fault(send) : send());
  ids.push((await site.submit(key, file)).id);
  site.intercept = (_call, send) => send();
  const journal = [];
  for (const entry of await readJournal(site.gateway, name)) journal.push(String(await collect(entry.open())));
  let text = JSON.stringify({
    ends: await Promise.all(ids.map(endOf)),
    results: await resultsUnder(`${key}/${ids.at(-1)}/`),
    latest: await site.gateway.results.readJson(`${key}/latest.json`),
    journal,
  });
  for (const [at, id] of ids.entries()) text = text.replaceAll(id, `ID${at}`);
  // A control number that was drawn and lost is not drawn again.
  text = text
    .replaceAll(name, 'NAME')
    .replace(/C\d{6}/g, 'CONTROL')
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, 'TIME');
  return { calls, end: JSON.parse(text) };
}

const [plain, duplicate, involved] = Object.keys(SCENARIOS);
const WRITES = /Put|Write|Update|Publish|Send/;

// The longer runs are spared the cases that add nothing: a read that fails leaves what the write before it left.
it.each([
  [plain, 'before', /./],
  [plain, 'after', /./],
  [duplicate, 'after', /validate .*(Put|Write)/],
  [involved, 'after', WRITES],
  [involved, 'twice', /validate PutItem/],
])(
  '%s ends as in a clean run, with the fault "%s" at each of its calls like %s',
  { timeout: 400_000 },
  async (name, how, calls) => {
    const clean = await run(SCENARIOS[name]);
    const hit = [...clean.calls.entries()].filter(([, call]) => calls.test(call));
    expect(clean.end.ends.at(-1).submission.finished).toBe(true);
    expect(hit.length).toBeGreaterThan(5);
    for (const [at, call] of hit) {
      expect((await run(SCENARIOS[name], at, FAULTS[how])).end, `call ${at}, ${call}`).toEqual(clean.end);
    }
  },
);
