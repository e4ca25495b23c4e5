export { CONTENT_TYPES } from './content-types.js';
export { html, Markup } from './markup.js';
export { isQuantityColumn, tableLines } from './table.js';
