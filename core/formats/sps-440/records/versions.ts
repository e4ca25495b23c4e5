import { type FileLayout, fileLayout, type Identify } from '../../../layout/file-layout.js';
import type { RecordLayout } from '../../../layout/record.js';
import { form, kindInHeader, kindOfRecord, looksLikePayment } from '../recognise.js';
import { rules, rules4, type SpsRules } from '../rules.js';
import type { Kind } from './payment-types.js';
import * as detail from './payments.js';
import { alcControl, billingAddress, header, scheduleControl, trailer } from './records.js';
import { revisedIn4 } from './records-4.js';
import * as summary from './summary.js';
import { mixedAchTas, mixedCheckTas, paymentTas, scheduleTas, TAS_RECORDS } from './tas.js';

/** All that differs between versions. Every field is at one place in both, so the tables of 4.1.1 find it. */
export interface SpsVersion {
  readonly layout: FileLayout;
  readonly rules: SpsRules;
  /** Version 4: it edits records 02, 03, 09 and 99, and has no TAS-BETCs, date window or long schedule numbers. */
  readonly isOld: boolean;
  /** The kind of schedule that has this record 04. */
  kindOf(layout: RecordLayout): Kind | undefined;
}

/** Each kind's own records, from its 04 on. */
const OWN_RECORDS: Readonly<Record<Kind, readonly RecordLayout[]>> = {
  check: [detail.checkPayment, detail.checkStub, detail.checkStubContinued, paymentTas, scheduleControl, scheduleTas],
  ach: [detail.achPayment, paymentTas, scheduleControl, scheduleTas],
  sameDay: [detail.sameDayHeader, detail.sameDayPayment, paymentTas, detail.sameDayControl, scheduleTas],
  summary: [
    summary.summaryTotals,
    summary.summaryRemarks,
    summary.summaryRemarksContinued,
    summary.summaryControl,
    scheduleTas,
    mixedCheckTas,
    mixedAchTas,
  ],
};
const KINDS = Object.keys(OWN_RECORDS) as Kind[];

function defineVersion(
  version: string,
  versionRules: SpsRules,
  inVersion: (layout: RecordLayout) => RecordLayout[],
): SpsVersion {
  const isOld = versionRules === rules4;
  const recordsOf = (own: readonly RecordLayout[]): RecordLayout[] =>
    [header, alcControl, billingAddress, ...own, trailer].flatMap(inVersion);
  const byKind = new Map([undefined, ...KINDS].map((kind) => [kind, recordsOf(kind ? OWN_RECORDS[kind] : [])]));

  function identifier(): Identify {
    let kind: Kind | undefined;
    let isSettled = false;
    return (bytes, offset) => {
      const record = bytes.toString('latin1', offset, offset + form.length);
      const code = record.slice(0, 2);
      if (!isSettled && (code === '01' || code === '04')) {
        kind = code === '01' ? kindInHeader(record) : kindOfRecord(record, kind);
        isSettled = code === '04' && kind !== undefined;
      }
      const layout = byKind.get(kind)?.find((layout) => layout.code === code);
      // Read as another record, a mistyped payment would fail every edit, and its TIN would show.
      return layout?.fields.payeeId || !looksLikePayment(record) ? layout : undefined;
    };
  }

  const name = `SPS 440 ${isOld ? 'version ' : ''}${version}`;
  return {
    rules: versionRules,
    isOld,
    kindOf: (layout) => KINDS.find((kind) => byKind.get(kind)?.includes(layout)),
    layout: fileLayout({
      version,
      form: { ...form, source: versionRules.character.source },
      records: recordsOf([...new Set(Object.values(OWN_RECORDS).flat())]),
      characterRule: versionRules.character,
      identifier,
      cite: (layout, field) => `${name}, ${layout.title} record (${layout.code}), field ${field.number}`,
    }),
  };
}

export const version411: SpsVersion = defineVersion('4.1.1', rules, (layout) => [layout]);

export const version4: SpsVersion = defineVersion('4', rules4, (layout) =>
  TAS_RECORDS.includes(layout) ? [] : [revisedIn4.get(layout) ?? layout],
);

export function spsVersion(version: string): SpsVersion {
  return version === version4.layout.version ? version4 : version411;
}
