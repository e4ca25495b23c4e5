export type {
  Finding,
  NotChecked,
  PaymentTotals,
  Reconciliation,
  Report,
  ReportTable,
  ScheduleTotals,
  Status,
  Totals,
} from './report.js';
export type { Effect, Rule } from './rule.js';
export { agreeingVariants } from './variants.js';
