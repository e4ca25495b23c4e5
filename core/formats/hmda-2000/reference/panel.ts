import type { ReferenceRow, ReferenceTable } from '../../../format/worksheet/reference-table.js';
import { oneOf, wholeNumber } from '../../../read/worksheet/cells.js';
import type { CellParser } from '../../../read/worksheet/parsed.js';
import { AGENCY_CODES, isAgency, isRespondentId, RESPONDENT_ID_FORM, respondentKey } from '../records/identity.js';

const KINDS = ['depository', 'subsidiary', 'nondepository'] as const;

/** What the panel knows of a respondent. */
export interface Lender {
  /** A `subsidiary` is a mortgage banking subsidiary, and is no depository either. */
  readonly kind: (typeof KINDS)[number];
  /** In thousands of dollars. */
  readonly assets?: number;
  readonly msas?: ReadonlySet<number>;
}

/** By the respondent's key. */
export type Panel = ReadonlyMap<string, Lender>;

export const RESPONDENT_COLUMNS = [
  { name: 'respondent', aliases: ['respondent id'], required: true, meaning: 'The respondent identifier.' },
  { name: 'agency', aliases: ['agency code'], required: true, meaning: 'The agency code.' },
] as const;

const PANEL_TABLE = [
  ...RESPONDENT_COLUMNS,
  { name: 'kind', required: true, meaning: 'depository, subsidiary or nondepository.' },
  { name: 'assets', meaning: 'In thousands of dollars.' },
  { name: 'msas', aliases: ['msa'], meaning: 'The MSAs in which it has offices, with blanks between them.' },
] as const;

const kind = oneOf(KINDS, { 'mortgage banking subsidiary': 'subsidiary' });

const respondentId: CellParser<string> = (value) =>
  isRespondentId(value) ? { value } : { reason: `is not ${RESPONDENT_ID_FORM}` };

const agencyCode: CellParser<string> = (value) => (isAgency(value) ? { value } : { reason: `is not ${AGENCY_CODES}` });

const msaCodes: CellParser<number[]> = (text) =>
  /^\d{1,4}([\s;,|]+\d{1,4})*$/.test(text)
    ? { value: text.split(/\D+/).map(Number) }
    : { reason: 'is not a list of four-digit MSA codes' };

export function respondentKeyOf(row: Pick<ReferenceRow<'respondent' | 'agency'>, 'required'>): string {
  return respondentKey(row.required('respondent', respondentId), row.required('agency', agencyCode));
}

export async function readPanel(table: ReferenceTable): Promise<Panel> {
  const panel = new Map<string, Lender>();
  await table.forEach(PANEL_TABLE, (row) => {
    const key = respondentKeyOf(row);
    if (panel.has(key)) row.refuse('respondent', 'is on an earlier row too');
    panel.set(key, {
      kind: row.required('kind', kind),
      assets: row.optional('assets', wholeNumber),
      msas: row.hasColumn('msas') ? new Set(row.optional('msas', msaCodes)) : undefined,
    });
  });
  return panel;
}
