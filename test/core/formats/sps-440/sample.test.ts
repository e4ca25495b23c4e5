import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatById } from '../../../../core/engine/known-formats.js';
import { addDays } from '../../../../core/values/dates.js';
import { checked, reportOf, rulesOf, sampleOf } from '../../../support/check.js';

const { sampleKinds, versions } = formatById('sps-440');
const isSummary = (kind) => /summary|mixed/.test(kind);

test.each(versions.flatMap((version) => sampleKinds.map((kind) => [kind, version])))(
  'a sample of kind %s passes in version %s, whatever its size, seed and day',
  async (kind, version) => {
    const most = isSummary(kind) ? 99_999_999 : 60;
    const property = fc.asyncProperty(
      fc.integer({ min: 1, max: most }),
      fc.nat(),
      fc.nat(20_000),
      async (items, seed, days) => {
        const today = addDays('2000-01-01', days);
        const report = await reportOf(await sampleOf('sps-440', { kind, version, items, seed, today }), {
          today,
          specVersion: version,
        });
        expect(rulesOf(report)).toEqual([]);
        expect(report).toMatchObject({ format: 'sps-440', totals: { items } });
      },
    );
    await fc.assert(property, {
      numRuns: 8,
      examples: [
        [1, 0, 0],
        [most, 1, 59],
      ],
    });
  },
);

test('a size that no schedule holds is refused', () => {
  expect(() => sampleOf('sps-440', { items: 61 })).toThrow(/at most 60 payments/);
  expect(() => sampleOf('sps-440', { items: 100_000_000, kind: 'summary' })).toThrow(/99,999,999/);
});

test("samples of one seed claim different numbers, none an SPR sample's", async () => {
  const files = [sampleOf('pam-spr'), ...sampleKinds.map((kind) => sampleOf('sps-440', { kind }))];
  const keys = await Promise.all(files.map(async (file) => (await checked(await file)).tally.claims[0].key));
  expect(new Set(keys).size).toBe(files.length);
});

test.each(['ach', 'check', 'same-day'])('the example %s.440 is accepted', async (name) => {
  const report = await reportOf(readFileSync(new URL(`../../../../examples/sps-440/${name}.440`, import.meta.url)));
  expect(rulesOf(report)).toEqual([]);
  expect(report).toMatchObject({ format: 'sps-440', totals: { items: 3 } });
});
