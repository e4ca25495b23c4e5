import type { Run } from '../../../format/format.js';
import type { SiteFacts } from '../../../format/profile.js';
import type { Row } from '../../../layout/row.js';
import type { Head } from '../../../read/content.js';
import { firstRecords } from '../../../read/first-records.js';
import { form, looksLikePayment } from '../recognise.js';
import type { Terms } from '../records/field-checks.js';
import { header } from '../records/records.js';
import { TAS_RECORDS } from '../records/tas.js';
import type { SpsVersion } from '../records/versions.js';
import { rules } from '../rules.js';

/** The start of a set's first record, wherever an earlier record of the wrong length has put it. */
const MOVED_TAS_RECORD = /(07|1[0-2])0000\d\d0000[\dA-Z-]{10}001T/;

export function isTasCode(code: string): boolean {
  return TAS_RECORDS.some((layout) => layout.code === code);
}

/** Whether the ALC is a GWA reporter; undefined when the profile does not say. */
export function reporterInProfile(profile: SiteFacts, alc: string): boolean | undefined {
  return profile.alcs?.[alc]?.gwaReporter;
}

/** A reporter's first TAS-BETC record is among the first few, but after fields whose edits depend on it. */
function startsWithTas({ text }: Head): boolean {
  const all = firstRecords(text, form.length);
  const secondFile = all.findIndex((record, index) => index > 0 && record.startsWith(header.code));
  const records = secondFile < 0 ? all : all.slice(0, secondFile);
  const isTas = (record: string): boolean => isTasCode(record.slice(0, 2)) && !looksLikePayment(record);
  return records.some(isTas) || MOVED_TAS_RECORD.test(records.join(''));
}

/** Decides whether a schedule is a GWA reporter's, with TAS-BETCs, or another ALC's, with account symbols. */
export class Reporter {
  /** The profile calls the ALC a reporter, but the schedule is written as another ALC's. That has one finding. */
  lacksAllTas = false;
  private isAssumed = true;
  private hasSpoken = false;

  constructor(
    private readonly run: Run,
    private readonly version: SpsVersion,
    head: Head,
    private readonly terms: Terms,
  ) {
    terms.isReporter = !version.isOld && startsWithTas(head);
  }

  decide(row: Row, alc: string): void {
    const { terms } = this;
    if (this.version.isOld) return;
    const stated = reporterInProfile(this.run.profile, alc);
    this.isAssumed = stated === undefined;
    this.lacksAllTas = stated === true && !terms.isReporter;
    terms.isReporter = stated ?? terms.isReporter;
    if (terms.isReporter) row.findings.notChecked(rules.knownTas, "the Shared Accounting Module's list of TAS-BETCs");
    if (this.lacksAllTas) {
      const message = `The profile says that ALC ${alc} is a GWA reporter, but the first records have no TAS-BETCs.`;
      row.findings.add(rules.tasMissing, { ...row.place(header.fields.alc), message });
    }
    if (!this.isAssumed || alc === '') return;
    const message = terms.isReporter
      ? `ALC ${alc} was taken for a GWA reporter, since the file has TAS-BETC records.`
      : `ALC ${alc} was not taken for a GWA reporter, since its first records have no TAS-BETCs.`;
    row.findings.add(rules.reporterAssumed, { ...row.place(header.fields.alc), message });
  }

  /** Whether SPS would process this TAS-BETC record. */
  processes(row: Row): boolean {
    if (this.terms.isReporter || this.hasSpoken || row.damaged) return this.terms.isReporter;
    this.hasSpoken = true;
    if (this.isAssumed) {
      row.report(rules.tasMissing, undefined, 'This is a TAS-BETC record, but the payments before it have none.');
    } else {
      const message =
        'The TAS-BETC records were not checked, since the profile says that the ALC is not a GWA reporter.';
      row.findings.add(rules.tasIgnored, { record: row.number, message });
    }
    return false;
  }
}
