import type { Run } from '../../../format/format.js';
import type { Row } from '../../../layout/row.js';
import { Reconcilement } from '../records/reconcilement.js';
import { fileHeader } from '../records/records.js';
import { sprVersion } from '../records/versions.js';

/** Spells out the reconcilement field of each payment, where the profile names the agency's layout. */
export function deriver({ profile, version }: Run): (row: Row) => object | undefined {
  let reconcilement: Reconcilement | undefined;
  return (row) => {
    const { code } = row.layout;
    if (code === 'H')
      reconcilement = Reconcilement.of(profile, sprVersion(version), row.text(fileHeader.fields.inputSystem));
    return reconcilement && (code === '02' || code === '12') ? reconcilement.decode(row) : undefined;
  };
}
