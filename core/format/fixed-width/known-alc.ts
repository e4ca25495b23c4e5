import type { Rule } from '../../findings/rule.js';
import type { Field } from '../../layout/field.js';
import type { Row } from '../../layout/row.js';
import type { Run } from '../format.js';

/** Holds an ALC against the profile's list. `alc` is empty when the field has had a finding of its own. */
export function checkKnownAlc({ profile }: Run, rule: Rule, row: Row, field: Field, alc: string): void {
  if (!profile.alcs) row.findings.notChecked(rule, 'a list of ALCs in the profile');
  else if (alc !== '' && !profile.alcs[alc]) row.report(rule, field, `ALC ${alc} is not in the profile.`);
}
