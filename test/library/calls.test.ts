import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterEach, expect, it, vi } from 'vitest';
import { convert, schemas, validate, validateTogether } from '../../index.js';

const GOOD = 'examples/payroll.spr';
afterEach(() => vi.restoreAllMocks());

it('warns of an unknown option, and goes on', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  await convert(GOOD, { to: 'csv', today: '2026-12-21', skipInvalid: true });
  expect(warn).not.toHaveBeenCalled();
  expect((await convert(GOOD, { to: 'csv', skip_invalid: true })).files).toHaveLength(1);
  await validate(GOOD, { to: 'csv' });
  expect(warn.mock.calls.map(([message]) => message)).toEqual([
    'convert has no option "skip_invalid", and ignores it. Did you mean "skipInvalid"?',
    'validate has no option "to", and ignores it.',
  ]);
});

it.each([
  [undefined, 'and is undefined'],
  [null, 'and is null'],
  [7, 'type number'],
  [{ path: GOOD }, 'type Object'],
  [new ArrayBuffer(4), 'Wrap it in a Uint8Array'],
  [new Blob(['secret']), 'blob.stream()'],
  [Promise.resolve(GOOD), 'Await it'],
  [() => 7, 'must return a stream of bytes'],
])('names the kind of an input that it cannot use (%#)', async (input, words) => {
  await expect(validate(input)).rejects.toThrow(words);
  await expect(convert(input, { to: 'csv' })).rejects.toThrow(words);
  await expect(validateTogether([input])).rejects.toThrow(words);
});

it('asks for the options of a conversion', async () => {
  await expect(convert(GOOD)).rejects.toThrow('The options of convert must be an object');
  await expect(convert(GOOD, {})).rejects.toThrow('needs the option "to"');
});

it.each(['report', 'notice', 'profile'])('exports the schema of a %s, as a value and as a file', (name) => {
  const path = createRequire(import.meta.url).resolve(`fedfile/schemas/${name}.schema.json`);
  expect(schemas[name]).toEqual(JSON.parse(readFileSync(path, 'utf8')));
});
