import { fixedWidthFormat } from '../../format/fixed-width/format.js';
import type { Format } from '../../format/format.js';
import { DmaChecker } from './check/checker.js';
import { toCsv } from './convert/csv.js';
import { recounter } from './convert/recount.js';
import { recognise } from './recognise.js';
import { layout } from './records/versions.js';
import { rules } from './rules.js';
import { SAMPLE_KINDS, sample } from './sample.js';
import { settings } from './settings.js';

export const fsaPeanutDma: Format<typeof settings> = fixedWidthFormat(
  {
    id: 'fsa-peanut-dma',
    title: 'FSA peanut warehouse receipt file from a marketing association',
    itemNoun: 'receipt',
    extension: 'DAT',
    isPaymentFile: false,
    rules: Object.values(rules),
    sampleKinds: SAMPLE_KINDS,
    settings,
    recognise,
    sample,
    toCsv,
  },
  {
    layouts: [layout],
    checker: (run, head) => new DmaChecker(run, head.isNameless ? undefined : head.name),
    recounter,
  },
);
