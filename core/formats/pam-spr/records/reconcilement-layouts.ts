import { matching, oneOf } from '../../../layout/checks.js';
import { called, filler, text } from '../../../layout/field.js';
import { type RecordLayout, record, revise } from '../../../layout/record.js';
import { rules } from '../rules.js';

/** The agencies' own layouts of the 100-position reconcilement field: Appendix B of 5.0.2, Appendix C of 4.2.1. */

export const AGENCY_RULES = ['IRS', 'VA', 'VACP', 'SSA', 'SSA-Daily', 'SSA-A', 'RRB', 'CCC', 'generic'] as const;
export type AgencyRule = (typeof AGENCY_RULES)[number];

/** An agency's layout for each kind of payment. */
export interface AgencyLayouts {
  readonly ach: RecordLayout;
  readonly check: RecordLayout;
  /** For an ACH payment whose account number is `BONDS`. */
  readonly bonds?: RecordLayout;
}

const year = matching(rules.reconcilement, /^(\d{4}| {4})$/, 'a four-digit year or blank');
const month = matching(rules.reconcilement, /^(0\d|1[0-2]| {2})$/, 'a two-digit month or blank');

// biome-ignore-start format: field tables keep their columns
const irsRefund = record('IRS', 'IRS tax refund', {
  taxYear: text(1, 4, year),
  taxMonth: text(5, 6, month),
  mftCode: text(7, 8, called('MFT code')),
  serviceCenter: text(9, 10),
  districtOffice: text(11, 12),
  fileTinCode: text(13, 13),
  nameControl: text(14, 17),
  planReportNumber: text(18, 20),
  splitRefund: text(21, 21),
  injuredSpouse: text(22, 22),
  debtBypass: text(23, 23),
  documentLocator: text(24, 37),
  enclosureCode: text(38, 47, oneOf(rules.reconcilement, 'enclose', '')),
  filler: filler(48, 100),
});

const irsBonds = record(
  'IRS',
  'IRS savings bond order',
  revise(
    irsRefund,
    {
      bondName1: text(24, 56),
      bondRegistration: text(57, 57, oneOf(rules.reconcilement, '0', '1', '')),
      bondName2: text(58, 90),
      filler: filler(91, 100),
    },
    ['documentLocator', 'enclosureCode'],
  ).fields,
);

const vaCheck = record('VA', 'VA check', {
  stationCode: text(1, 2),
  finCode: text(3, 4),
  courtesyCode: text(5, 5),
  appropriationCode: text(6, 6),
  addressSequence: text(7, 7),
  policyPrefix: text(8, 9),
  policyNumber: text(10, 11),
  payPeriod: text(12, 23),
  nameCode: text(24, 26),
  filler: filler(27, 100),
});

const vaAch = record('VA', 'VA ACH', {
  stationCode: text(1, 2),
  finCode: text(3, 4),
  appropriationCode: text(5, 5),
  addressSequence: text(6, 6),
  policyPrefix: text(7, 8),
  policyNumber: text(9, 10),
  payPeriod: text(11, 22),
  filler: filler(23, 100),
});

const ssaBenefit = record('SSA', 'SSA benefit', {
  programServiceCenter: text(1, 1),
  paymentIdCode: text(2, 3),
  tinIndicatorOffset: text(4, 4),
  filler: filler(5, 100),
});

const ssaAllotment = record('SSA-A', 'SSA allotment', {
  programServiceCenter: text(1, 1),
  paymentIdCode: text(2, 3),
  filler: filler(4, 100),
});

const rrb = record('RRB', 'RRB benefit', {
  beneficiarySymbol: text(1, 2),
  prefixCode: text(3, 3),
  payeeCode: text(4, 4),
  objectCode: text(5, 5),
  filler: filler(6, 100),
});

// The specification types these as alphabetic, but CCC's own pair is 46CC.
export const ccc = record('CCC', 'CCC', {
  topAgencyId: text(1, 2),
  topSiteId: text(3, 4),
  filler: filler(5, 100),
});

const generic = record('generic', 'Generic', {
  legacyAccountSymbol: text(1, 16),
  filler: filler(17, 100),
});

const irsRefund421 = revise(
  irsRefund,
  {
    taxMonth: text(1, 2, month),
    taxYear: text(3, 6, year),
    districtOffice: text(9, 10),
    serviceCenter: text(11, 12),
    documentLocator: text(23, 36),
    debtBypass: text(37, 37),
    filler: filler(38, 100),
  },
  ['enclosureCode'],
);

const va421 = record('VA', 'VA', revise(vaCheck, { filler: filler(24, 100) }, ['nameCode']).fields);
// biome-ignore-end format: field tables keep their columns

const both = (layout: RecordLayout): AgencyLayouts => ({ ach: layout, check: layout });

export type Reconcilements = Readonly<Partial<Record<AgencyRule, AgencyLayouts>>>;

export const reconcilements502: Reconcilements = {
  IRS: { ...both(irsRefund), bonds: irsBonds },
  VA: { ach: vaAch, check: vaCheck },
  VACP: { ach: vaAch, check: vaCheck },
  SSA: both(ssaBenefit),
  'SSA-Daily': both(ssaBenefit),
  'SSA-A': both(ssaAllotment),
  RRB: both(rrb),
  CCC: both(ccc),
  generic: both(generic),
};

export const reconcilements421: Reconcilements = {
  IRS: both(irsRefund421),
  VA: both(va421),
  VACP: both(va421),
  SSA: both(ssaBenefit),
  'SSA-Daily': both(ssaBenefit),
  RRB: both(rrb),
  CCC: both(ccc),
};
