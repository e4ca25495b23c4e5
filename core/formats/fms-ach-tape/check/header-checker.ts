import { plainScheduleNumber } from '../../../claims/schedule.js';
import type { Place, Rule } from '../../../findings/rule.js';
import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import type { Terms } from '../records/field-checks.js';
import { header } from '../records/records.js';
import { PRENOTE, SERVICES, type Service, serviceOf } from '../records/services.js';
import { rules } from '../rules.js';

const { agencyAbbreviation, fileId, agencyId, scheduleNumber, childSupportId, topId } = header.fields;

/** What a schedule's header says. A value that failed its edit is empty or absent. */
export interface ScheduleHeader {
  readonly record: number;
  readonly agency: string;
  readonly service?: Service;
  readonly terms: Terms;
  readonly number: string;
  readonly numberAt?: Place;
}

/** Keeps one kind of schedule on a file of its own. A run of schedules of the other kind makes one finding. */
class Apart {
  private first: { readonly record: number; readonly isOfKind: boolean } | undefined;
  private previous: boolean | undefined;

  constructor(
    private readonly rule: Rule,
    private readonly field: Field,
    private readonly kind: string,
  ) {}

  check(row: Row, isOfKind: boolean | undefined): void {
    if (isOfKind === undefined) return;
    this.first ??= { record: row.number, isOfKind };
    if (isOfKind !== this.first.isOfKind && isOfKind !== this.previous) {
      const [here, there] = isOfKind ? ['holds', 'does not'] : ['holds no', 'does'];
      const message = `This schedule ${here} ${this.kind}, but the one in record ${this.first.record} ${there}.`;
      row.report(this.rule, this.field, message);
    }
    this.previous = isOfKind;
  }
}

/** The edits of a header that span its fields, or need an earlier header. */
export class HeaderChecker {
  private readonly prenotes = new Apart(rules.prenoteApart, fileId, 'prenotes');
  private readonly debits = new Apart(rules.debitApart, agencyId, 'preauthorized debits');

  check(row: Row): ScheduleHeader {
    const valid = (field: Field): string | undefined => (row.failed(field) ? undefined : row.text(field));
    const service = row.failed(fileId) || row.failed(agencyId) ? undefined : checkPair(row);
    const agency = valid(agencyAbbreviation);
    const terms: Terms = {
      isPrenote: row.failed(fileId) ? undefined : row.is(fileId, PRENOTE),
      isDebit: service && service.isDebit === true,
      isChildSupport: row.damaged ? undefined : !row.isBlank(childSupportId),
      namesSsa: agency?.startsWith('SSA'),
    };
    this.prenotes.check(row, terms.isPrenote);
    this.debits.check(row, terms.isDebit);
    if (service && (service.entryClass === 'PPD' || service.isDebit) && valid(childSupportId)) {
      const message = `A ${service.agencyId} schedule has a child-support identifier.`;
      row.report(rules.childSupportOnly, childSupportId, message);
    }
    if (terms.isDebit) row.findings.notChecked(rules.debitCenter, 'the financial center that the file is sent to');
    if (valid(topId) && !row.is(topId, '46CC')) row.findings.notChecked(rules.topId, 'the list of assigned TOP IDs');
    const number = plainScheduleNumber(valid(scheduleNumber) ?? '');
    const numberAt = number === '' ? undefined : row.place(scheduleNumber);
    return { record: row.number, agency: agency ?? '', service, terms, number, numberAt };
  }
}

function checkPair(row: Row): Service | undefined {
  const [file, agency] = [row.text(fileId), row.text(agencyId)];
  const service = serviceOf(file, agency);
  if (!service) {
    const wanted = SERVICES.find((known) => known.fileId === file)?.agencyId;
    row.report(rules.combination, agencyId, `File ID ${file} goes with agency ID ${wanted}, not ${agency}.`);
  }
  return service;
}
