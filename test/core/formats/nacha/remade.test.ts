import { expect, test } from 'vitest';
import { converted, sampleOf } from '../../../support/check.js';

const BANKS = { origin: '011000015', destination: '021001208' };
const linesOf = (file) => String(file).split('\n');

test.each(['ppd', 'ccd', 'ctx'])('a %s file that is made again keeps its batch and its entries', async (kind) => {
  const file = await sampleOf('nacha', { items: 4, kind });
  const again = await converted(file, 'nacha', { today: '2026-12-22' }, BANKS);
  expect(linesOf(again).slice(1)).toEqual(linesOf(file).slice(1));
});

test('what the user gives takes the place of what the batch had', async () => {
  const asked = { ...BANKS, companyName: 'OTHER', paymentDate: '2026-12-23' };
  const [, header] = linesOf(await converted(await sampleOf('nacha', { items: 2 }), 'nacha', {}, asked));
  expect([header.slice(4, 9), header.slice(40, 50), header.slice(69, 75)]).toEqual(['OTHER', '1900000001', '261223']);
});
