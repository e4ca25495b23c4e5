export { excerptMarkup } from './html/findings.js';
export { reconciliationInWords, verdictMeaning } from './meaning.js';
export { type FindingGroup, groupFindings, placeInWords, tablesOf, totalsInWords } from './outline.js';
export { type Paint, renderText, type TextStyle } from './text.js';
