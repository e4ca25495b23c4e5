import type { Rule } from '../../../findings/rule.js';
import { ColumnSet } from '../../../format/delimited/columns.js';
import { type Sieve, sievesOf, unmetOf } from '../language/compile.js';
import { type Clause, clauseInWords, type Edit } from '../language/edit.js';
import type { Field, Test } from '../language/test.js';
import { LOAN_FIELDS, type Row } from '../read/row.js';
import { BLANK } from '../records/kinds.js';
import type { Layout } from '../records/layout.js';
import { fixOf, ruleOf } from '../rules.js';
import type { Reporter, Wording } from './reporter.js';

/** A clause, with what is made for it when a row first fails it. */
interface Step {
  readonly edit: Edit;
  readonly clause: Clause;
  rule?: Rule;
  unmet?: (row: Row) => Test[];
}

/** Edits on one field come first, then those that compare fields, and last the warnings. */
function turnOf({ vouches, isGuideOnly, code }: Edit): number {
  return vouches ? 0 : isGuideOnly || code.startsWith('Q') ? 2 : 1;
}

/** Blank slots would only lengthen a finding about a list. */
function tellingFields({ fields }: Test, row: Row): readonly Field[] {
  const filled = fields.filter((field) => row.of(field) !== BLANK);
  return fields.length > 2 && filled.length > 0 ? filled : fields;
}

/**
 * Runs a layout's edits on a row. Compiled code sieves out the clauses that it fails, whatever its fields hold; only
 * those are looked at again, to drop the ones that rest on a field that has failed already.
 */
export class Editor {
  /** Fields that are wrong in themselves. They feed no further edit. */
  readonly failed = new ColumnSet(LOAN_FIELDS);
  /** Those, and the fields that a validity edit has found at odds with others. They feed no warning. */
  private readonly doubted = new ColumnSet(LOAN_FIELDS);
  /** Of the failed fields, those that the parser refuses. */
  readonly unparsed = new ColumnSet(LOAN_FIELDS);
  private readonly steps: Step[];
  private readonly sieves: Sieve[];
  private readonly hits: Uint16Array;
  /** No field of the row at hand has failed. */
  isClean = true;

  constructor(
    edits: readonly Edit[],
    private readonly layout: Layout,
    private readonly years: string,
    private readonly reporter: Reporter,
  ) {
    this.steps = edits
      .toSorted((one, other) => turnOf(one) - turnOf(other))
      .flatMap((edit) => edit.clauses.map((clause) => ({ edit, clause, rule: undefined, unmet: undefined })));
    this.sieves = sievesOf(this.steps.map(({ clause }) => clause));
    this.hits = new Uint16Array(this.steps.length);
    for (const edit of edits) if (edit.needs) reporter.findings.notChecked(ruleOf(edit, years), edit.needs);
  }

  /** Call it before each row. */
  reset(): void {
    if (this.isClean) return;
    this.failed.clear();
    this.unparsed.clear();
    this.doubted.clear();
    this.isClean = true;
  }

  refuse(field: Field): void {
    this.unparsed.add(field);
    this.fail(field);
  }

  private fail(field: Field): void {
    this.failed.add(field);
    this.doubt(field);
  }

  run(row: Row): void {
    const { sieves, hits } = this;
    let count = 0;
    for (let index = 0; index < sieves.length; index++) count = (sieves[index] as Sieve)(row, hits, count);
    let reported: Edit | undefined;
    for (let index = 0; index < count; index++) {
      const step = this.steps[hits[index] as number] as Step;
      // An edit of several clauses makes one finding on a row.
      if (step.edit !== reported && this.judge(step, row)) reported = step.edit;
    }
  }

  private doubt(field: Field): void {
    this.doubted.add(field);
    this.isClean = false;
  }

  /** False if the failure only follows from an earlier one. */
  private judge(step: Step, row: Row): boolean {
    const { edit, clause } = step;
    step.rule ??= ruleOf(edit, this.years);
    const isWarning = step.rule.effect === 'warning';
    if (isWarning && this.isClean && !this.reporter.findings.wantsDetail(step.rule)) {
      this.reporter.findings.count(step.rule);
      return true;
    }
    const spoilt = isWarning ? this.doubted : edit.comesBeside ? this.unparsed : this.failed;
    const isSound = ({ fields }: Test): boolean => !fields.some((field) => spoilt.has(field));
    if (!clause.conditions.every(isSound)) return false;
    step.unmet ??= unmetOf(clause.demands);
    const unmet = step.unmet(row).filter(isSound);
    if (unmet.length === 0) return false;
    for (const { fields } of isWarning ? [] : unmet) {
      if (edit.vouches) this.fail(fields[0]);
      else this.doubt(fields[0]);
    }
    this.reporter.add(step.rule, row, this.layout, () => wording(edit, { ...clause, demands: unmet }, row));
    return true;
  }
}

/** `broken` is the clause with only its unmet demands. */
function wording(edit: Edit, broken: Clause, row: Row): Wording {
  const tests = [...broken.demands, ...broken.conditions];
  const words = edit.summary && edit.clauses.length === 1 ? edit.summary : clauseInWords(broken, edit.code);
  return {
    fields: [...new Set(tests.flatMap((test) => tellingFields(test, row)))],
    message: edit.isGuideOnly
      ? `The platform takes that, but edit ${edit.code} of the guide does not. ${words}`
      : words,
    fix: edit.fixFor?.(row) ?? edit.fix ?? fixOf(edit, broken),
  };
}
