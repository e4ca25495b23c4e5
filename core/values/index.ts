export { addDays, type IsoDate, isIsoDate, localDate } from './dates.js';
export { FedfileError } from './errors.js';
export { inertJson } from './inert.js';
export { dollars, grouped, parseDecimal } from './money.js';
export { capitalized, counted, listed, printable } from './words.js';
