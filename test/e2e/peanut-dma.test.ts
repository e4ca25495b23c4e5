import { describe, expect, it } from 'vitest';
import { rulesOf, sampleOf, zeros } from '../support/check.js';
import { useGateway } from '../support/gateway.js';
import { dmaFile, ELECTRONIC } from '../support/peanut-dma.js';

const site = useGateway();

/** Each test has a crop year of its own, and so a sequence of its own. */
function send(year, place, receipt, changes = {}) {
  const sequence = year[1] + zeros(place, 4);
  const file = dmaFile({ 6: year + sequence, ...changes }, { 15: zeros(receipt, 8) });
  return site.submit(`dma/${changes[242] ?? 'VCP'}${sequence}.DAT`, file);
}

describe('a peanut DMA file in the gateway', () => {
  it('is rejected for a sequence number that its prefix has used, and warned of one that its entity has', async () => {
    expect(rulesOf((await send('05', 1, 1)).report)).toEqual([]);
    const other = await send('05', 1, 2, ELECTRONIC);
    expect([other.status, rulesOf(other.report)]).toEqual(['accepted', ['dma/sequence-shared']]);
    const again = await site.submit(
      'another/VCE50001.DAT',
      dmaFile({ 6: '0550001', ...ELECTRONIC }, { 15: zeros(4, 8) }),
    );
    expect([again.status, rulesOf(again.report)]).toEqual(['rejected', ['dma/sequence-used']]);
    expect(rulesOf((await send('05', 1, 3, { 1: '13806', 242: 'SEP' })).report)).toEqual([]);
  });

  it('gets a warning for a gap in its sequence', async () => {
    await send('06', 1, 1);
    expect(rulesOf((await send('06', 2, 2, ELECTRONIC)).report)).toEqual([]);
    const gap = await send('06', 4, 3);
    expect([gap.status, rulesOf(gap.report)]).toEqual(['accepted', ['dma/sequence-gap']]);
  });

  it('gets a warning that names the submission which pledged a receipt first', async () => {
    const first = await send('07', 1, 1);
    const { status, report } = await send('07', 2, 1);
    expect([status, rulesOf(report)]).toEqual(['accepted', ['dma/receipt-pledged']]);
    expect(report.findings[0].message).toContain(first.id);
  });

  it('claims nothing when it is rejected, and gets its notice of errors', async () => {
    const faulty = await send('08', 1, 1, { 81: 'XX' });
    const notice = (await site.result(faulty.id, 'report.txt')).toString();
    expect(notice).toMatch(/REJECTED.*To: V-C Peanut DMA LCC.*License type XX/s);
    expect(rulesOf((await send('08', 1, 1)).report)).toEqual([]);
  });

  it('may hold more receipts than one transaction of the ledger', async () => {
    const { status, report } = await site.submit('dma/VCP40001.DAT', await sampleOf('fsa-peanut-dma', { items: 250 }));
    expect([status, report.findings]).toEqual(['accepted', []]);
  });
});
