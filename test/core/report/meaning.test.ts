import { expect, test } from 'vitest';
import { nacha } from '../../../core/formats/nacha/index.js';
import { verdictMeaning } from '../../../core/report/meaning.js';
import { renderText } from '../../../core/report/text.js';
import { reportOf, sampleOf } from '../../support/check.js';

test('a rejection names who would reject the file, where the format says', () => {
  expect(verdictMeaning({ status: 'rejected' }, nacha)).toBe('A bank or ACH operator would reject the whole file.');
  expect(verdictMeaning({ status: 'rejected' })).toBe('The whole file would be rejected.');
});

test('the table of schedules has a column of ALCs only if the file names one', async () => {
  expect(renderText(await reportOf(await sampleOf('nacha')))).toMatch(/Schedule +Kind/);
  expect(renderText(await reportOf(await sampleOf('pam-spr')))).toMatch(/Schedule +ALC +Kind/);
});
