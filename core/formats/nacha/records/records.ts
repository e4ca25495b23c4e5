import { cents, digits, filler, text } from '../../../layout/field.js';
import { record, revise } from '../../../layout/record.js';
import type { RecordForm } from '../../../read/record-form.js';

export const form: RecordForm = {
  length: 94,
  lineEnd: 'lf',
  otherLineEnds: 'fine',
  source: 'Nacha Operating Rules, ACH Record Format Specifications',
};

export const RECORDS_PER_BLOCK = 10;

// biome-ignore-start format: field tables keep their columns
export const fileHeader = record('1', 'File header', {
  recordCode: text(1, 1),
  priority: digits(2, 3),
  destination: text(4, 13),
  origin: text(14, 23),
  creationDate: digits(24, 29),
  creationTime: digits(30, 33),
  fileIdModifier: text(34, 34),
  recordSize: digits(35, 37),
  blockingFactor: digits(38, 39),
  formatCode: digits(40, 40),
  destinationName: text(41, 63),
  originName: text(64, 86),
  referenceCode: text(87, 94),
});

export const batchHeader = record('5', 'Batch header', {
  recordCode: text(1, 1),
  serviceClass: digits(2, 4),
  companyName: text(5, 20),
  discretionaryData: text(21, 40),
  companyId: text(41, 50),
  entryClass: text(51, 53),
  entryDescription: text(54, 63),
  descriptiveDate: text(64, 69),
  effectiveDate: digits(70, 75),
  settlementDate: filler(76, 78),
  originatorStatus: text(79, 79),
  originatingBank: digits(80, 87),
  batchNumber: digits(88, 94),
});

export const entry = record('6', 'Entry detail', {
  recordCode: text(1, 1),
  transactionCode: digits(2, 3),
  routingNumber: digits(4, 12),
  accountNumber: text(13, 29),
  amount: cents(30, 39),
  identificationNumber: text(40, 54),
  payeeName: text(55, 76),
  discretionaryData: text(77, 78),
  addendaIndicator: digits(79, 79),
  originatingBank: digits(80, 87),
  entryNumber: digits(88, 94),
});

export const ctxEntry = revise(entry, {
  addendaCount: digits(55, 58),
  payeeName: text(59, 74),
  reserved: filler(75, 76),
});

export const addendum = record('7', 'Addenda', {
  recordCode: text(1, 1),
  addendaType: digits(2, 3),
  information: text(4, 83),
  addendumNumber: digits(84, 87),
  entryNumber: digits(88, 94),
});

export const batchControl = record('8', 'Batch control', {
  recordCode: text(1, 1),
  serviceClass: digits(2, 4),
  entryAndAddendaCount: digits(5, 10),
  entryHash: digits(11, 20),
  totalDebit: cents(21, 32),
  totalCredit: cents(33, 44),
  companyId: text(45, 54),
  reserved: filler(55, 79),
  originatingBank: digits(80, 87),
  batchNumber: digits(88, 94),
});

export const fileControl = record('9', 'File control', {
  recordCode: text(1, 1),
  batchCount: digits(2, 7),
  blockCount: digits(8, 13),
  entryAndAddendaCount: digits(14, 21),
  entryHash: digits(22, 31),
  totalDebit: cents(32, 43),
  totalCredit: cents(44, 55),
  reserved: filler(56, 94),
});
// biome-ignore-end format: field tables keep their columns
