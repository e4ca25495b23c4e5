import { describe, expect, it } from 'vitest';
import { parseProfile } from '../../../../core/engine/profile/parse.js';
import { fsaPeanutDma } from '../../../../core/formats/fsa-peanut-dma/index.js';
import { reportOf, rulesOf, zeros } from '../../../support/check.js';
import { dmaFile, ELECTRONIC, header, lines, NAME, receipt, trailer } from '../../../support/peanut-dma.js';
import { itHoldsEveryRule, notCheckedIn } from '../../../support/rule-cases.js';

const GOOD = dmaFile();
const NAMELESS = { name: 'stdin' };
const inHeader = (name, good, bad) => [name, dmaFile(good), dmaFile(bad), NAMELESS];
const inElectronic = (name, good, bad) => inHeader(name, { ...ELECTRONIC, ...good }, { ...ELECTRONIC, ...bad });
const inReceipt = (name, good, bad) => [name, dmaFile({}, good), dmaFile({}, bad)];
const inTrailer = (name, bad) => [name, GOOD, lines(header(), receipt(), trailer(bad))];
/** No LSK, so that the total is the net. */
const weighing = (pounds, tons, totalTons = tons) => ({
  48: zeros(pounds, 8) + zeros(tons, 8) + zeros(0, 16) + zeros(pounds, 8) + zeros(totalTons, 8),
});

const CASES = [
  inHeader('character', { 50: '\xc9\x92\t' }, { 33: '\xc9' }),
  inReceipt('record-type', {}, { 13: 'X' }),
  inHeader('record-type', {}, { 13: 'H' }),
  inTrailer('record-type', { 13: 'TT' }),
  ['record-order', GOOD, lines(receipt(), trailer())],
  ['record-order', GOOD, lines(header(), receipt())],
  ['record-order', GOOD, lines(header({ 250: '0000' }), trailer({ 31: '0000' }))],
  ['record-order', GOOD, lines(receipt(), header(), trailer())],
  ['record-order', GOOD, lines(header(), header(), receipt(), trailer())],
  ['record-order', GOOD, lines(header(), trailer(), receipt())],
  ['record-order', GOOD, lines(header(), receipt(), trailer(), trailer())],
  ...[14, 30, 85, 241, 245, 254].map((at) => inHeader('space-fill', {}, { [at]: 'X' })),
  ...[14, 23, 30, 149, 256].map((at) => inReceipt('space-fill', {}, { [at]: 'X' })),
  ...[19, 30, 35, 256].map((at) => inTrailer('space-fill', { [at]: 'X' })),
  inReceipt('key', {}, { 1: 'VA' }),
  ['key', GOOD, lines(header({ 6: ' 4' }), receipt(), trailer())],
  ...[{ 1: '13' }, { 3: '803' }, { 6: '14' }, { 8: '40002' }].map((bad) => inReceipt('same-key', {}, bad)),
  inTrailer('same-key', { 8: '40002' }),
  ['same-key', GOOD, lines(header({ 6: '14' }), receipt(), trailer())],
  ['file-name', GOOD, dmaFile({ 8: '40002' })],
  ['file-name', GOOD, dmaFile(ELECTRONIC)],
  inHeader('sequence-number', { 6: '0550025' }, { 6: '0540025' }),
  inHeader('sequence-number', { 8: '49999' }, { 8: '40000' }),
  ['sequence-number', GOOD, lines(header({ 6: '05' }), receipt(), trailer())],

  inHeader('commodity', {}, { 31: 'CORN' }),
  ...['RUN', 'VAL', 'SPE', 'SPW'].map((type) => [
    'peanut-type',
    dmaFile({ 36: type }, { 96: '00000' }),
    dmaFile({ 36: 'SPA' }),
  ]),
  inHeader('warehouse-code', {}, { 39: ' 72070' }),
  ...[
    { 45: '2E' },
    { 45: '2X' },
    { 242: 'VCE' },
    { 246: '0001' },
    { 246: '0001', 250: '0000' },
    { 255: '1' },
    { 256: '1' },
    { 256: '2' },
  ].map((bad) => inHeader('paper-or-electronic', {}, bad)),
  ...[{ 45: '2P' }, { 242: 'VCP' }, { 250: '0001' }, { 255: ' ' }, { 255: '3' }, { 256: '3' }].map((bad) =>
    inElectronic('paper-or-electronic', {}, bad),
  ),
  inHeader('producer-name', {}, { 47: ' '.repeat(33) }),
  inHeader('payment-type', { 80: '2' }, { 80: '3' }),
  inElectronic('payment-type', { 80: '2', 255: '2' }, { 80: '2' }),
  inHeader('license-type', { 81: 'NL' }, { 81: 'XX' }),
  inHeader('license-type', { 81: 'TX' }, { 81: 'tx' }),
  inHeader('inspection-state', { 83: '48' }, { 83: 'TX' }),
  inHeader('inspection-state', {}, { 83: '00' }),
  inHeader('file-prefix', { 1: '13806', 242: 'SEP' }, { 242: 'ABP' }),
  inHeader('file-prefix', { 1: '48830', 242: 'SWP' }, { 242: 'VCX' }),
  inHeader('service-county', {}, { 242: 'SEP' }),
  inHeader('service-county', {}, { 3: '803' }),
  ['service-county', GOOD, lines(header({ 1: '13' }), receipt(), trailer())],
  inHeader('receipt-count', {}, { 250: '0002' }),
  inHeader('receipt-count', {}, { 250: '0000' }),
  inElectronic('receipt-count', {}, { 246: '0002' }),
  inTrailer('receipt-count', { 31: '0003' }),
  inTrailer('receipt-count', { 31: '   1' }),
  ['receipt-count', dmaFile({}, {}, {}), lines(header({ 250: '0002' }), receipt(), trailer({ 31: '0002' }))],
  inTrailer('trailer-code', { 14: ' ' }),
  inTrailer('trailer-code', { 15: '0001' }),

  inReceipt('receipt-number', {}, { 15: 'A0076362' }),
  ['duplicate-receipt', dmaFile({}, {}, {}), dmaFile({}, {}, {}, { 15: '00076362' })],
  inReceipt('date', { 31: '20040229' }, { 31: '20050229' }),
  inReceipt('date', { 39: '20041231' }, { 39: '09132004' }),
  inReceipt('date', {}, { 39: '10121012' }),
  inReceipt('segregation', { 47: '3' }, { 47: '4' }),
  ...[48, 56, 64, 72, 80, 88].map((at) => inReceipt('weight', {}, { [at]: ' ' })),
  inReceipt('tons', weighing(2510, 126), weighing(2510, 125, 126)),
  inReceipt('tons', weighing(2509, 125), weighing(2509, 125, 126)),
  inReceipt('tons', weighing(2010, 101), { 72: '00000026' }),
  inReceipt('tons', {}, { 48: '00002600' }),
  inReceipt('total-pounds warning', {}, { 80: '00003001' }),
  ...[96, 101, 105, 110, 115, 120, 125, 130, 135].map((at) => inReceipt('grade', {}, { [at]: '.' })),
  inReceipt('grade', { 105: '10000' }, { 105: '10001' }),
  inReceipt('grade-total warning', { 115: '07000' }, { 115: '07100' }),
  ['elk', dmaFile({ 36: 'RUN' }, { 96: '00000' }), dmaFile({ 36: 'RUN' })],
  inReceipt('rmd', { 140: '0100' }, { 140: '0101' }),
  inReceipt('rmd', { 140: '0000' }, { 140: '    ' }),
  inReceipt('receiving-charges', { 144: '0000' }, { 144: '9.75' }),
  inReceipt('receiving-charges', { 148: 'N' }, { 148: ' ' }),
];

