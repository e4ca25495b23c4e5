import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { PaddedLine } from '../../../core/read/padded-line.js';
import { checked, sampleOf } from '../../support/check.js';

afterEach(() => vi.restoreAllMocks());

const DAMAGE = [
  (line, at) => `${line.slice(0, at)}\n${line.slice(at)}`,
  (line, at) => line.slice(0, at) + line.slice(at + 1),
  (line, at) => `${line.slice(0, at)} ${line.slice(at)}`,
  (line, at) => `${line.slice(0, at)}é${line.slice(at + 1)}`,
  (line, at) => line.slice(0, at),
  (line) => `${line}\n`,
  (line) => `${line}\r`,
  (line) => `${line}\x1a`,
  (line) => line.padEnd(850),
];

test.each(['ach', 'check'])('the quick way for trimmed lines changes no report of %s payments', async (kind) => {
  const lines = String(await sampleOf('pam-spr', { items: 40, kind }))
    .split('\n')
    .map((line) => line.trimEnd());
  const hits = fc.array(fc.tuple(fc.nat(lines.length - 1), fc.nat(400), fc.constantFrom(...DAMAGE)), { maxLength: 3 });
  const property = fc.asyncProperty(hits, async (each) => {
    const damaged = [...lines];
    for (const [index, at, damage] of each) damaged[index] = damage(damaged[index], at);
    const file = Buffer.from(damaged.join('\n'));
    const load = vi.spyOn(PaddedLine.prototype, 'load');
    const quick = (await checked(file)).report;
    if (each.length === 0) expect(load.mock.results.filter(({ value }) => value).length).toBeGreaterThan(30);
    load.mockReturnValue(false);
    expect(quick).toEqual((await checked(file)).report);
    load.mockRestore();
  });
  await fc.assert(property, { seed: 22, numRuns: 120 });
});
