import { gzipSync } from 'node:zlib';
import { expect, it, vi } from 'vitest';
import { collect } from '../../core/read/source.js';
import { fileError } from '../../disk/file-error.js';
import { downloadResult, listResults } from '../../functions/client/index.js';
import { converted, sampleOf } from '../support/check.js';
import { achRow, sheet, TO_NACHA, TO_SPR } from '../support/convert.js';
import { failing, useSteppedGateway } from '../support/gateway-stepped.js';

const bank = { conversions: ['nacha'], convert: { ...TO_NACHA, companyName: 'AGENCY', paymentDate: '2026-12-30' } };
const site = useSteppedGateway({ senders: { bank } });

const [AMPLE, LATE] = [100_000, 800];
const paying = (number, ...amounts) =>
  converted(
    sheet(...amounts.map((amount) => achRow({ amount }))),
    'pam-spr',
    {},
    { ...TO_SPR, scheduleNumber: number },
  );
const namesOf = async ({ id }) => (await listResults(site.gateway, id)).map(({ name }) => name).sort();

/** Counts how often `deliver` fetches the upload, and how often it queues itself. */
function counting() {
  const counts = { fetches: 0, handOvers: 0 };
  site.intercept = ({ by, command, input }, send) => {
    if (by === 'deliver' && input.VersionId) counts.fetches++;
    if (by === 'deliver' && input.QueueUrl === site.gateway.names.deliveries && command === 'SendMessage')
      counts.handOvers++;
    return send();
  };
  return counts;
}

it.each([
  ['plain', 1, (bytes) => bytes],
  ['compressed', 2, gzipSync],
])('fetches a %s upload once for all its outputs', async (name, seed, wrap) => {
  site.timeoutSeconds = AMPLE;
  const file = await sampleOf('pam-spr', { items: 4000, seed });
  const counts = counting();
  const submission = await site.submit(`bank/${name}`, wrap(file));
  expect(submission.conversions).toMatchObject([{ target: 'nacha', made: true }]);
  expect(counts).toEqual({ fetches: 1, handOvers: 0 });
  const lines = await collect(downloadResult(site.gateway, submission.id, 'records.jsonl'));
  expect(lines.equals(await converted(file, 'jsonl'))).toBe(true);
});

it('gives each output an invocation of its own once time has passed, to the same end', async () => {
  site.timeoutSeconds = AMPLE;
  await site.submit('bank/first', await paying('A1', '1.00', '2.00'));
  const together = await site.submit('bank/together', await paying('A2', '1.00', '3.00'));
  site.timeoutSeconds = LATE;
  const counts = counting();
  const apart = await site.submit('bank/apart', await paying('A3', '2.00', '4.00'));
  // JSON Lines, CSV, the payment file and its remainder.
  expect(counts).toEqual({ fetches: 4, handOvers: 3 });
  expect(await namesOf(apart)).toEqual(await namesOf(together));
  expect(apart.conversions).toMatchObject([
    { made: true, send: expect.stringContaining('REMAINDER-ONLY-'), reconciliation: { written: { amount: '6.00' } } },
  ]);
  expect(site.noticesOf(apart.id).map(({ event }) => event)).toEqual(['delivered']);
});

it('takes up after a fault with the output that met it', async () => {
  site.timeoutSeconds = LATE;
  const written = [];
  site.intercept = (call, send) => {
    const name = call.by === 'deliver' && call.command === 'PutObject' ? call.input.Key.split('/').at(-1) : '';
    if (/^(records|payments)\./.test(name)) written.push(name);
    return failing(() => name === 'payments.ach' && written.length === 3)(call, send);
  };
  expect(await site.submit('bank/fault', await paying('A4', '5.00'))).toMatchObject({ finished: true });
  expect(written).toEqual(['records.jsonl', 'payments.csv', 'payments.ach', 'payments.ach']);
});

it("delivers the rest when one output cannot be made in a function's whole time", async () => {
  const { submissionId: id } = await site.upload('bank/slow', await sampleOf('pam-spr', { items: 20_000, seed: 9 }));
  await site.drain(['uploads']);
  const timers = vi.spyOn(globalThis, 'setTimeout');
  // The handler's timer, which alone is this long, is rung by hand while the first output is being written.
  const ring = () => timers.mock.calls.findLast(([, ms]) => ms > 800_000)[0]();
  site.intercept = ({ command, input }, send) => {
    if (command === 'CreateMultipartUpload' && input.Key.endsWith('records.jsonl')) ring();
    return send();
  };
  await site.drain();
  timers.mockRestore();
  expect(await site.status(id)).toMatchObject({
    status: 'accepted',
    finished: true,
    conversions: [
      { target: 'jsonl', made: false },
      { target: 'nacha', made: true },
    ],
  });
  expect(await namesOf({ id })).not.toContain('records.jsonl');
  expect(String(await collect(downloadResult(site.gateway, id, 'conversions.json')))).toContain('smaller parts');
});

it('delivers the rest when one output finds the disk full', async () => {
  const full = fileError('write', 'a scratch file', Object.assign(new Error(), { code: 'ENOSPC', syscall: 'write' }));
  site.intercept = ({ input }, send) => (input.Key?.endsWith?.('payments.ach') ? Promise.reject(full) : send());
  const submission = await site.submit('bank/full', await paying('A5', '6.00'));
  expect(submission).toMatchObject({ status: 'accepted', conversions: [{ target: 'nacha', made: false }] });
  expect(String(await collect(downloadResult(site.gateway, submission.id, 'conversions.json')))).toContain(
    'disk space',
  );
});
