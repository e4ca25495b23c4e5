import { refuseIndented } from '../../../format/fixed-width/indented.js';
import type { Run } from '../../../format/format.js';
import { type Content, Unreadable } from '../../../read/content.js';
import { isRegister, laterLayoutOf, recognise } from '../recognise.js';
import { registerLoan } from '../records/register.js';
import type { References } from '../reference/references.js';
import { rules } from '../rules.js';
import { checkDelimited } from './delimited-checker.js';
import { checkRegister } from './register-checker.js';
import type { Survey } from './survey.js';

export function survey(content: Content, run: Run, references: References): Promise<Survey> {
  const later = laterLayoutOf(content.head);
  if (later) {
    const message = `This is a HMDA file in the layout of ${later}, not a register for the 2000/2001 edits.`;
    throw new Unreadable(rules.laterFormat, { message });
  }
  // Blanks around a delimited value are harmless.
  if (!/[|,;\t]/.test(content.head.text)) refuseIndented(content.head, recognise, registerLoan.length);
  return (isRegister(content.head) ? checkRegister : checkDelimited)(content, run, references);
}
