import { expect, test } from 'vitest';
import { formatById } from '../../../../core/engine/known-formats.js';
import { reportOf, rulesOf, sampleOf, zeros } from '../../../support/check.js';
import * as r from '../../../support/sps-440.js';

const { fixedWidth, sampleKinds } = formatById('sps-440');

function recounted(file, version = '4.1.1') {
  const bytes = Buffer.from(file, 'latin1');
  const identify = fixedWidth.layouts.find((layout) => layout.version === version).identifier();
  const recount = fixedWidth.recounter(version);
  for (let at = 0; at < bytes.length; at += 440) recount(identify(bytes, at), bytes.subarray(at, at + 440));
  return bytes.toString('latin1');
}

test.each(sampleKinds)('a good %s schedule stays as it is', async (kind) => {
  const file = (await sampleOf('sps-440', { kind })).toString('latin1');
  expect(recounted(file)).toBe(file);
});

test('after a payment is taken out, the numbers and the TAS-BETC totals are right again', async () => {
  const payment = (number, main) =>
    [r.ach({ 3: zeros(number, 6) }), r.tas('07', number, [r.account(10000, main)])].flat();
  const totals = r.tas('10', 3, [r.account(10000, 1111), r.account(20000, 2222)]);
  expect(recounted(r.file440(r.header('AV'), payment(2, 2222), payment(3, 2222), totals))).toBe(
    r.file440(r.header('AV'), payment(1, 2222), payment(2, 2222), r.tas('10', 2, [r.account(20000, 2222)])),
  );
});

test("after payments are changed, version 4's control record and trailer are right again", async () => {
  const files = [
    r.file440(r.header('AV'), r.ach({ 47: zeros(5, 10) }), r.ach({ 218: '12X5555' }), r.control(), r.trailer()),
    r.file440(r.header('D'), r.wireHeader(), r.wire(), r.wire(), r.wireControl(), r.trailer()),
    r.file440(r.summary({ count: 7, cents: 70 }).slice(0, 4), r.summaryControl()),
  ];
  for (const file of files) {
    expect((await reportOf(file, { specVersion: '4' })).status).toBe('rejected');
    expect(rulesOf(await reportOf(recounted(file, '4'), { specVersion: '4' }))).toEqual([]);
  }
});
