export { CONTENT_TYPES } from './content-types.js';
export { html } from './markup.js';
export { isQuantityColumn, tableLines } from './table.js';
