import { STATUS_COLUMNS } from '../../../format/worksheet/status.js';
import type { Column } from '../../../read/worksheet/columns.js';
import { payeeColumns } from '../../farm-kit/payee.js';

// biome-ignore format: a table
export const columns = [
  { name: 'county', required: true, meaning: 'The five-digit state and county code, such as 13253.' },
  { name: 'producer', required: true, aliases: ['producer_name'], meaning: "The historic peanut producer's name." },
  { name: 'tin', required: true, sensitive: true, aliases: ['producer_id'], meaning: "The producer's ID number." },
  { name: 'farm', required: true, aliases: ['farm_number'], meaning: 'The farm number.' },
  { name: 'acres', required: true, meaning: "The producer's average acreage on the farm." },
  { name: 'yield', required: true, meaning: 'The average yield, in pounds per acre.' },
  { name: 'cycle', required: true, meaning: 'The payment cycle: first, second or final.' },
  { name: 'ccc531_approved', required: true, aliases: ['ccc531'], meaning: 'Y if the CCC-531 is approved. Empty means N.' },
  { name: 'flags', required: true, meaning: 'The flags of the name and address file, with semicolons between them. May be empty.' },
  { name: 'paid_before', required: true, meaning: "Dollars paid on this farm in earlier cycles. A producer's rows are added up. Empty means none." },
  { name: 'members', meaning: "A joint operation's members and percentages, such as A EXAMPLE 60; B EXAMPLE 40." },
  ...payeeColumns('', "The producer's"),
  { name: 'joint_payee', meaning: 'The name that goes on the check beside the producer.' },
  { name: 'assignee', aliases: ['assignee_name'], meaning: 'The name of whoever the payment is assigned to.' },
  { name: 'assignee_tin', sensitive: true, meaning: "The assignee's ID number." },
  { name: 'assignment_amount', meaning: 'The most dollars of this county and cycle that go to the assignee. Empty means all.' },
  ...payeeColumns('assignee_', "The assignee's"),
  STATUS_COLUMNS.status,
  STATUS_COLUMNS.heldBecause,
] as const satisfies readonly Column[];

export type ColumnName = (typeof columns)[number]['name'];
