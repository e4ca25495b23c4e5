import { expect, it } from 'vitest';
import * as library from '../../index.js';
import { pinned, surface } from './surface.js';

const [now, promised] = [new Set(surface()), new Set(pinned())];

it('no released export, flag, field or rule id has disappeared', () => {
  expect([...promised].filter((name) => !now.has(name))).toEqual([]);
});

it('every new one has been pinned with `npm run generate`', () => {
  expect([...now].filter((name) => !promised.has(name))).toEqual([]);
});

it('the library exports its functions and schemas, and nothing else', () => {
  expect(Object.keys(library).sort()).toEqual(['convert', 'formats', 'schemas', 'validate', 'validateTogether']);
});
