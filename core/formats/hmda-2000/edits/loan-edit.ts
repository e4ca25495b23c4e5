import { type Edit, edit as rowEdit } from '../../../format/delimited/edits.js';
import type { Loan } from '../records/loan.js';
import type { Geography } from '../reference/geography.js';

export type LoanEdit = Edit<Loan, Geography>;

export const edit = rowEdit<Loan, Geography>;
