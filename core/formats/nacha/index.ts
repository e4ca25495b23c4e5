import type { WriteOnlyFormat } from '../../format/format.js';

export const nacha: WriteOnlyFormat = {
  id: 'nacha',
  fromPayments: async (conversion) => (await import('./write/from-payments.js')).fromPayments(conversion),
};
