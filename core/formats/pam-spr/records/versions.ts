import type { Rule } from '../../../findings/rule.js';
import type { Field } from '../../../layout/field.js';
import { byLeadingCode, type FileLayout, fileLayout } from '../../../layout/file-layout.js';
import type { RecordLayout } from '../../../layout/record.js';
import type { RecordForm } from '../../../read/record-form.js';
import { rules, type SprRules } from '../rules.js';
import { type Reconcilements, reconcilements421, reconcilements502 } from './reconcilement-layouts.js';
import * as current from './records.js';
import * as old from './records-421.js';

/** All that differs between versions. A field that both have is at one place in both, so 5.0.2's tables find it. */
export interface SprVersion {
  readonly layout: FileLayout;
  /** As the file header has it. */
  readonly code: string;
  readonly rules: SprRules;
  readonly reconcilements: Reconcilements;
  /** The layout of the record with this code. */
  readonly record: (code: string) => RecordLayout;
}

export const form: RecordForm = {
  length: 850,
  lineEnd: 'lf',
  otherLineEnds: 'fine',
  source: 'SPR 5.0.2, General Structure of File',
};

/** The stub's 14 lines are one field in the specification. */
function numberInRecord(layout: RecordLayout, field: Field): number {
  if (layout !== current.checkStub) return field.number;
  return field.kind === 'filler' ? 4 : Math.min(field.number, 3);
}

function defineVersion(
  version: string,
  versionRules: SprRules,
  reconcilements: Reconcilements,
  records: readonly RecordLayout[],
  fieldNumber: (layout: RecordLayout, field: Field) => string | number,
): SprVersion {
  const identify = byLeadingCode(records);
  return {
    code: version.replaceAll('.', ''),
    rules: versionRules,
    reconcilements,
    record: (code) => records.find((layout) => layout.code === code) as RecordLayout,
    layout: fileLayout({
      version,
      form: { ...form, source: form.source.replace('5.0.2', version) },
      records,
      characterRule: versionRules.character,
      identifier: () => identify,
      cite: (layout, field) => `SPR ${version}, field ${fieldNumber(layout, field)}`,
    }),
  };
}

export const version502: SprVersion = defineVersion(
  '5.0.2',
  rules,
  reconcilements502,
  [
    current.fileHeader,
    current.achScheduleHeader,
    current.checkScheduleHeader,
    current.achPayment,
    current.checkPayment,
    current.addendum,
    current.ctxAddendum,
    current.tasBetc,
    current.checkStub,
    current.doNotPay,
    current.scheduleTrailer,
    current.fileTrailer,
  ],
  (layout, field) => `${layout.code}.${String(numberInRecord(layout, field)).padStart(2, '0')}`,
);

/** Rules on what 4.2.1 lacks, or stores without an edit. */
const NOT_IN_421 = /^spr\/(same-day|ctx|remittance|tin-indicator|offset-amount|payer-mechanism|unlisted)/;

const differences421: Partial<Record<keyof SprRules, Partial<Rule>>> = {
  zeroAmount: { code: 'G4M3' },
  tasPerPayment: { effect: 'reject', code: 'G1M4' },
  tasPerSchedule: { effect: 'reject', code: 'G1M6' },
};

const rules421 = Object.fromEntries(
  Object.entries(rules).map(([name, rule]) => {
    if (NOT_IN_421.test(rule.id) || !rule.source.includes('5.0.2')) return [name, rule];
    const source = rule.source.replace('5.0.2', '4.2.1').replace('CARS', 'GWA');
    return [name, { ...rule, source, ...differences421[name as keyof SprRules] }];
  }),
) as SprRules;

const records421: readonly RecordLayout[] = [
  old.fileHeader,
  old.achScheduleHeader,
  old.checkScheduleHeader,
  old.achPayment,
  old.checkPayment,
  current.addendum,
  current.tasBetc,
  current.checkStub,
  old.procurement,
  current.scheduleTrailer,
  current.fileTrailer,
];

/** 4.2.1 numbers its fields straight through, in the order of its records. */
export const version421: SprVersion = defineVersion('4.2.1', rules421, reconcilements421, records421, (layout, field) =>
  records421
    .slice(0, records421.indexOf(layout))
    .reduce((sum, before) => sum + numberInRecord(before, before.list.at(-1) as Field), numberInRecord(layout, field)),
);

export function sprVersion(version: string): SprVersion {
  return version === version421.layout.version ? version421 : version502;
}
