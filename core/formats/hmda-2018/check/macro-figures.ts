import type { Findings } from '../../../findings/findings.js';
import type { ReportTable } from '../../../findings/report.js';
import { ColumnSet } from '../../../format/delimited/columns.js';
import { grouped } from '../../../values/money.js';
import { capitalized } from '../../../values/words.js';
import type { Macro } from '../edits/macro.js';
import { allHold, compiled } from '../language/compile.js';
import { LOAN_FIELDS, type Row } from '../read/row.js';
import { ruleOf } from '../rules.js';
import type { Editor } from './editor.js';

/** For each edit: the loans that it could read, those of its part, and those of its whole. */
const COUNTS = 3;

type Count = (row: Row, counts: Float64Array, failed: ColumnSet | undefined, needs: readonly ColumnSet[]) => void;

function shareOf(part: number, whole: number): string {
  return whole > 0 ? `${((part * 100) / whole).toFixed(2)}%` : '';
}

/** Counts the loans for the macro edits. A loan is left out of an edit that reads one of its failed fields. */
export class MacroFigures {
  private readonly counts: Float64Array;
  private readonly needs: ColumnSet[];
  private readonly count: Count;

  constructor(private readonly macros: readonly Macro[]) {
    this.counts = new Float64Array(macros.length * COUNTS);
    const tests = macros.map(({ part: [, ...part], whole: [, ...whole] }) => ({ part, whole }));
    this.needs = tests.map(
      ({ part, whole }) =>
        new ColumnSet(
          LOAN_FIELDS,
          [...part, ...whole].flatMap(({ fields }) => fields),
        ),
    );
    this.count = compiled('counts, failed, needs', (bind) =>
      tests
        .map(
          ({ part, whole }, index) => `if (failed === undefined || !failed.meets(needs[${index}])) {
            counts[${index * COUNTS}]++;
            if (${allHold(part, bind)}) counts[${index * COUNTS + 1}]++;
            if (${allHold(whole, bind)}) counts[${index * COUNTS + 2}]++;
          }`,
        )
        .join('\n'),
    );
  }

  take(row: Row, { failed, isClean }: Editor): void {
    this.count(row, this.counts, isClean ? undefined : failed, this.needs);
  }

  /** Adds the findings, and gives every edit's figures. */
  judge(findings: Findings, years: string): ReportTable {
    const rows = this.macros.map((macro, index) => {
      const [read = 0, part = 0, whole = 0] = this.counts.subarray(index * COUNTS);
      const rule = ruleOf(macro, years);
      const share = shareOf(part, whole);
      const passes = macro.passes(part, whole);
      const figures = `${capitalized(macro.part[0])}: ${grouped(part)} of ${grouped(whole)} (${macro.whole[0]})`;
      if (read === 0) findings.notChecked(rule, 'a loan whose fields can be read');
      else if (!passes) findings.add(rule, { message: `${figures}${share && `, or ${share}`}. ${rule.summary}` });
      const result = read === 0 ? 'not checked' : passes ? 'passes' : 'to confirm';
      return [
        macro.code,
        `${macro.part[0]}, of ${macro.whole[0]}`,
        grouped(part),
        grouped(whole),
        share,
        macro.limit,
        result,
      ];
    });
    return {
      title: 'Macro quality edits',
      columns: ['Edit', 'Counts', 'Loans', 'Of', 'Share', 'Limit', 'Result'],
      rows,
    };
  }
}
