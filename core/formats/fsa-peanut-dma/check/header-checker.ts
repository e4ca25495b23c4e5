import type { Place } from '../../../findings/rule.js';
import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import { header } from '../records/records.js';
import { rules } from '../rules.js';
import type { DmaProfile } from '../settings.js';

const { fields } = header;

export interface Entity {
  readonly name: string;
  readonly state: string;
  readonly county: string;
}

/** By the first two letters of their prefixes. The third is P for paper receipts and E for electronic ones. */
const ENTITIES: Readonly<Record<string, Entity>> = {
  SE: { name: 'Concordia Allied Producers', state: '13', county: '806' },
  SW: { name: 'Peanut Processing Center', state: '48', county: '830' },
  VC: { name: 'V-C Peanut DMA LCC', state: '51', county: '802' },
};

type Medium = 'paper' | 'electronic';

/** What the header says. */
export interface Application {
  /** Each field's text; empty where it failed an edit. */
  readonly values: Readonly<Record<keyof typeof fields, string>>;
  readonly entity?: Entity;
  readonly medium?: Medium;
  readonly count?: { readonly stated: number; readonly place: Place };
  readonly sequenceAt: Place;
}

export function checkHeader(row: Row, profile: DmaProfile, fileName: string | undefined): Application {
  const entity = checkEntity(row, profile);
  checkSequence(row);
  const medium = checkMedium(row);
  checkName(row, fileName);
  const values = Object.fromEntries(header.list.map((field) => [field.name, valid(row, field) ?? '']));
  return {
    values: values as Application['values'],
    entity,
    medium,
    count: medium && checkCounts(row, medium),
    sequenceAt: row.place(fields.sequenceNumber),
  };
}

function valid(row: Row, field: Field): string | undefined {
  return row.failed(field) ? undefined : row.spelled(field);
}

function checkEntity(row: Row, profile: DmaProfile): Entity | undefined {
  const prefix = valid(row, fields.filePrefix);
  if (prefix === undefined) return undefined;
  const entities = { ...ENTITIES, ...profile.peanutDma?.entities };
  const entity = /^[A-Z]{2}[PE]$/.test(prefix) ? entities[prefix.slice(0, 2)] : undefined;
  if (!entity) {
    const known = Object.keys(entities).map((letters) => `${letters}P, ${letters}E`);
    row.report(rules.prefix, fields.filePrefix, `File prefix "${prefix}" is not one of ${known.join(', ')}.`);
    return undefined;
  }
  const [state, county] = [valid(row, fields.stateCode), valid(row, fields.countyCode)];
  if (state && county && (state !== entity.state || county !== entity.county)) {
    const message = `The header has ${state}-${county}, but ${prefix} is ${entity.name}, of ${entity.state}-${entity.county}.`;
    row.report(rules.office, state === entity.state ? fields.countyCode : fields.stateCode, message);
    row.markFailed(fields.countyCode);
  }
  return entity;
}

function checkSequence(row: Row): void {
  const [year, sequence] = [valid(row, fields.cropYear), valid(row, fields.sequenceNumber)];
  if (!sequence) return;
  if (year && sequence[0] !== year[1]) {
    const message = `Sequence number ${sequence} does not start with the last digit of crop year ${year}.`;
    row.report(rules.sequence, fields.sequenceNumber, message);
    // Either could be the wrong one, so the other records are not held to this one's.
    row.markFailed(fields.cropYear);
  } else if (sequence.endsWith('0000')) {
    row.report(rules.sequence, fields.sequenceNumber, `Sequence number ${sequence} must count from 0001.`);
  }
}

/** Five fields tell paper from electronic. Most of them decide, so that the finding is on the one that is wrong. */
function checkMedium(row: Row): Medium | undefined {
  const signs = [
    { field: fields.preparationCode, isPaper: /2P/, paper: 'be 2P', electronic: 'be 2E' },
    { field: fields.filePrefix, isPaper: /P$/, paper: 'end in P', electronic: 'end in E' },
    { field: fields.electronicPaymentType, isPaper: /^$/, paper: 'be blank', electronic: 'be 1 or 2' },
    { field: fields.receiptKind, isPaper: /3/, paper: 'be 3', electronic: 'be 1' },
  ]
    .filter(({ field }) => !row.failed(field))
    .map((sign) => ({ ...sign, says: sign.isPaper.test(row.text(sign.field)) ? 'paper' : 'electronic' }) as const);
  const [first] = signs;
  if (!first) return undefined;
  const byCounts = Number(row.integer(fields.paperCount) > 0) - Number(row.integer(fields.electronicCount) > 0);
  const lead = signs.reduce((sum, { says }) => sum + (says === 'paper' ? 1 : -1), byCounts);
  const medium = lead === 0 ? first.says : lead > 0 ? 'paper' : 'electronic';
  for (const sign of signs.filter(({ says }) => says !== medium)) {
    const { field } = sign;
    const message = `The rest of the header is for ${medium} receipts, so ${field.label.toLowerCase()} "${row.show(field)}" must ${sign[medium]}.`;
    row.report(rules.medium, field, message);
  }
  const [type, repeated] = [valid(row, fields.paymentType), valid(row, fields.electronicPaymentType)];
  if (type && repeated && type !== repeated) {
    const message = `Position 255 has ${repeated}, but the payment type in position 80 is ${type}.`;
    row.report(rules.paymentType, fields.electronicPaymentType, message);
  }
  return medium;
}

function checkCounts(row: Row, medium: Medium): Application['count'] {
  const { paperCount, electronicCount } = fields;
  const [used, unused] = medium === 'paper' ? [paperCount, electronicCount] : [electronicCount, paperCount];
  if (!row.failed(unused) && row.integer(unused) !== 0) {
    row.report(rules.medium, unused, `${unused.label} must be 0000 in a file of ${medium} receipts.`, {
      fix: `Put the count in positions ${used.start}-${used.end}, and zeros here. Paper and electronic receipts go in separate files.`,
    });
    // The count may be in the wrong field, or split between the two.
    return undefined;
  }
  return row.failed(used) ? undefined : { stated: row.integer(used), place: row.place(used) };
}

function checkName(row: Row, path: string | undefined): void {
  if (path === undefined) {
    row.findings.notChecked(rules.fileName, "the file's name");
    return;
  }
  const name = path.slice(path.search(/[^/\\]*$/));
  const [prefix, sequence] = [valid(row, fields.filePrefix), valid(row, fields.sequenceNumber)];
  if (new RegExp(`^${prefix ?? '[A-Z]{3}'}${sequence ?? '\\d{5}'}\\.DAT$`).test(name)) return;
  const wanted = prefix && sequence && `${prefix}${sequence}.DAT`;
  row.findings.add(rules.fileName, {
    found: name,
    message: wanted
      ? `The file is named ${name}, but its header makes it ${wanted}.`
      : `The file's name, ${name}, is not its prefix, its sequence number and .DAT.`,
    fix: wanted ? `Rename the file to ${wanted}, or correct the header.` : undefined,
  });
}
