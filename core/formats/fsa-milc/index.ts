import type { Format } from '../../format/format.js';
import { farmFormat } from '../farm-kit/format.js';
import { printoutNamesOf } from '../farm-kit/printout-names.js';
import { recognise } from './recognise.js';
import { columns } from './records/columns.js';
import { rules } from './rules.js';
import { SAMPLE_KINDS, sample } from './sample.js';
import { settings } from './settings.js';

export const fsaMilc: Format<typeof settings> = farmFormat(
  {
    id: 'fsa-milc',
    title: 'Milk Income Loss Contract payments',
    versions: ['2003'],
    rules: Object.values(rules),
    sampleKinds: SAMPLE_KINDS,
    columns,
    settings,
    printoutNames: printoutNamesOf('production-summary', 'producer-payment-summary'),
    recognise,
    sample,
    program: async () => (await import('./program.js')).milcProgram,
  },
  async (content, run) => (await import('./check/checker.js')).work(content, run),
);
