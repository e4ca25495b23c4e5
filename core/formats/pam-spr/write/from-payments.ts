import type { Conversion } from '../../../format/convert/conversion.js';
import type { ResultFile } from '../../../format/result-file.js';
import { writeFile } from './file.js';
import { planFile } from './plan.js';

export async function fromPayments(conversion: Conversion): Promise<readonly ResultFile[]> {
  const plan = await planFile(conversion);
  return [
    {
      name: 'payments.spr',
      contentType: 'text/plain',
      expectedBytes: plan.arrangement.bytes,
      open: () => writeFile(plan, conversion.warn),
    },
  ];
}
