import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rounded, scaled, split, unscaled } from '../../../../core/formats/farm-kit/arithmetic.js';

it('reads and writes decimals exactly', () => {
  expect(['1.5', '0.7695', '12', '1.50000000'].map((text) => scaled(text, 4))).toEqual([15000, 7695, 120000, 15000]);
  expect(['1.00001', '', '.', '-1', '1e3'].map((text) => scaled(text, 4))).toEqual(Array(5).fill(undefined));
  expect([unscaled(7695000, 7), unscaled(500100, 4, 2), unscaled(300000, 2, 0)]).toEqual([
    '0.7695000',
    '50.01',
    '3000',
  ]);
});

it('rounds half up, beyond what a double holds', () => {
  expect([rounded([5], 10), rounded([49], 100), rounded([25], 10)]).toEqual([1, 0, 3]);
  expect(rounded([999_999_999_999, 1_000_001, 5], 10_000_010)).toBe(500_000_000_000);
});

it('gives the odd cent of an even split to the first', () => {
  expect(split(101, [500_000, 500_000])).toEqual([51, 50]);
  expect(split(9344, [500_100, 499_900])).toEqual([4673, 4671]);
});

it('splits into parts that add up, each within a cent of its share', () => {
  const cuts = fc.array(fc.integer({ min: 0, max: 1_000_000 }), { maxLength: 8 });
  const property = fc.property(fc.integer({ min: 0, max: 1e9 }), cuts, (cents, points) => {
    const edges = [0, ...points.sort((a, b) => a - b), 1_000_000];
    const shares = edges.slice(1).map((edge, index) => edge - edges[index]);
    const parts = split(cents, shares);
    expect(parts.reduce((a, b) => a + b)).toBe(cents);
    for (const [index, part] of parts.entries()) expect(Math.abs(part * 1e6 - cents * shares[index])).toBeLessThan(1e6);
  });
  fc.assert(property, { seed: 10 });
});
