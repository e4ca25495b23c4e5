import { missingSettings, wrongSetting } from '../../../format/convert/errors.js';
import type { ConvertSettings } from '../../../format/convert/settings.js';
import { isPlainAscii } from '../../../values/ascii.js';
import { type IsoDate, isIsoDate } from '../../../values/dates.js';
import { routingFault } from '../../../values/routing-number.js';
import type { IatParty } from './iat.js';

const TEXT_WIDTHS = {
  originName: 23,
  destinationName: 23,
  companyName: 16,
  companyId: 10,
  entryDescription: 10,
} as const;
const MANDATORY = ['companyName', 'companyId', 'entryDescription'] as const;
const ASSIGNED_ORIGIN = /^[ -~]{10}$/;
const ADDRESS =
  /^(?<street>[^*\\]{1,35}), *(?<city>[^*\\,]{1,31}), *(?<state>[A-Z]{2}) +(?<postalCode>\d{5}(-\d{4})?)$/;

export interface NachaSettings extends ConvertSettings {
  /** Ten characters, as the file header has it. */
  readonly origin: string;
  readonly destination: string;
  readonly originatingBank: string;
  readonly address?: Omit<IatParty, 'name'>;
}

/** An operator rejects a batch in which such a field is all blanks or zeros. */
export function isFilled(text: string | undefined): text is string {
  return /[^ 0]/.test(text ?? '');
}

function checkRoutingNumber(name: keyof ConvertSettings, value: string, otherwise = ''): string {
  const fault = routingFault(value);
  if (fault) throw wrongSetting(name, `a routing number${otherwise}; this one ${fault}`);
  return value;
}

function checkTexts(settings: ConvertSettings): void {
  for (const name of Object.keys(TEXT_WIDTHS) as (keyof typeof TEXT_WIDTHS)[]) {
    const text = settings[name] ?? '';
    if (text.length > TEXT_WIDTHS[name] || !isPlainAscii(text))
      throw wrongSetting(name, `up to ${TEXT_WIDTHS[name]} plain characters`);
  }
  for (const name of MANDATORY) {
    if (settings[name] !== undefined && !isFilled(settings[name]))
      throw wrongSetting(name, 'something other than blanks or zeros');
  }
}

function addressOf({ companyAddress }: ConvertSettings): NachaSettings['address'] {
  if (companyAddress === undefined) return undefined;
  const { street, city = '', state = '', postalCode = '' } = ADDRESS.exec(companyAddress)?.groups ?? {};
  if (!street || !isPlainAscii(companyAddress))
    throw wrongSetting('companyAddress', 'like "1 MAIN ST, RICHMOND, VA 23219"');
  return { street, city, state, postalCode, country: 'US' };
}

export function nachaSettings(settings: ConvertSettings, today: IsoDate): NachaSettings {
  const { destination, paymentDate, fileIdModifier = 'A' } = settings;
  // A routing number that was copied with its blank is still the sending bank's.
  const bare = settings.origin?.trim() ?? '';
  const origin = routingFault(bare) ? settings.origin : bare;
  if (!origin || !destination) {
    throw missingSettings(
      'nacha',
      (['origin', 'destination'] as const).filter((name) => !settings[name]),
    );
  }
  const isAssigned = ASSIGNED_ORIGIN.test(origin) && isFilled(origin);
  if (!isAssigned) checkRoutingNumber('origin', origin, ', or the ten characters that your bank assigned');
  checkRoutingNumber('destination', destination);
  // A company that has an origin of its own sends the file to its bank.
  const originatingBank = checkRoutingNumber(
    'originatingBank',
    settings.originatingBank ?? (isAssigned ? destination : origin),
  );
  checkTexts(settings);
  if (paymentDate !== undefined && !(isIsoDate(paymentDate) && paymentDate >= today)) {
    throw wrongSetting('paymentDate', `a date like ${today}, and not before that day`);
  }
  if (!/^[A-Z0-9]$/.test(fileIdModifier)) throw wrongSetting('fileIdModifier', 'one capital letter or digit');
  return {
    ...settings,
    origin: origin.padStart(10),
    destination,
    originatingBank,
    fileIdModifier,
    address: addressOf(settings),
  };
}
