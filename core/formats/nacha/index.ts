import { fixedWidthFormat } from '../../format/fixed-width/format.js';
import type { Format } from '../../format/format.js';
import { NachaChecker } from './check/checker.js';
import { paymentReader } from './convert/read-payments.js';
import { recounter } from './convert/recount.js';
import { recognise } from './recognise.js';
import { fillLastBlock } from './records/control.js';
import { blockFiller } from './records/envelope.js';
import { reasonOf } from './records/reasons.js';
import { layout } from './records/versions.js';
import { rules } from './rules.js';
import { SAMPLE_KINDS, sample } from './sample.js';

export const nacha: Format = fixedWidthFormat(
  {
    id: 'nacha',
    title: 'NACHA file of ACH entries',
    itemNoun: 'entry',
    receiver: 'A bank or ACH operator',
    extension: 'ach',
    isPaymentFile: true,
    rules: Object.values(rules),
    sampleKinds: SAMPLE_KINDS,
    explainCode(code) {
      const reason = reasonOf(code);
      return reason && { summary: reason.meaning, fix: reason.action };
    },
    printoutNames: ['returns.csv'],
    recognise,
    sample,
    compare: async (file, others) => (await import('./returns/match.js')).matchAnswers(file, others),
    fromPayments: async (conversion) => (await import('./write/from-payments.js')).fromPayments(conversion),
  },
  {
    layouts: [layout],
    checker: (run) => new NachaChecker(run),
    paymentReader: (run, emit) => paymentReader(run.today, emit),
    recounter,
    padding: { record: blockFiller, write: fillLastBlock },
  },
);
