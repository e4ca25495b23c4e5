import { Findings } from '../../../findings/findings.js';
import type { Run } from '../../../format/format.js';
import { code, type ReferenceTable } from '../../../format/worksheet/reference-table.js';
import { wholeNumber } from '../../../read/worksheet/cells.js';
import { firstRowsOf } from '../../../read/worksheet/first-rows.js';
import { survey } from '../check/checker.js';
import type { YearTotals } from '../check/totals.js';
import { recognise } from '../recognise.js';
import { RESPONDENT_COLUMNS, respondentKeyOf } from './panel.js';
import { EDITED_YEARS, References } from './references.js';

const TOTALS_TABLE = [
  ...RESPONDENT_COLUMNS,
  { name: 'year', meaning: 'The year of the totals.' },
  { name: 'applications', required: true, meaning: 'All applications and loans.' },
  { name: 'salable', meaning: 'Those with action 1 or 6 and purpose 1 or 3.' },
  { name: 'sold', meaning: 'Those of them with a type of purchaser from 1 to 9.' },
] as const;

const ANY_YEAR = 0;

/** Earlier years' totals, by respondent and year. */
export class PriorYears {
  private readonly totals = new Map<string, YearTotals>();

  /** From a table of totals, or from an earlier file in any of its forms. */
  static async read(table: ReferenceTable, run: Run): Promise<PriorYears> {
    const years = new PriorYears();
    const isFile = await table.open(async (content) =>
      (await firstRowsOf(content)).some(({ rows }) => recognise(content.head, rows) >= 0.5),
    );
    await (isFile ? years.readFile(table, run) : years.readTotals(table));
    return years;
  }

  /** The totals of the year before `year`. */
  before(key: string, year: number): YearTotals | undefined {
    return this.totals.get(`${key} ${year - 1}`) ?? this.totals.get(`${key} ${ANY_YEAR}`);
  }

  private readTotals(table: ReferenceTable): Promise<void> {
    return table.forEach(TOTALS_TABLE, (row) => {
      const key = `${respondentKeyOf(row)} ${row.optional('year', code(4)) ?? ANY_YEAR}`;
      if (this.totals.has(key)) row.refuse('respondent', 'is on an earlier row too');
      const applications = row.required('applications', wholeNumber);
      const salable = row.optional('salable', wholeNumber);
      const sold = row.optional('sold', wholeNumber);
      if (salable !== undefined && salable > applications) row.refuse('salable', 'is more than the applications');
      if (salable !== undefined && sold !== undefined && sold > salable) row.refuse('sold', 'is more than the salable');
      this.totals.set(key, { applications, salable, sold });
    });
  }

  private async readFile(table: ReferenceTable, { version, today }: Run): Promise<void> {
    const findings = new Findings();
    const run = { version, today, profile: {}, tables: {}, findings };
    const { respondents } = await table.open((content) =>
      survey(content, run, new References([1999, ...EDITED_YEARS])),
    );
    const refusal = findings.kept.find(({ effect }) => effect === 'reject');
    if (refusal) throw table.error(refusal.message, refusal.record);
    for (const { key, year, totals } of respondents) this.totals.set(`${key} ${year}`, totals);
  }
}
