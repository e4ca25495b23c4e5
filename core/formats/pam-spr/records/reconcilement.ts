import type { Field } from '../../../layout/field.js';
import type { RecordLayout } from '../../../layout/record.js';
import type { Row } from '../../../layout/row.js';
import { writeField } from '../../../layout/writer.js';
import type { SprProfile } from '../settings.js';
import { agencyRuleOf } from '../settings.js';
import { type AgencyLayouts, type AgencyRule, ccc } from './reconcilement-layouts.js';
import { achPayment, checkPayment } from './records.js';
import { type SprVersion, version502 } from './versions.js';

const { accountNumber, transactionCode } = achPayment.fields;

/** SSA's program service centers: the retirement code, the disability code and the ALC that pays. */
const SSA_CENTERS = [
  ['1A', '28045200'],
  ['2B', '28045300'],
  ['3C', '28045400'],
  ['4D', '28045500'],
  ['5E', '28045900'],
  ['6F', '28045600'],
  ['78GH', '28043000'],
] as const;

/** Reads the reconcilement field of a file whose input system has an agency layout. */
export class Reconcilement {
  /** The first TOP agency and site ids of a CCC schedule, which Treasury applies to all of it. */
  private topIds = '';

  private constructor(
    private readonly version: SprVersion,
    private readonly agency: AgencyRule,
    private readonly layouts: AgencyLayouts,
  ) {}

  static of(profile: SprProfile, version: SprVersion, inputSystem: string): Reconcilement | undefined {
    const agency = agencyRuleOf(profile, inputSystem);
    const layouts = agency && version.reconcilements[agency];
    return agency && layouts ? new Reconcilement(version, agency, layouts) : undefined;
  }

  startSchedule(): void {
    this.topIds = '';
  }

  check(row: Row): void {
    const outer = fieldIn(row);
    if (row.failed(outer)) return;
    const layout = layoutFor(row, this.layouts);
    const rule = this.version.rules.reconcilement;
    const at = row.offset + outer.from;
    for (const inner of layout.list) {
      const failed = inner.checks.find((check) => !check.passes(row.bytes, at + inner.from, at + inner.to));
      if (!failed) continue;
      const field = within(outer, inner);
      row.report(
        rule,
        field,
        `In the ${layout.title} layout, "${row.show(field)}" for ${inner.label} must be ${failed.demand}.`,
      );
    }
    if (layout === this.layouts.bonds && !row.failed(transactionCode) && !/^[23]2$/.test(row.raw(transactionCode))) {
      row.report(rule, transactionCode, 'A savings bond order has transaction code 22 (gift) or 32 (self).');
    }
    if (layout === ccc) this.checkTopIds(row, outer);
  }

  /** The field's parts by name, with what PAM derives from them. */
  decode(row: Row): Record<string, string> {
    const parts = this.parts(row);
    if (this.version !== version502) return parts;
    if (this.agency === 'IRS' && row.layout.code === checkPayment.code) {
      const raw = (name: string): string => row.raw(within(fieldIn(row), this.layouts.check.fields[name] as Field));
      const office = raw('districtOffice') + raw('fileTinCode') + raw('mftCode');
      const period = raw('taxYear').slice(2) + raw('taxMonth');
      parts.legacyAccountSymbol = (office + period + raw('nameControl') + raw('planReportNumber')).trimEnd();
    }
    const center = parts.programServiceCenter;
    const alc = center && SSA_CENTERS.find(([codes]) => codes.includes(center))?.[1];
    if (center && alc) {
      parts.paymentAlc = alc;
      parts.legacyAccountSymbol = /\d/.test(center) ? '2828X8006000' : '2828X8007000';
    }
    return parts;
  }

  /** The field laid out as 5.0.2 has it, and the parts that have no place there. */
  forward(row: Row): { value: string; homeless: [name: string, value: string][] } {
    const target = layoutFor(row, version502.reconcilements[this.agency] as AgencyLayouts);
    const bytes = Buffer.alloc(target.length, ' ');
    const homeless: [string, string][] = [];
    for (const [name, value] of Object.entries(this.parts(row))) {
      const field = target.fields[name];
      if (field && value.length <= field.to - field.from) writeField(bytes, 0, field, value);
      else if (value !== '') homeless.push([name, value]);
    }
    return { value: bytes.toString('latin1').trimEnd(), homeless };
  }

  private parts(row: Row): Record<string, string> {
    const outer = fieldIn(row);
    const entries = layoutFor(row, this.layouts).list.map((inner) => [inner.name, row.text(within(outer, inner))]);
    return Object.fromEntries(entries.filter(([name, value]) => name !== 'filler' || value !== ''));
  }

  private checkTopIds(row: Row, outer: Field): void {
    const field = within(outer, { ...ccc.fields.topAgencyId, to: ccc.fields.topSiteId.to });
    const ids = row.text(field);
    this.topIds ||= ids;
    if (ids === '' || ids === this.topIds) return;
    const message = `TOP ids "${ids}" differ from the "${this.topIds}" of an earlier payment; the whole schedule goes to TOP under one pair.`;
    row.report(this.version.rules.reconcilement, field, message);
  }
}

function fieldIn(row: Row): Field {
  return (row.layout.code === achPayment.code ? achPayment : checkPayment).fields.reconcilement;
}

function layoutFor(row: Row, layouts: AgencyLayouts): RecordLayout {
  if (row.layout.code !== achPayment.code) return layouts.check;
  return layouts.bonds && row.is(accountNumber, 'BONDS') ? layouts.bonds : layouts.ach;
}

function within(outer: Field, inner: Field): Field {
  const [from, to] = [outer.from + inner.from, outer.from + inner.to];
  return { ...outer, from, to, start: from + 1, end: to };
}
