import { Office } from '../../cli/history/office.js';
import { refund } from '../../core/engine/history/index.js';
import { collect } from '../../core/read/source.js';
import * as client from '../../functions/client/index.js';
import { BLAIR, peanuts } from '../core/formats/farm-kit/support.js';
import { achRow, sheet, TO_SPR } from '../support/convert.js';

export const PROFILE = {
  profileVersion: 1,
  convert: TO_SPR,
  senders: { clerk: { conversions: ['pam-spr'] }, office: { conversions: ['pam-spr'] } },
};

export const paying = (...amounts) => sheet(...amounts.map((amount) => achRow({ amount })));
export const OTHER_FARM = { ...BLAIR, farm: '102', account_number: '777' };

/** Leaves digests and their records, made files, cautions, a journal of files, and history entries of version 2. */
export async function secondScenario(gateway, send) {
  await send('clerk/first.csv', paying(10, 11));
  await send('clerk/more.csv', paying(10, 11, 12));
  await send('clerk/changed.csv', paying(20));
  await send('clerk/changed.csv', paying(21));

  const office = new Office(gateway, client);
  await office.sent({ submissionId: (await send('office/paid.csv', peanuts({}))).id });
  await send('office/overpaid.csv', peanuts({ acres: '60' }));
  await office.change({ ids: ['DCP-3-1'] }, (history, today) => refund(history, 'DCP-3-1', 100_000, today));
  const { id } = await send('office/other.csv', peanuts(OTHER_FARM));
  await send('office/other.spr', await collect(client.downloadResult(gateway, id, 'payments.spr')));
}