const NEVER_RUN_HERE = [
  'bundling',
  'electronic-receipts',
  'receipt-pledged',
  'sequence-gap',
  'sequence-shared',
  'sequence-used',
];

describe('fsa-peanut-dma rules', () => {
  itHoldsEveryRule(fsaPeanutDma, 'dma', CASES, NEVER_RUN_HERE, { name: NAME });

  it.each(['input', 'vcp40001.dat', 'VCP40001.dat', 'VCP40001.TXT', 'VCP40001', 'VCP40001 (1).DAT'])(
    'refuses the name %s',
    async (name) => {
      expect((await reportOf(GOOD, { name })).findings).toMatchObject([
        { rule: 'dma/file-name', found: name, fix: expect.stringContaining(NAME) },
      ]);
    },
  );

  it('judges the name without its folders', async () => {
    expect(rulesOf(await reportOf(GOOD, { name: `october/${NAME}` }))).toEqual([]);
  });

  it('lists the edits that it cannot run on a file with no name', async () => {
    const report = await reportOf(dmaFile({ ...ELECTRONIC, 8: '40002' }), NAMELESS);
    expect(notCheckedIn(report)).toEqual([...NEVER_RUN_HERE, 'file-name'].sort().map((rule) => `dma/${rule}`));
  });

  it('puts the finding on the one field that disagrees with the rest', async () => {
    expect((await reportOf(dmaFile({ 45: '2E' }), { name: NAME })).findings).toMatchObject([{ start: 45, end: 46 }]);
  });

  it('takes more entities from the profile, and keeps the three', async () => {
    const entities = { AB: { name: 'Example Growers', state: '01', county: '801' } };
    const profile = await parseProfile({ peanutDma: { entities } });
    expect(rulesOf(await reportOf(dmaFile({ 1: '01801', 242: 'ABP' }), { name: 'ABP40001.DAT', profile }))).toEqual([]);
    expect(rulesOf(await reportOf(GOOD, { name: NAME, profile }))).toEqual([]);
    await expect(parseProfile({ peanutDma: { entities: { ABP: entities.AB } } })).rejects.toThrow('first two capitals');
  });

  it('names two joined files as such', async () => {
    expect(rulesOf(await reportOf(GOOD + GOOD, { name: NAME }))).toEqual(['read/joined-files']);
  });
});
