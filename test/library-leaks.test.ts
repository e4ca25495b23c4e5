import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert, formats, validate, validateTogether } from '../index.js';
import { sampleOf } from './support/check.js';
import { dmaFile } from './support/peanut-dma.js';

const bytes = await sampleOf('pam-spr');
const CALLS = [
  (text) => validate(text),
  (text) => validateTogether([text]),
  (text) => convert(text, { to: 'csv' }),
  (text) => convert(bytes, { to: 'pam-spr', alreadySent: text }),
  (text) => validate(bytes, { profile: text }),
  (text) => validate(bytes, { tables: { routing: text } }),
];

test.each(formats().map(({ id }) => id))("%s: a file's text in place of its path is not quoted", async (id) => {
  const property = fc.asyncProperty(
    fc.nat(99),
    fc.constantFrom(...CALLS),
    fc.boolean(),
    async (seed, call, isOneLine) => {
      const whole = (await sampleOf(id, { seed, items: 2 })).toString();
      const text = isOneLine ? whole.trimEnd().split(/\r?\n/).slice(0, 2).at(-1) : whole;
      const error = await call(text).catch((thrown) => thrown);
      expect(error).toMatchObject({
        name: 'FedfileError',
        message: expect.stringContaining("look like a file's text"),
      });
      expect(inspect(error)).not.toContain(text.slice(0, 20));
    },
  );
  await fc.assert(property, { seed: 440, numRuns: 12 });
});

test('a payment file given as the profile is not quoted', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'fedfile-'));
  await writeFile(join(folder, 'profile.json'), 'x987654321,SAM SAMPLE');
  const error = await validate(bytes, { profile: join(folder, 'profile.json') }).catch((thrown) => thrown);
  await rm(folder, { recursive: true });
  expect(error.message).toMatch(/is not JSON: Unexpected token 'x'$/);
});

test('bytes have no name to edit, unless they are given one', async () => {
  const file = Buffer.from(dmaFile());
  const reports = [await validate(file), ...(await validateTogether([file])), await validate(file, { name: 'input' })];
  expect(reports.map(({ status }) => status)).toEqual(['accepted', 'accepted', 'rejected']);
});
