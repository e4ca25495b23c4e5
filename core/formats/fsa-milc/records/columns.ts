import { STATUS_COLUMNS } from '../../../format/worksheet/status.js';
import type { Column } from '../../../read/worksheet/columns.js';
import { payeeColumns } from '../../farm-kit/payee.js';

// biome-ignore format: a table
export const columns = [
  { name: 'contract', required: true, aliases: ['contract_number', 'milc_number'], meaning: 'The MILC number.' },
  { name: 'operation', required: true, aliases: ['dairy_operation'], meaning: 'The name of the dairy operation (CCC-580, block 1A).' },
  { name: 'contract_start', required: true, aliases: ['contract_start_date'], meaning: 'The day that the contract period starts (block 5).' },
  { name: 'approval_date', required: true, meaning: 'The day that the contract was approved (block 13C).' },
  { name: 'transition', required: true, meaning: 'Y if the operation elects the transition payment, else N (block 15).' },
  { name: 'month', required: true, meaning: 'The month of production, such as 2002-01.' },
  { name: 'pounds', required: true, aliases: ['production'], meaning: "The whole operation's production in that month, repeated on each producer's row." },
  { name: 'evidence_date', required: true, meaning: 'The day that the production evidence was received.' },
  { name: 'producer', required: true, aliases: ['producer_name'], meaning: "The producer's name. A contract's first producer is its contact." },
  { name: 'tin', required: true, sensitive: true, aliases: ['producer_id'], meaning: "The producer's ID number." },
  { name: 'share', required: true, meaning: "The producer's percentage of that month, such as 50.01." },
  { name: 'refused', required: true, meaning: 'Y if the producer refuses payment. Empty means N.' },
  { name: 'paid_02urgent', required: true, meaning: "Dollars paid to the producer under accounting code 02URGENT, on one of the payment's rows or spread over them. Empty means none." },
  { name: 'start_month', meaning: 'The elected first month of a fiscal year (block 18), such as 2003-02. A bare number from 1 to 12 is a month of FY2003, and 00 means none.' },
  { name: 'farm', aliases: ['farm_number'], meaning: 'The farm number (block 1B).' },
  { name: 'county', meaning: 'The five-digit state and county code, for a gateway where two offices use the same contract numbers.' },
  ...payeeColumns('', "The producer's"),
  STATUS_COLUMNS.status,
  STATUS_COLUMNS.heldBecause,
] as const satisfies readonly Column[];

export type ColumnName = (typeof columns)[number]['name'];
