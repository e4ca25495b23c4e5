import { convertChecked } from '../../core/engine/convert/index.js';
import type { PastPayment, Reissue } from '../../core/engine/history/index.js';
import { paymentsCsv } from '../../core/engine/history/index.js';
import { type CheckOptions, check } from '../../core/engine/index.js';
import type { ConvertSettings } from '../../core/format/index.js';
import { ConversionError } from '../../core/format/index.js';
import { collect, sourceOfBytes } from '../../core/read/index.js';
import { FedfileError, printable } from '../../core/values/index.js';

/** An SPR file of one substitute, made by way of a sheet of payments. */
export async function substituteFile(
  { id, producer, cents, payable, delivery }: PastPayment,
  bank: Reissue['bank'],
  options: CheckOptions,
  settings: ConvertSettings,
): Promise<Buffer> {
  const { payee: name, payeeTin: tin, payeeTinType: tinType, address } = delivery;
  if (!address && !bank)
    throw new FedfileError('The history has no address for this payee. Leave out -o, and write the check by hand.');
  const payment = {
    record: 1,
    id,
    producer,
    cents,
    period: payable.period,
    payee: { name, tin, tinType, bank, address },
  };
  const sheet = await collect(paymentsCsv([{ ...payment, status: 'pay', method: bank ? 'ach' : 'check' }]));
  try {
    const checked = await check(sourceOfBytes('substitute.csv', sheet), { ...options, forConversion: true });
    const { files, warnings } = await convertChecked(checked, 'pam-spr', settings);
    const bytes = await collect(files[0]?.open() ?? []);
    for (const { message } of warnings) process.stderr.write(`${printable(message)}\n`);
    return bytes;
  } catch (error) {
    throw error instanceof ConversionError ? new FedfileError(`Nothing was reissued. ${error.message}`) : error;
  }
}
