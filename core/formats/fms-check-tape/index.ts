import { fixedWidthFormat } from '../../format/fixed-width/format.js';
import type { Format } from '../../format/format.js';
import { CheckTapeChecker } from './check/checker.js';
import { CheckTapePaymentReader } from './convert/read-payments.js';
import { recognise } from './recognise.js';
import { layout } from './records/versions.js';
import { rules } from './rules.js';
import { SAMPLE_KINDS, sample } from './sample.js';

export const fmsCheckTape: Format = fixedWidthFormat(
  {
    id: 'fms-check-tape',
    title: 'FMS Vendor/Miscellaneous Check Payment File',
    itemNoun: 'payment',
    extension: 'dat',
    isPaymentFile: true,
    rules: Object.values(rules),
    sampleKinds: SAMPLE_KINDS,
    recognise,
    sample,
  },
  {
    layouts: [layout],
    checker: (run) => new CheckTapeChecker(run),
    paymentReader: (_run, emit) => new CheckTapePaymentReader(emit),
  },
);
