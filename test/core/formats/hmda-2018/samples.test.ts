import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { sourceOfBytes } from '../../../../core/read/source.js';
import { hasSharedSamples, reportOf, SHARED_SAMPLES } from '../../../support/check.js';

const read = (name) => (hasSharedSamples ? readFileSync(`${SHARED_SAMPLES}hmda-2018/${name}`) : Buffer.alloc(0));
const tables = { census: sourceOfBytes('census.txt', read('census-2024.txt')) };
const check = (name) => reportOf(read(name), { name: 'lar.txt', tables });
const codesOf = ({ findings }) => [...new Set(findings.flatMap(({ code }) => code ?? []))].sort();

describe.skipIf(!hasSharedSamples)("the CFPB's test files", () => {
  it.each([
    ['clean-2025-annual.txt', 'accepted', 'Q637 Q638 Q646'],
    ['clean-2026-q2.txt', 'accepted', 'Q637 Q638 Q646'],
    ['q660-2024.txt', 'accepted', 'Q638 Q646 Q660-2'],
  ])('%s is %s, with just %s', async (name, status, codes) => {
    const report = await check(name);
    expect([report.status, codesOf(report).join(' ')]).toEqual([status, codes]);
  });

  it.each([
    ['v662-2024.txt', ['V662-1', 'V662-2', 'V663']],
    ['v720-2024.txt', ['V720-3', 'V663']],
    ['s304-s305-2018.txt', ['S304', 'S305']],
  ])('%s is rejected for %j', async (name, codes) => {
    const report = await check(name);
    expect([report.status, codesOf(report)]).toEqual(['rejected', expect.arrayContaining(codes)]);
  });

  it('formatting-2018.txt has formatting errors on lines 1, 2 and 8', async () => {
    const { findings } = await check('formatting-2018.txt');
    expect(findings.filter(({ category }) => category === 'formatting errors').map(({ record }) => record)).toEqual([
      1, 1, 2, 8,
    ]);
  });

  const expected = String(read('by-edit/expected.tsv'))
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));
  it.each(hasSharedSamples ? expected : [[]])('by-edit/%s raises %s', async (name, code, blocks) => {
    const report = await check(`by-edit/${name}`);
    const raised = report.findings.map((finding) =>
      finding.category === 'formatting errors' ? 'PARSE' : `${finding.code}`,
    );
    expect(report.status).toBe(blocks === 'yes' ? 'rejected' : 'accepted');
    if (code)
      expect(
        raised.filter((one) => `${one}-`.startsWith(`${code}-`)),
        raised.join(),
      ).not.toEqual([]);
  });
});
