import { fixedWidthFormat } from '../../format/fixed-width/format.js';
import type { Format } from '../../format/format.js';
import { SprChecker } from './check/checker.js';
import { deriver } from './convert/json-lines.js';
import { SprPaymentReader } from './convert/read-payments.js';
import { recounter } from './convert/recount.js';
import { recognise, versionOf } from './recognise.js';
import { version421, version502 } from './records/versions.js';
import { SAMPLE_KINDS, sample } from './sample.js';
import { settings } from './settings.js';

export const pamSpr: Format<typeof settings> = fixedWidthFormat(
  {
    id: 'pam-spr',
    title: 'PAM Standard Payment Request',
    itemNoun: 'payment',
    receiver: 'Treasury',
    extension: 'spr',
    isPaymentFile: true,
    rules: [...new Set([...Object.values(version502.rules), ...Object.values(version421.rules)])],
    sampleKinds: SAMPLE_KINDS,
    settings,
    recognise,
    versionOf,
    sample,
    fromPayments: async (conversion) => (await import('./write/from-payments.js')).fromPayments(conversion),
  },
  {
    layouts: [version502.layout, version421.layout],
    checker: (run) => new SprChecker(run),
    paymentReader: (run, emit) => new SprPaymentReader(run, emit),
    deriver,
    recounter,
  },
);
