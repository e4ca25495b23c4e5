import type { SampleOptions } from '../../format/format.js';
import { RecordWriter } from '../../layout/writer.js';
import { ADDENDUM_LENGTH } from '../../payment/ach.js';
import { splitPieces } from '../../payment/pieces.js';
import { addBankingDays } from '../../values/banking-days.js';
import { FedfileError } from '../../values/errors.js';
import { MadeUp } from '../../values/made-up.js';
import { decimal, grouped } from '../../values/money.js';
import { addendum } from './records/addenda.js';
import { yymmdd } from './records/dates.js';
import { ctxEntry, entry, iatEntry } from './records/entries.js';
import { batchHeader, iatBatchHeader } from './records/envelope.js';
import { changeAddendum, returnAddendum } from './records/return-addenda.js';
import { layout } from './records/versions.js';
import { Assembler, type Draft, type Values } from './write/assembler.js';
import { IAT_IN_DOLLARS, iatAddenda } from './write/iat.js';

/** `most` keeps the totals and counts within their fields. */
const KINDS = {
  ppd: { entryClass: 'PPD', entryDescription: 'PAYROLL', most: 2_000_000 },
  ccd: { entryClass: 'CCD', entryDescription: 'VENDOR', most: 2_000_000 },
  ctx: { entryClass: 'CTX', entryDescription: 'VENDOR', most: 1_000_000 },
  iat: { entryClass: 'IAT', entryDescription: 'PENSION', most: 1_000_000 },
  debit: { entryClass: 'WEB', entryDescription: 'FEES', most: 2_000_000 },
  returns: { entryClass: 'PPD', entryDescription: 'PAYROLL', most: 900_000 },
  changes: { entryClass: 'COR', entryDescription: 'PAYROLL', most: 900_000 },
};
type Kind = keyof typeof KINDS;

export const SAMPLE_KINDS = Object.keys(KINDS) as [string, ...string[]];

const OUR_BANK = { name: 'SAMPLE BANK', routingNumber: '011000015' };
const OPERATOR = '021001208';
const COMPANY = {
  name: 'SAMPLE AGENCY',
  street: '1 MAIN ST',
  city: 'RICHMOND',
  state: 'VA',
  country: 'US',
  postalCode: '23219',
};
const RETURN_CODES = ['R02', 'R03', 'R04', 'R15', 'R16'];
const MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

function interchange(amount: number, index: number): string {
  const control = String(index + 1).padStart(9, '0');
  const parties = `ZZ*${'SAMPLE'.padEnd(15)}*ZZ*${'VENDOR'.padEnd(15)}`;
  const envelope = `ISA*00*${' '.repeat(10)}*00*${' '.repeat(10)}*${parties}*260101*0000*U*00401*${control}*0*P*>\\`;
  const segments = [
    'GS*RA*SAMPLE*VENDOR*20260101*0000*1*X*004010',
    'ST*820*0001',
    `BPR*C*${decimal(amount)}*C*ACH*CTX`,
    'SE*3*0001',
    'GE*1*1',
    `IEA*1*${control}`,
  ];
  return `${envelope}${segments.join('\\')}\\`;
}

function forward(kind: Kind, madeUp: MadeUp, index: number, items: number): [Draft, Draft[]] {
  const amount = madeUp.integer(1000, 450_000);
  const routingNumber = madeUp.routingNumber(index, items);
  const transactionCode = madeUp.pick([22, 22, 32]) + (kind === 'debit' ? 5 : 0);
  const account = { transactionCode, routingNumber, accountNumber: madeUp.accountNumber(), amount };
  const identificationNumber = `ID${index + 1}`;
  const texts = (text: string): Draft[] =>
    splitPieces(text, ADDENDUM_LENGTH).map((information) => [addendum, { addendaType: 5, information }]);
  if (kind === 'iat') {
    const receiver = {
      name: madeUp.person(),
      street: madeUp.street(),
      city: 'OTTAWA',
      state: 'ON',
      country: 'CA',
      postalCode: 'K1A0A1',
    };
    const banks = { originatingBank: OUR_BANK, receivingBank: { name: 'EXAMPLE BANK', routingNumber } };
    return [
      [iatEntry, account],
      iatAddenda({ type: 'PEN', amount, originator: COMPANY, receiver, ...banks, remittance: [] }),
    ];
  }
  if (kind === 'ctx') {
    return [
      [ctxEntry, { ...account, identificationNumber, payeeName: madeUp.company().slice(0, 16) }],
      texts(interchange(amount, index)),
    ];
  }
  const payeeName = (kind === 'ccd' ? madeUp.company() : madeUp.person()).slice(0, 22);
  return [
    [entry, { ...account, identificationNumber, payeeName }],
    texts(kind === 'ccd' ? `RMR*IV*${index + 1}**${decimal(amount)}\\` : ''),
  ];
}

