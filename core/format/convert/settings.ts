/** What a conversion needs that its source may lack. Each has a flag, and a default in the profile. */
export interface ConvertSettings {
  /** SPR: the name that PAM knows the sending system by. */
  inputSystem?: string;
  /** SPR: the agency location code, where the source has none. */
  alc?: string;
  /** SPR: the schedule number, where the source has none. */
  scheduleNumber?: string;
  /** SPR: the type of payment, where the source has none. */
  paymentType?: string;
  /** 440 summary: the control number of the payment file. */
  controlNumber?: string;
  /** 440 summary and NACHA: the day to pay, as `YYYY-MM-DD`. */
  paymentDate?: string;
  /** 440 summary: the Regional Financial Center, such as `KFC`. */
  financialCenter?: string;
  /** 440 summary: the account that pays a schedule whose payments name none. */
  accountSymbol?: string;
  /** NACHA: the routing number of the sending bank, or the ten characters that it assigned. */
  origin?: string;
  /** NACHA: the routing number of the sending bank, where neither the origin nor the destination is. */
  originatingBank?: string;
  /** NACHA: the routing number of the receiving point. */
  destination?: string;
  /** NACHA: the name of the sending bank or agency. */
  originName?: string;
  /** NACHA: the name of the receiving point. */
  destinationName?: string;
  /** NACHA: the payer's name on the payee's statement. */
  companyName?: string;
  /** NACHA: the id that the sending bank knows the payer by. */
  companyId?: string;
  /** NACHA: the payer's address for IAT entries, as `street, city, ST 12345`. */
  companyAddress?: string;
  /** NACHA: the purpose on the payee's statement. */
  entryDescription?: string;
  /** NACHA: a capital letter or digit that tells one day's files apart. */
  fileIdModifier?: string;
  /** Convert a `partial` file without its invalid payments. */
  skipInvalid?: boolean;
  /** Leave out what the target cannot hold, such as debits, checks for NACHA, and IDD for SPR 5.0.2. */
  skipUnsupported?: boolean;
  /** JSON Lines: rewrite the trailers from the records. */
  recount?: boolean;
}

/** Each setting's help, for the command and the profile's schema. A switch has no `value`. */
export const SETTINGS: Readonly<Record<keyof ConvertSettings, { readonly value?: string; readonly help: string }>> = {
  inputSystem: { value: 'name', help: 'pam-spr: the name that PAM knows the sending system by' },
  alc: { value: 'code', help: 'pam-spr: the agency location code, where the source has none' },
  scheduleNumber: { value: 'number', help: 'pam-spr: the schedule number, where the source has none' },
  paymentType: { value: 'type', help: 'pam-spr: the type of payment, such as Vendor, where the source has none' },
  controlNumber: { value: 'number', help: 'sps-440: the control number of the payment file, such as C000123' },
  paymentDate: { value: 'date', help: 'sps-440, nacha: the day to pay, as YYYY-MM-DD' },
  financialCenter: { value: 'code', help: 'sps-440: the Regional Financial Center, such as KFC' },
  accountSymbol: { value: 'symbol', help: 'sps-440: the account symbol, where the payments name no account' },
  origin: {
    value: 'rtn',
    help: 'nacha: the routing number of the sending bank, or the ten characters that it assigned',
  },
  originatingBank: { value: 'rtn', help: 'nacha: the sending bank, where neither the origin nor the destination is' },
  destination: { value: 'rtn', help: 'nacha: the routing number of the receiving point' },
  originName: { value: 'name', help: 'nacha: the name of the sending bank or agency' },
  destinationName: { value: 'name', help: 'nacha: the name of the receiving point' },
  companyName: { value: 'name', help: "nacha: the payer's name on the payee's statement" },
  companyId: { value: 'id', help: 'nacha: the id that the sending bank knows the payer by' },
  companyAddress: { value: 'address', help: "nacha: the payer's address for IAT entries, as street, city, ST 12345" },
  entryDescription: { value: 'text', help: "nacha: the purpose on the payee's statement" },
  fileIdModifier: { value: 'letter', help: "nacha: a capital letter or digit that tells one day's files apart" },
  skipInvalid: { help: 'convert a partial file without its invalid payments' },
  skipUnsupported: { help: 'leave out the schedules and entries that the target cannot hold' },
  recount: { help: 'from JSON Lines, or to hmda-2018: rewrite the counts and totals from the records' },
};

export const SETTING_NAMES = Object.keys(SETTINGS) as (keyof ConvertSettings)[];

/** `inputSystem` becomes `--input-system`. */
export function flagOf(name: keyof ConvertSettings): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** A setting as errors name it. */
export function settingName(name: keyof ConvertSettings): string {
  return `${flagOf(name)} (convert.${name} in the profile)`;
}

/** Later layers win. What is undefined, or is no setting, is passed over. */
export function mergeSettings(...layers: (ConvertSettings | undefined)[]): ConvertSettings {
  const entries = layers.flatMap((layer) => SETTING_NAMES.map((name) => [name, layer?.[name]]));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The settings that a conversion's error asks for. */
export function settingsNamedIn(message: string): (keyof ConvertSettings)[] {
  return SETTING_NAMES.filter((name) => new RegExp(`${flagOf(name)}(?![\\w-])`).test(message));
}
