export {
  assertTarget,
  type Converted,
  convertChecked,
  isPaymentTarget,
  sendableTargets,
  standardTargets,
} from './convert.js';
export { withTrialConversions } from './convertible.js';
export type { AlreadySent } from './payable.js';
