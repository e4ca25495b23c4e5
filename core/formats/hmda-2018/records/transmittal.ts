import { ANY_TEXT, INTEGER } from './kinds.js';
import { layout } from './layout.js';

export const AGENCIES = { 1: 'OCC', 2: 'FRS', 3: 'FDIC', 5: 'NCUA', 7: 'HUD', 9: 'CFPB' };

/** Filing Instructions Guide, Table 1. */
// biome-ignore format: a table
export const transmittal = layout('transmittal', {
  recordId:        [1, 'Record Identifier', INTEGER],
  institutionName: [2, 'Financial Institution Name', ANY_TEXT],
  calendarYear:    [3, 'Calendar Year', INTEGER],
  calendarQuarter: [4, 'Calendar Quarter', INTEGER],
  contactName:     [5, "Contact Person's Name", ANY_TEXT],
  contactPhone:    [6, "Contact Person's Telephone Number", ANY_TEXT],
  contactEmail:    [7, "Contact Person's E-mail Address", ANY_TEXT],
  contactStreet:   [8, "Contact Person's Office Street Address", ANY_TEXT],
  contactCity:     [9, "Contact Person's Office City", ANY_TEXT],
  contactState:    [10, "Contact Person's Office State", ANY_TEXT],
  contactZip:      [11, "Contact Person's Office ZIP Code", ANY_TEXT],
  federalAgency:   [12, 'Federal Agency', INTEGER, AGENCIES],
  totalEntries:    [13, 'Total Number of Entries', INTEGER],
  taxId:           [14, 'Federal Taxpayer Identification Number', ANY_TEXT],
  institutionLei:  [15, 'Legal Entity Identifier', ANY_TEXT],
});