/** What the receiving bank sends back for the entry at `index` of the `ppd` sample. */
function answer(kind: Kind, sent: Values, index: number): [Draft, Draft[]] {
  const originalTrace = OUR_BANK.routingNumber.slice(0, 8) + String(index + 1).padStart(7, '0');
  const original = { originalTrace, originalBank: String(sent.routingNumber).slice(0, 8) };
  const back = { ...sent, transactionCode: Number(sent.transactionCode) - 1, routingNumber: OUR_BANK.routingNumber };
  if (kind === 'returns') {
    const reasonCode = RETURN_CODES[index % RETURN_CODES.length];
    return [[entry, back], [[returnAddendum, { addendaType: 99, reasonCode, ...original }]]];
  }
  const change = { addendaType: 98, reasonCode: 'C01', correctedData: `${sent.accountNumber}01`, ...original };
  return [[entry, { ...back, amount: 0 }], [[changeAddendum, change]]];
}

/** Its time and modifier come from the seed, so that samples of different seeds can go to one gateway. */
export function* sample({ items, seed, today, ...options }: SampleOptions): Generator<Uint8Array> {
  const kind = options.kind as Kind;
  const { most, ...terms } = KINDS[kind];
  if (items > most) throw new FedfileError(`A NACHA sample of kind ${kind} holds ${grouped(most)} entries at most.`);
  const isAnswer = kind === 'returns' || kind === 'changes';
  const madeUp = new MadeUp(seed);
  const writer = new RecordWriter(layout.form);
  const file = new Assembler(writer, (record, values) => writer.write(record, { recordCode: record.code, ...values }));
  const [origin, destination] = isAnswer ? [OPERATOR, OUR_BANK.routingNumber] : [OUR_BANK.routingNumber, OPERATOR];
  file.start({
    destination: ` ${destination}`,
    origin: ` ${origin}`,
    creationDate: yymmdd(today),
    creationTime: (Math.floor(seed / 60) % 24) * 100 + (seed % 60),
    fileIdModifier:
      MODIFIERS[(SAMPLE_KINDS.indexOf(kind) + Math.floor(seed / 1440) * SAMPLE_KINDS.length) % MODIFIERS.length],
    destinationName: isAnswer ? OUR_BANK.name : 'ACH OPERATOR',
    originName: isAnswer ? 'ACH OPERATOR' : OUR_BANK.name,
  });
  const header = {
    ...terms,
    ...(kind === 'iat' ? IAT_IN_DOLLARS : { companyName: COMPANY.name }),
    serviceClass: kind === 'debit' ? 225 : 220,
    companyId: '1900000001',
    effectiveDate: yymmdd(addBankingDays(today, 1)),
    originatorStatus: 1,
  };
  let openBank = '';
  for (let index = 0; index < items; index++) {
    const [sent, addenda] = forward(kind, madeUp, index, items);
    const originatingBank = String(isAnswer ? sent[1].routingNumber : OUR_BANK.routingNumber).slice(0, 8);
    if (originatingBank !== openBank)
      file.batch([kind === 'iat' ? iatBatchHeader : batchHeader, { ...header, originatingBank }]);
    openBank = originatingBank;
    file.entry(...(isAnswer ? answer(kind, sent[1], index) : ([sent, addenda] as const)));
    if (writer.isFull) yield writer.take();
  }
  file.end();
  yield writer.take();
}
