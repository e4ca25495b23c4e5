import { maskedTins } from '../../../findings/mask.js';
import type { ReportTable } from '../../../findings/report.js';
import { decimal, grouped } from '../../../values/money.js';
import type { Application } from '../check/header-checker.js';
import type { Weight } from '../check/receipt-checker.js';
import { NOTICE } from '../rules.js';

/** The parts of the report that make it the county office's notice of errors to the association. */

export const PAYMENT_TYPES: Readonly<Record<string, string>> = { 1: 'loan', 2: 'LDP' };

/** They hold whatever the verdict is, since the gateway's ledger may yet change it. */
export function remarksOn(application: Application | undefined): string[] {
  const entity = application?.entity;
  return [
    ...(entity ? [`To: ${entity.name} (${entity.state}-${entity.county})`] : []),
    `This is the result of validating your pre-processed peanut file under ${NOTICE}.`,
    'If the file is rejected, correct each error marked "reject" and send it again. A warning asks only for a look.',
    'Record 1 is the header. The dollar amount is that of the receiving charges, not of the loan or LDP.',
  ];
}

export function applicationTable({ values, medium }: Application): ReportTable {
  const rows = [
    ['Producer', maskedTins(values.producerName)],
    ['Application for', PAYMENT_TYPES[values.paymentType] ?? ''],
    ['Crop year', values.cropYear],
    ['Sequence number', values.sequenceNumber],
    ['Warehouse', values.warehouseCode],
    ['Peanut type', values.peanutType],
    ['Receipts', medium ?? ''],
  ];
  return { title: 'Application', columns: ['Entry', 'Value'], rows: rows.filter(([, value]) => value !== '') };
}

export function weightTable(weights: readonly Weight[]): ReportTable {
  const rows = weights.map(({ title, pounds, tons }) => [
    title,
    grouped(pounds.total),
    decimal(tons.total).replace(/^\d+/, grouped),
  ]);
  return { title: 'Weights', columns: ['Weight', 'Pounds', 'Tons'], rows };
}

/** An association knows a receipt by its number, not by its place in the file. */
export function faultyReceiptTable(rows: string[][]): ReportTable {
  return { title: 'Receipts with findings', columns: ['Record', 'Receipt'], rows };
}
