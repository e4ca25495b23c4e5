export { LARGEST_REPORT_BYTES, PAGE_BREAK, searchPattern, shownLine } from './text.js';
