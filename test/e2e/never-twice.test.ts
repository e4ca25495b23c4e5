import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Office } from '../../cli/history/office.js';
import { startLocalStack } from '../../cli/local/stack.js';
import { parseProfile } from '../../core/engine/profile/parse.js';
import { collect } from '../../core/read/source.js';
import * as client from '../../functions/client/index.js';
import { peanuts } from '../core/formats/farm-kit/support.js';
import { converted, TODAY } from '../support/check.js';
import { temporaryFolder } from '../support/cli.js';
import { achRow, sheet, TO_SPR } from '../support/convert.js';

/**
 * A clerk and a county office do as they please, and the gateway is restarted under them. The model knows only what
 * they did; which files are live, and what those hold, is read from the results by the specification's positions.
 */

const PAYEES = [1, 2, 3, 4, 5];
const RUNS = Number(process.env.FEDFILE_MODEL_RUNS ?? 4);
const convert = { ...TO_SPR, skipInvalid: true };
const senders = { clerk: { conversions: ['pam-spr'] }, office: { conversions: ['pam-spr'] } };
const profile = await parseProfile({ convert, senders });

const rowOf = (payee, isBad = false) =>
  achRow({ account_number: `100${payee}`, amount: `${payee}.00`, ...(isBad && { routing_number: '021000022' }) });
const farmOf = (payee, isBad = false) => ({
  ...{ producer: `FARMER ${'ABCDE'[payee - 1]}`, tin: `90000010${payee}`, farm: String(payee) },
  ...{ account_number: `200${payee}`, acres: isBad ? 'x' : '10' },
});
const accountsIn = (spr) => [...String(spr).matchAll(/^02.{193}(\d+)/gm)].map(([, account]) => account);

const some = fc.subarray(PAYEES, { minLength: 1 });
const upload = (kind) =>
  fc.record({
    kind: fc.constant(kind),
    name: fc.constantFrom('a', 'b'),
    payees: some,
    bad: fc.nat(12),
    waits: fc.boolean(),
  });
const onEarlier = (kind) => fc.record({ kind: fc.constant(kind), which: fc.nat(50) });
const step = fc.oneof(
  { weight: 3, arbitrary: upload('sheet') },
  { weight: 2, arbitrary: upload('spr') },
  { weight: 3, arbitrary: upload('farm') },
  { weight: 2, arbitrary: onEarlier('withdraw') },
  { weight: 2, arbitrary: onEarlier('cancel') },
  { weight: 1, arbitrary: fc.constant({ kind: 'restart' }) },
);

class World {
  uploads = [];
  data = temporaryFolder();

  async start() {
    const options = { site: { profile, tables: {} }, today: () => TODAY, firstRetrySeconds: 0 };
    this.stack = await startLocalStack({ ...options, port: 0, data: this.data });
    this.gateway = this.stack.gateway;
  }

  async restart() {
    await this.stack.stop();
    await this.start();
  }

  async send(kind, key, file, { payees, bad, waits }) {
    const receipt = await client.upload(this.gateway, key, [file]);
    this.uploads.push({ kind, receipt, file, valid: payees.filter((payee) => payee !== bad) });
    if (waits) await this.atRest();
  }

  sheet(step) {
    const rows = step.payees.map((payee) => rowOf(payee, payee === step.bad));
    return this.send('sheet', `clerk/${step.name}.csv`, sheet(...rows), step);
  }

  async spr(step) {
    const settings = { ...TO_SPR, scheduleNumber: `N${this.uploads.length}` };
    const file = await converted(sheet(...step.payees.map((payee) => rowOf(payee))), 'pam-spr', {}, settings);
    return this.send('spr', `direct/${step.name}.spr`, file, { ...step, bad: 0 });
  }

  farm(step) {
    const rows = step.payees.map((payee) => farmOf(payee, payee === step.bad));
    return this.send('farm', `office/${step.name}.csv`, peanuts(...rows), step);
  }

  /** A refusal is an answer too, and must change nothing. */
  async attempt(among, which, act) {
    const all = (await this.atRest()).filter(among);
    if (all.length === 0) return;
    await act(all[which % all.length].id).catch((error) => expect(error.name).toBe('FedfileError'));
  }

  withdraw({ which }) {
    return this.attempt(Boolean, which, (id) => client.withdraw(this.gateway, id));
  }

  cancel({ which }) {
    const office = new Office(this.gateway, client);
    return this.attempt(
      ({ kind }) => kind === 'farm',
      which,
      (submissionId) => office.cancel({ submissionId }),
    );
  }

  atRest() {
    const settled = async (one) => ({ ...one, ...(await client.waitForSubmission(this.gateway, one.receipt, 60)) });
    return Promise.all(this.uploads.map(settled));
  }

  async accountsOf({ id, results }, name) {
    const files = results ? await client.listResults(this.gateway, id) : [];
    return files.some((file) => file.name === name)
      ? accountsIn(await collect(client.downloadResult(this.gateway, id, name)))
      : [];
  }

  /** What may yet reach Treasury. A made file outlives its upload, and a worksheet's until it is cancelled. */
  async liveAccountsOf(one) {
    if (one.kind === 'spr') return one.status === 'accepted' ? accountsIn(one.file) : [];
    const isVoid = one.kind === 'farm' ? one.cancelled : one.status === 'withdrawn';
    return isVoid ? [] : this.accountsOf(one, 'payments.spr');
  }
}

function expectNoSilentRepeat(all) {
  const names = (one, other) => one.repeatedPayments?.submissions.includes(other.id);
  for (const [at, one] of all.entries()) {
    for (const other of all.slice(0, at).filter(({ live }) => live.some((account) => one.live.includes(account)))) {
      expect(names(one, other) || names(other, one), `${one.id} repeats ${other.id} in silence`).toBe(true);
    }
  }
}

async function expectAllDuePaid(world, all) {
  for (const one of all.filter(({ kind, status }) => kind === 'sheet' && ['accepted', 'partial'].includes(status))) {
    const due = one.valid.map((payee) => `100${payee}`);
    expect(one.live.toSorted()).toEqual(due);
    // A clerk who sends only the remainder leaves out nothing but what the named submissions held.
    const remainder = await world.accountsOf(one, 'REMAINDER-ONLY-payments.spr');
    const named = all.filter(({ id }) => one.repeatedPayments?.submissions.includes(id));
    const elsewhere = named.flatMap(({ valid }) => valid.map((payee) => `100${payee}`));
    if (remainder.length > 0)
      expect(due.filter((account) => ![...remainder, ...elsewhere].includes(account))).toEqual([]);
  }
  const farmAccounts = all.flatMap(({ kind, live }) => (kind === 'farm' ? live : []));
  expect(farmAccounts.sort()).toEqual(PAYEES.map((payee) => `200${payee}`));
}

it(
  'leaves no payment in two live files without a finding, and none that is due in no file',
  { timeout: RUNS * 60_000 },
  () =>
    fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 16 }), async (steps) => {
        const world = new World();
        await world.start();
        try {
          for (const each of [...steps, { kind: 'farm', name: 'last', payees: PAYEES, waits: true }])
            await world[each.kind](each);
          const all = await world.atRest();
          expect(all.filter(({ cause }) => cause)).toEqual([]);
          for (const one of all) one.live = await world.liveAccountsOf(one);
          expectNoSilentRepeat(all);
          await expectAllDuePaid(world, all);
        } finally {
          await world.stack.stop();
        }
      }),
      { seed: 17, numRuns: RUNS, endOnFailure: true },
    ),
);
