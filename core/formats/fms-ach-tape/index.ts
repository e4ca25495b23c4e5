import { fixedWidthFormat } from '../../format/fixed-width/format.js';
import type { Format } from '../../format/format.js';
import { AchTapeChecker } from './check/checker.js';
import { AchTapePaymentReader } from './convert/read-payments.js';
import { recognise } from './recognise.js';
import { layout } from './records/versions.js';
import { rules } from './rules.js';
import { SAMPLE_KINDS, sample } from './sample.js';

export const fmsAchTape: Format = fixedWidthFormat(
  {
    id: 'fms-ach-tape',
    title: 'FMS Vendor/Miscellaneous Agency ACH Payment File',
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
    checker: (run) => new AchTapeChecker(run),
    paymentReader: (_run, emit) => new AchTapePaymentReader(emit),
  },
);
