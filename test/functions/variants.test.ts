import { expect, test } from 'vitest';
import { breachesOf } from '../../functions/ledger/breaches.js';
import { checked } from '../support/check.js';
import { dmaFile, NAME } from '../support/peanut-dma.js';

const [claim] = (await checked(dmaFile(), { name: NAME })).tally.claims;
const record = (id) => ({ id, key: `dma/${id}`, sender: 'dma', day: '2026-12-21' });

test.each([
  ['the same prefix', { variant: { version: 1, name: 'VCP' } }, 'dma/sequence-used'],
  ['the other prefix', { variant: { version: 1, name: 'VCE' } }, 'dma/sequence-shared'],
  ['no prefix, as the first release stored it', {}, 'dma/sequence-used'],
  ['a prefix in a newer form', { variant: { version: 2, name: 'VCE' } }, 'dma/sequence-used'],
])('a sequence number against a stored entry with %s', async (_, stored, rule) => {
  const holder = { key: 'dma-sequence/VC/04/40001', submissionId: 'a', role: 'use', ...stored };
  const claimants = new Map([[holder.key, [{ ...holder, record: record('a'), holds: true }]]]);
  const breaches = await breachesOf({}, record('b'), [claim], claimants, { ignored: new Set() });
  expect(breaches.map((breach) => breach.rule.id)).toEqual([rule]);
});
