import type { Findings } from '../../../findings/findings.js';
import { masked, maskedLoneTins } from '../../../findings/mask.js';
import type { Rule } from '../../../findings/rule.js';
import { listed } from '../../../values/words.js';
import type { Field } from '../language/test.js';
import { isWhole } from '../read/lines.js';
import type { Row } from '../read/row.js';
import { LONGEST_ULI } from '../read/uli.js';
import { isText } from '../records/kinds.js';
import type { Layout } from '../records/layout.js';
import { loan } from '../records/loan.js';
import { transmittal } from '../records/transmittal.js';

const LONGEST_SHOWN = 60;
const MOST_FIELDS_SHOWN = 10;

export interface Wording {
  /** The fields at fault, the main one first. */
  readonly fields?: readonly Field[];
  /** What follows the fields and their values. */
  readonly message: string;
  readonly fix?: string;
}

/** A value as reports show it. Whatever looks like a TIN is masked, unless the field can rightly hold such a number. */
function shown(row: Row, layout: Layout, field: Field): string {
  const raw = row.text(field);
  const isOwnNumber = field.name === 'lei' ? raw.length > 11 : /^(uli|loanAmount|propertyValue)$/.test(field.name);
  const text = isOwnNumber && !raw.includes('-') ? raw : maskedLoneTins(raw);
  const isTaxId = layout === transmittal && field === transmittal.fields.taxId;
  return isTaxId ? masked(raw) : text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN - 1)}…` : text;
}

function valueInWords(row: Row, layout: Layout, field: Field): string {
  const text = shown(row, layout, field);
  const meaning = field.codes[row.of(field)];
  const isBare = /^(NA|Exempt)$/.test(text) || (!isText(field.kind) && /^-?[\d.]+$/.test(text));
  return `${field.title} is ${text === '' ? 'blank' : isBare ? text : `"${text}"`}${meaning ? ` (${meaning})` : ''}`;
}

/** Adds the findings on one line. It words only those that someone will read. */
export class Reporter {
  /** Names a field's cell, where the line at hand comes from a sheet. */
  cellOf?: (field: Field) => string | undefined;

  constructor(readonly findings: Findings) {}

  add(rule: Rule, row: Row, layout: Layout, word: () => Wording): void {
    if (!this.findings.wantsDetail(rule)) {
      this.findings.count(rule);
      return;
    }
    const { fields = [], message, fix } = word();
    const values = fields.slice(0, MOST_FIELDS_SHOWN).map((field) => valueInWords(row, layout, field));
    if (fields.length > values.length) values.push(`there are ${fields.length - values.length} more such fields`);
    const [field] = fields;
    const hasId = layout === loan && (isWhole(row, layout) || /^2\|\w{20}\|\w+$/.test(row.texts(3).join('|')));
    this.findings.add(rule, {
      record: row.record,
      item: (hasId && row.text(loan.fields.uli).slice(0, LONGEST_ULI + 1)) || undefined,
      field: field?.name,
      cell: field && this.cellOf?.(field),
      found: field && shown(row, layout, field),
      message: field ? `${listed(values, 'and')}. ${message}` : message,
      fix,
    });
    if (field && this.findings.wantsExcerpt && !this.findings.excerpts.has(row.record)) {
      const cells = layout.list.map((each) => ({ title: each.title, text: shown(row, layout, each) }));
      this.findings.excerpts.set(row.record, {
        title: layout === loan ? 'Loan' : 'Transmittal sheet',
        text: '',
        cells,
      });
    }
  }
}
