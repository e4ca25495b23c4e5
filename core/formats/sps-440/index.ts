import { fixedWidthFormat } from '../../format/fixed-width/format.js';
import type { Format, Reader } from '../../format/format.js';
import type { Payment } from '../../payment/payment.js';
import { SpsChecker } from './check/checker.js';
import { SpsPaymentReader } from './convert/read-payments.js';
import { recounter } from './convert/recount.js';
import { recognise } from './recognise.js';
import { version4, version411 } from './records/versions.js';
import { billingText, remarksRecord, rules, rules4, standInSymbol, tasLeftOut } from './rules.js';
import { SAMPLE_KINDS, sample } from './sample.js';

export const sps440: Format = fixedWidthFormat(
  {
    id: 'sps-440',
    title: 'Secure Payment System 440 schedule',
    itemNoun: 'payment',
    extension: '440',
    writesSummaries: true,
    isPaymentFile: true,
    rules: [
      ...new Set([
        ...Object.values(rules),
        ...Object.values(rules4),
        billingText,
        remarksRecord,
        standInSymbol,
        tasLeftOut,
      ]),
    ],
    sampleKinds: SAMPLE_KINDS,
    recognise,
    sample,
    async *toCsv(content, run) {
      yield* (await import('./convert/csv.js')).toCsv(content, run, sps440.readPayments as Reader<readonly Payment[]>);
    },
    fromPayments: async (conversion) => (await import('./write/from-payments.js')).fromPayments(conversion),
  },
  {
    layouts: [version411.layout, version4.layout],
    checker: (run, head) => new SpsChecker(run, head),
    paymentReader: (run, emit) => new SpsPaymentReader(run, emit),
    recounter,
  },
);
