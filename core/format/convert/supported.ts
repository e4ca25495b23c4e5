import type { Payment, PaymentStream, Schedule } from '../../payment/payment.js';
import type { Conversion } from './conversion.js';
import { ConversionError } from './errors.js';
import { convertRules } from './rules.js';
import { settingName } from './settings.js';

/**
 * The conversion without the schedules that its target cannot hold. `unsupported` names the kind of such a schedule,
 * as in `a check schedule`, and may say what it would take to hold it. They are refused unless the user has asked to leave them out.
 */
export function onlySupported(
  conversion: Conversion,
  target: string,
  unsupported: (schedule: Schedule) => string | undefined,
  lacking?: (schedule: Schedule) => string | undefined,
): Conversion {
  function payments(takes?: (payment: Payment) => boolean): PaymentStream {
    const told = new WeakSet<Schedule>();
    const isSupported = ({ schedule }: Payment): boolean => {
      const kind = unsupported(schedule);
      if (kind === undefined || told.has(schedule)) return kind === undefined;
      told.add(schedule);
      const { record, number } = schedule;
      const needs = lacking?.(schedule);
      const fact = `Record ${record} starts ${kind}${number && ` (${number})`}, which ${target} cannot hold${needs ? ` without ${needs}` : ''}.`;
      if (!conversion.settings.skipUnsupported) {
        throw new ConversionError(`${fact} To leave such schedules out, give ${settingName('skipUnsupported')}.`);
      }
      conversion.warn(convertRules.scheduleLeftOut, { record, message: `${fact} It was left out.` });
      return false;
    };
    return conversion.payments((payment) => isSupported(payment) && (takes?.(payment) ?? true));
  }
  return { ...conversion, payments };
}
