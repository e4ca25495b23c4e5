import type { Format } from '../../format/format.js';
import { farmFormat } from '../farm-kit/format.js';
import { printoutNamesOf } from '../farm-kit/printout-names.js';
import { CYCLES } from './check/rates.js';
import { recognise } from './recognise.js';
import { columns } from './records/columns.js';
import { rules } from './rules.js';
import { sample } from './sample.js';
import { settings } from './settings.js';

export const fsaPeanutDcp: Format<typeof settings> = farmFormat(
  {
    id: 'fsa-peanut-dcp',
    title: 'Peanut counter-cyclical payments',
    versions: ['2002'],
    rules: Object.values(rules),
    sampleKinds: CYCLES,
    columns,
    settings,
    printoutNames: printoutNamesOf(
      'pending-payment-register',
      'nonpayment-register',
      'transaction-statements',
      'earnings-statements',
    ),
    recognise,
    sample,
    program: async () => (await import('./program.js')).peanutProgram,
  },
  async (content, run) => (await import('./check/checker.js')).work(content, run),
);
