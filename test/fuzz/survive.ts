import assert from 'node:assert/strict';
import { check } from '../../core/engine/check.js';
import { convertChecked, standardTargets } from '../../core/engine/convert/convert.js';
import { collect } from '../../core/read/source.js';
import { printoutFiles, reportFiles } from '../../core/report/files.js';
import { chunkedSource } from '../core/read/wrap.js';
import { checked, TODAY } from '../support/check.js';
import { fileFrom } from './cases.js';

/** Throws unless the damaged file gets a report, the same one in any chunks, and every result that it is due. */
export async function survive(seeds, recipe) {
  const bytes = fileFrom(seeds, recipe);
  const options = recipe.namesFormat ? { format: recipe.seed.split(' ')[0] } : {};
  const result = await checked(bytes, options);
  const { report } = result;
  assert.deepEqual((await check(chunkedSource(bytes, [recipe.chunk]), { today: TODAY, ...options })).report, report);
  assert.doesNotMatch(
    JSON.stringify(report.findings.map(({ message, fix }) => [message, fix])),
    /undefined|NaN|\[object/,
  );
  for (const file of [...reportFiles(result), ...printoutFiles(result)]) await collect(file.open());
  for (const target of standardTargets(result)) {
    const [file] = (await convertChecked(result, target, {})).files;
    const output = await collect(file.open());
    if (target !== 'repaired') continue;
    const again = await checked(output, { format: report.format, specVersion: report.specVersion });
    // Repair adds a format's padding, and drops the blank lines that the HMDA platform counts as rows.
    const { records } = (result.format.fixedWidth?.padding || result.format.rewriter ? again.report : report).totals;
    assert.deepEqual(again.report.totals, { ...report.totals, records }, 'The repaired copy has other totals.');
    assert.ok(!again.tally.repairable, 'The repaired copy needs repair.');
  }
}
