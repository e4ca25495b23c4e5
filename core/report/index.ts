export { type FindingGroup, groupFindings, placeInWords, tablesOf, totalsInWords, VERDICT_MEANING } from './outline.js';
export { type Paint, renderText, type TextStyle } from './text.js';
