import { readdirSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseProfile } from '../../core/engine/profile/parse.js';
import { allRules } from '../../core/engine/rules.js';
import { loadSite } from '../../disk/profile-file.js';
import { FUNCTIONS, PROFILE_VARIABLE } from '../../functions/resources.js';
import { bundleSite } from '../../infra/site.js';
import { folderWith } from './folders.js';
import { synth } from './synth.js';

async function textOf(source) {
  let text = '';
  for await (const chunk of source.open()) text += Buffer.from(chunk);
  return text;
}

describe('a deployed profile', () => {
  // Far more than the 4 KB that a function's environment holds.
  const alcs = Object.fromEntries(Array.from({ length: 2000 }, (_, n) => [10_000_000 + n, { gwaReporter: true }]));
  const tables = { msa: '../outside/table.csv', panel: 'año 2000/table.csv' };
  const folder = folderWith({
    'site/profile.json': Buffer.from(`\uFEFF${JSON.stringify({ alcs, tables })}`, 'utf16le'),
    'outside/table.csv': 'msa\n0040\n',
    'site/año 2000/table.csv': 'respondent\n1\n',
  });
  const { functions, codeOf } = synth({ profile: join(folder, 'site/profile.json') });

  it.each(Object.entries(FUNCTIONS))('reaches %s with its tables, if it reads one', async (id, { readsProfile }) => {
    const { Variables } = functions[id].Environment;
    expect(JSON.stringify(Variables).length).toBeLessThan(1024);
    if (!readsProfile) {
      expect([Variables[PROFILE_VARIABLE], readdirSync(codeOf(id))]).toEqual([undefined, ['index.mjs']]);
      return;
    }
    const site = await loadSite(join(codeOf(id), Variables[PROFILE_VARIABLE]));
    expect(site.profile.alcs).toEqual(alcs);
    expect(await textOf(site.tables.msa)).toBe('msa\n0040\n');
    expect(await textOf(site.tables.panel)).toBe('respondent\n1\n');
  });

  it('is readable by the user that Lambda runs as, though its files were private', () => {
    const files = readdirSync(codeOf('validate'), { recursive: true })
      .map((name) => statSync(join(codeOf('validate'), name)))
      .filter((stats) => stats.isFile());
    expect(files.map(({ mode }) => mode & 0o004)).toEqual([4, 4, 4, 4]);
  });

  it('is deployed again when a table changes, and not otherwise', () => {
    const codeWith = (rows) => {
      const profile = { tables: { msa: join(folderWith({ 'msa.csv': rows }), 'msa.csv') } };
      return synth({ profile }).functions.validate.Code.S3Key;
    };
    const first = codeWith('0040\n');
    expect([codeWith('0040\n') === first, codeWith('0060\n') === first]).toEqual([true, false]);
  });
});

describe('a bad profile stops the deployment', () => {
  it.each([
    { emials: [] },
    { alcs: { 123: {} } },
    { profileVersion: 2 },
    { lowerToWarning: ['no/such-rule'] },
    { lowerToWarning: [allRules().find((rule) => rule.firm).id] },
    [],
  ])('with the words of the command line: %j', async (profile) => {
    const refusal = await parseProfile(profile).catch((error) => error);
    expect(refusal.name).toBe('FedfileError');
    expect(() => bundleSite(profile)).toThrow(refusal.message);
  });

  const folder = folderWith({ 'cut.json': '{"emails": [', 'huge.csv': '' });
  truncateSync(join(folder, 'huge.csv'), 241 * 2 ** 20);

  it.each([
    ['a missing file', join(folder, 'none.json'), /none\.json: there is no such file/],
    ['a folder', folder, /it is a folder/],
    ['no JSON', join(folder, 'cut.json'), /cut\.json is not JSON/],
    ['a missing table', { tables: { msa: join(folder, 'none.csv') } }, /none\.csv: there is no such file/],
    ['a folder for a table', { tables: { msa: folder } }, /it is a folder/],
    ['tables too large for Lambda', { tables: { msa: join(folder, 'huge.csv') } }, /take 241 MiB/],
  ])('%s', (_name, profile, cause) => {
    expect(() => bundleSite(profile)).toThrow(cause);
  });
});
