import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { registry } from '../../core/engine/known-formats.js';
import { noticeSchema, reportSchema } from '../../scripts/generate/schemas.js';
import { reportOf, sampleOf } from '../support/check.js';
import { useGateway } from '../support/gateway.js';

const ajv = new Ajv({ allowUnionTypes: true, validateFormats: false });
const published = Object.fromEntries(
  ['report', 'notice', 'profile'].map((name) => [
    name,
    ajv.compile(JSON.parse(readFileSync(`schemas/${name}.schema.json`, 'utf8'))),
  ]),
);
const examples = readdirSync('examples', { recursive: true }).filter((path) => /\.\w+$/.test(path));

/** Parsing drops any field that the schema does not name, so equality shows that none is undocumented. */
function expectToFit(name, schema, value) {
  const json = JSON.parse(JSON.stringify(value));
  expect(published[name](json) ? [] : published[name].errors).toEqual([]);
  expect(schema.parse(json)).toEqual(json);
}

describe('the report schema', () => {
  it.each(examples)('fits the report on examples/%s', async (path) => {
    expectToFit('report', reportSchema, await reportOf(readFileSync(join('examples', path))));
  });

  it.each(registry.map(({ id }) => id))('fits the report on a damaged %s file', async (id) => {
    const file = await sampleOf(id);
    const report = await reportOf(file.fill('X', file.length >> 1, (file.length >> 1) + 30).subarray(0, -40), {
      format: id,
    });
    expect(report.findings).not.toEqual([]);
    expectToFit('report', reportSchema, report);
  });

  it('refuses what is no report', () => {
    expect(published.report({ schemaVersion: 1, status: 'fine' })).toBe(false);
  });
});

describe('the notice schema', () => {
  const site = useGateway({ profile: { senders: { a: { conversions: ['nacha'] } } } });

  it('fits every notice, and the report schema fits latest.json', async () => {
    const first = await site.submit('a/pay.spr', await sampleOf('pam-spr'));
    const second = await site.submit('a/pay.spr', await sampleOf('pam-spr', { items: 2 }));
    const junk = await site.submit('a/junk.txt', 'junk');
    await site.withdraw(second.id);
    await Promise.all([
      site.notice(first.id, { event: 'superseded' }),
      site.notice(second.id, { event: 'withdrawn' }),
      site.notice(junk.id),
    ]);
    for (const notice of site.notices) expectToFit('notice', noticeSchema, notice);
    expectToFit('report', reportSchema, await site.latest('a/pay.spr'));
  });
});

it('the profile schema fits the example profiles, and refuses a misspelt setting', () => {
  const profiles = examples
    .filter((path) => path.endsWith('profile.json'))
    .map((path) => JSON.parse(readFileSync(join('examples', path), 'utf8')));
  expect([...profiles, { alks: {} }].map((profile) => published.profile(profile))).toEqual([true, true, false]);
});
