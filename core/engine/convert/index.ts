export {
  assertTarget,
  type Converted,
  convertChecked,
  isPaymentTarget,
  resultNames,
  sendableTargets,
  standardTargets,
} from './convert.js';
export { withTrialConversions } from './convertible.js';
export type { AlreadySent } from './payable.js';
