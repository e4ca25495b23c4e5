import type { Claim } from '../../../claims/claim.js';
import type { Fault } from '../../../findings/rule.js';
import type { RoutingDirectory } from '../../../format/routing/directory.js';
import type { Row } from '../../../layout/row.js';
import { integerAt } from '../../../values/bytes.js';
import { fileHeader } from '../records/envelope.js';
import { rules } from '../rules.js';

const { destination, origin, creationDate, creationTime, fileIdModifier, destinationName, originName } =
  fileHeader.fields;

/** An operator takes one file for each origin, date, time and modifier. */
export function fileClaim(row: Row): Claim {
  const [day, time, modifier] = [creationDate, creationTime, fileIdModifier].map((field) => row.text(field));
  // A routing number is the same origin whether a blank or a zero leads it.
  const sender = row.raw(origin).replace(/^0/, ' ').trim();
  return {
    kind: 'use',
    key: ['ach-file', sender, day, time || '0000', modifier].map((part = '') => encodeURIComponent(part)).join('/'),
    label: `File ${modifier} of origin ${row.show(origin)}, created ${day}${time && ` at ${time}`},`,
    rule: rules.duplicateFile,
    place: { record: row.number, field: fileIdModifier.name, start: origin.start, end: fileIdModifier.end },
  };
}

/** These stand only if an ADV batch follows. */
export function adviceFaults(row: Row): Fault[] {
  return [destinationName, originName]
    .filter((field) => row.isBlank(field))
    .map((field) => ({
      ...row.place(field),
      message: `${field.label} is blank, and an ADV file must have it.`,
      fix: 'Fill in the name.',
    }));
}

/** A bank may have a number for receiving files that takes no entries, so one that is not listed only warns. */
export function checkPoints(row: Row, directory: RoutingDirectory): void {
  const from = row.offset + destination.from + 1;
  if (row.failed(destination) || directory.find(integerAt(row.bytes, from, from + 8))) return;
  const message = `Immediate destination ${row.show(destination).trim()} is not in the routing table.`;
  row.report(rules.pointForm, destination, message);
}
