/** A kind of payment, as a header names it. */
export interface Service {
  readonly fileId: string;
  readonly agencyId: string;
  readonly lineCodes: string;
  readonly entryClass: 'CCD' | 'PPD';
  readonly title: string;
  /** In the words of the neutral payment type, where the header settles it. */
  readonly paymentType?: string;
  readonly isDebit?: true;
}

export const PRENOTE = 'PRENOT';

/** The valid combinations of the header's footnote 3. */
// biome-ignore format: the table keeps its rows
export const SERVICES: readonly Service[] = [
  { fileId: 'VENMIS', agencyId: 'VENMIS', lineCodes: 'MV', entryClass: 'CCD', title: 'Vendor/Miscellaneous' },
  { fileId: 'MISCCD', agencyId: 'MISCCD', lineCodes: 'MV', entryClass: 'CCD', title: 'Miscellaneous' },
  { fileId: 'PADCCD', agencyId: 'FEDCCD', lineCodes: 'P', entryClass: 'CCD', title: 'Preauthorized Debit', isDebit: true },
  { fileId: 'SALARY', agencyId: 'FEDSAL', lineCodes: 'SA', entryClass: 'PPD', title: 'Salary', paymentType: 'Salary' },
  { fileId: 'TRAVEL', agencyId: 'FEDTVL', lineCodes: 'T', entryClass: 'PPD', title: 'Travel', paymentType: 'Travel' },
  { fileId: 'PADPPD', agencyId: 'FEDPPD', lineCodes: 'P', entryClass: 'PPD', title: 'Preauthorized Debit', isDebit: true },
  { fileId: 'ANNUIT', agencyId: 'FEDANN', lineCodes: 'AS', entryClass: 'PPD', title: 'Annuity', paymentType: 'Annuity' },
  { fileId: 'THRIFT', agencyId: 'FEDTSP', lineCodes: 'S', entryClass: 'PPD', title: 'Thrift Saving', paymentType: 'Thrift' },
  { fileId: 'VAINSR', agencyId: 'FEDVAI', lineCodes: 'I', entryClass: 'PPD', title: 'VA Insurance', paymentType: 'Insurance' },
  { fileId: 'MISPPD', agencyId: 'MISPPD', lineCodes: 'MXORBDC', entryClass: 'PPD', title: 'Miscellaneous', paymentType: 'Miscellaneous' },
];

/** Undefined unless the two IDs are a valid pair. */
export function serviceOf(fileId: string, agencyId: string): Service | undefined {
  return SERVICES.find((service) => service.agencyId === agencyId && (service.fileId === fileId || fileId === PRENOTE));
}
