import type { Breach } from '../../claims/certification.js';
import { ConversionError } from '../../format/convert/errors.js';
import { convertRules } from '../../format/convert/rules.js';
import { amend, type Checked } from '../check.js';
import { senderProfile } from '../profile/profile.js';
import { convertChecked, isPaymentTarget } from './convert.js';

async function obstacleTo(checked: Checked, target: string): Promise<string | undefined> {
  try {
    // Invalid rows have findings of their own.
    const { files } = await convertChecked(checked, target, { skipInvalid: true });
    for (const file of files) for await (const _ of file.open());
    return undefined;
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    return error.message;
  }
}

/**
 * A sheet is sent only for the payment files that are made from it, so each is made once for a trial. One that cannot
 * be made is a warning, and rejects the sheet if no other can.
 */
export async function withTrialConversions(checked: Checked): Promise<Checked> {
  const { format, report, options } = checked;
  if (!format?.isDraft || report.status === 'rejected' || report.payable?.items === 0) return checked;
  const targets = [...new Set(senderProfile(options.profile ?? {}, options.sender)?.conversions)].filter(
    isPaymentTarget,
  );
  const messages: string[] = [];
  for (const target of targets) {
    const obstacle = await obstacleTo(checked, target);
    if (obstacle) messages.push(`The ${target} file cannot be made. ${obstacle}`);
  }
  const effect = messages.length === targets.length ? 'reject' : 'warning';
  const breaches = messages.map((message): Breach => ({ rule: convertRules.notMade, fault: { message, effect } }));
  return amend(checked, breaches);
}
