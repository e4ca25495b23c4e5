/**
 * The neutral payment type. Formats meet only here, so that no conversion reads another format's positions.
 * An absent or empty text means that the source has none.
 */

/** A Treasury Account Symbol by its components, with a Business Event Type Code. */
export interface TasBetc {
  readonly subLevelPrefix: string;
  readonly allocationTransferAgency: string;
  readonly agency: string;
  readonly beginningPeriod: string;
  readonly endingPeriod: string;
  readonly availabilityType: string;
  readonly mainAccount: string;
  readonly subAccount: string;
  readonly betc: string;
}

export interface Classification extends TasBetc {
  /** Cents, never negative. */
  readonly amount: number;
  readonly isCredit: boolean;
}

/** A source value that the neutral type has no place for. Converting to another format warns that it is left behind. */
export interface Unmapped {
  readonly field: string;
  readonly value: string;
}

export interface Schedule {
  /** The source record of its header. */
  readonly record: number;
  readonly method: 'ach' | 'check';
  /** Empty when the source has none; the writer then makes one. */
  readonly number: string;
  readonly alc?: string;
  /** In the words of SPR Appendix E, such as `Vendor`. */
  readonly paymentType?: string;
  /**
   * What the source says of a type that it does not settle, such as `SSA`. It is neither Vendor nor Miscellaneous, and
   * schedules that differ here are of different types.
   */
  readonly openType?: string;
  /** `PPD`, `CCD`, `CTX`, `IAT` or `IDD`. */
  readonly entryClass?: string;
  /** The short agency name that the payee's bank shows. */
  readonly agencyText?: string;
  readonly employerId?: string;
  /** `nameonly`, `letter`, `stub` or `insert`. */
  readonly enclosure?: string;
  readonly sameDay?: boolean;
  readonly inputSystem?: string;
  /** The layout of its payments' reconcilement fields, such as `IRS`, where the profile names one. */
  readonly agencyRule?: string;
  /** The header of the ACH batch that it was, by field, for a new batch to repeat. To other targets these are `unmapped`. */
  readonly batchHeader?: Readonly<Record<string, string>>;
  readonly unmapped?: readonly Unmapped[];
}

export interface Party {
  readonly name: string;
  readonly tin?: string;
  readonly tinType?: 'ssn' | 'ein' | 'itin';
}

export interface Address {
  /** Up to four, by position; any may be empty. */
  readonly lines: readonly string[];
  readonly city?: string;
  readonly stateCode?: string;
  readonly stateName?: string;
  readonly postalCode?: string;
  readonly postalCodeExtension?: string;
  readonly countryCode?: string;
  readonly countryName?: string;
  readonly consularCode?: string;
  readonly deliveryPoint?: string;
  readonly mailBarcode?: string;
}

export interface BankAccount {
  readonly routingNumber: string;
  readonly accountNumber: string;
  /** Absent, as is `entry`, when the source's code is not a valid one. */
  readonly type?: 'checking' | 'savings' | 'ledger' | 'loan';
  /** A `debit` takes money from the account; no payment file may be made of one. */
  readonly entry?: 'credit' | 'prenote' | 'remittance' | 'debit';
}

export interface Payment {
  /** Payments of one schedule share this very object. They need not be consecutive. */
  readonly schedule: Schedule;
  /** Its first source record or row. */
  readonly record: number;
  readonly id?: string;
  /** Cents. Absent when the source's amount cannot be read, which makes the payment invalid. */
  readonly amount?: number;
  readonly payee: Party;
  readonly secondPayee?: Party;
  /** The agency's own account number for the payee. */
  readonly agencyAccount?: string;
  readonly agencyPaymentType?: string;
  readonly address?: Address;
  readonly bank?: BankAccount;
  /** Whether the Treasury Offset Program may take from it. */
  readonly offsetEligible?: boolean;
  /** Cents; absent when all of it may be taken. */
  readonly offsetAmount?: number;
  readonly offsetDescription?: string;
  /** Up to 80 characters each. Those of a CTX payment are consecutive pieces of one text, so their blanks matter. */
  readonly addenda?: readonly string[];
  /** Printed on the check. */
  readonly legend?: readonly string[];
  readonly stubLines?: readonly string[];
  readonly classifications?: readonly Classification[];
  /** In the layout of SPR 5.0.2. */
  readonly reconcilement?: string;
  /** The reconcilement is still in the layout of SPR 4.2.1, for want of the agency's rule in the profile. */
  readonly reconcilementIsOld?: boolean;
  readonly specialHandling?: string;
  readonly subPaymentType?: string;
  readonly payerMechanism?: string;
  readonly doNotPayDetail?: string;
  readonly unmapped?: readonly Unmapped[];
  /** Why the source's payment cannot be read in full. No payment file may be made of it. */
  readonly unreadable?: string;
  /** Why it is not for a payment file, as a return is not. The user may ask to have it left out. */
  readonly unsupported?: string;
  /** The value that cannot be read, where a CSV must not pass it off as empty. */
  readonly unknown?: 'countryName' | 'offsetAmount';
}

/** Payments stream in batches, which spares an `await` for each. */
export type PaymentStream = AsyncIterable<readonly Payment[]>;

export const TAS_BETC_PARTS = [
  'subLevelPrefix',
  'allocationTransferAgency',
  'agency',
  'beginningPeriod',
  'endingPeriod',
  'availabilityType',
  'mainAccount',
  'subAccount',
  'betc',
] as const satisfies readonly (keyof TasBetc)[];

/** One text for each distinct TAS/BETC, the same whatever format it came from. */
export function tasBetcKey(tas: TasBetc): string {
  return TAS_BETC_PARTS.map((part) => tas[part].trim()).join('-');
}
