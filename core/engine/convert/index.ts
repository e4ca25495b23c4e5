export { assertTarget, type Converted, convertChecked, standardTargets } from './convert.js';
