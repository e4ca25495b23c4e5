import { ScanCommand } from '@aws-sdk/client-dynamodb';
import { afterEach, expect, it, vi } from 'vitest';
import { expire } from '../../cli/local/expiry.js';
import { paymentIndexOf } from '../../core/engine/index.js';
import { collect } from '../../core/read/source.js';
import { readDigests } from '../../functions/ledger/repeats/digests.js';
import { digestDays } from '../../functions/resources.js';
import { checked } from '../support/check.js';
import { payroll } from '../support/gateway-files.js';
import { useSteppedGateway } from '../support/gateway-stepped.js';

const [site, other] = [useSteppedGateway(), useSteppedGateway()];
afterEach(() => vi.restoreAllMocks());

const objectOf = ({ gateway }, id) => collect(gateway.ledger.read(`digests/${id}`));

async function stored({ clients, names, ledger }) {
  const { Items } = await clients.dynamo.send(new ScanCommand({ TableName: names.table }));
  return [Items.filter(({ pk }) => pk.S.startsWith('payments#')).length, (await ledger.list('digests/')).length];
}

it('keys the digests with a secret of each gateway, and lets them expire', async () => {
  const digests = [Buffer.from((await paymentIndexOf(await checked(payroll('A1')))).digests.buffer)];
  for (const one of [site, other])
    digests.push((await objectOf(one, (await one.submit('a/1', payroll('A1'))).id)).subarray(8));
  expect(new Set(digests.map((digest) => digest.toString('hex'))).size).toBe(3);

  await expire(site.gateway, {});
  expect(await stored(site.gateway)).toEqual([2, 1]);
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + (digestDays() + 1) * 86_400_000);
  await expire(site.gateway, {});
  expect(await stored(site.gateway)).toEqual([0, 0]);
  expect((await site.submit('a/2', payroll('A2'))).findingCounts).toEqual({});
});

async function wordsOf(bytes, chunkSize) {
  function* read() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const words = [];
  for await (const piece of readDigests({ ledger: { read } }, 'id')) words.push(...piece);
  return words;
}

const object = (version, ...words) =>
  Buffer.concat([Buffer.from('FFPD'), Buffer.from(Uint32Array.of(version, ...words).buffer)]);

it.each([1, 3, 8, 13, 100])('reads digests that arrive %i bytes at a time', async (size) => {
  expect(await wordsOf(object(1, 1, 2, 3, 4, 2 ** 32 - 1, 6), size)).toEqual([1, 2, 3, 4, 2 ** 32 - 1, 6]);
});

it('refuses the digests of a newer release, and what is none', async () => {
  await expect(wordsOf(object(2, 1, 2), 100)).rejects.toThrow('written by a newer fedfile');
  await expect(wordsOf(Buffer.from('something else'), 100)).rejects.toThrow('holds no digests');
});
