import { PassThrough } from 'node:stream';
import type { PaymentTotals, Report } from '../../findings/report.js';
import type { Conversion } from '../../format/convert/conversion.js';
import { FindingsError } from '../../format/convert/errors.js';
import { convertRules } from '../../format/convert/rules.js';
import type { ResultFile } from '../../format/result-file.js';
import { type CheckOptions, check } from '../check.js';

/** The first finding that fails a file or a payment, as a sentence. */
export function firstFault({ findings }: Report, unit = 'Record'): string {
  const fault =
    findings.find(({ effect }) => effect === 'reject') ?? findings.find(({ effect }) => effect === 'invalid');
  if (!fault) return '';
  return fault.record && !fault.cell ? `${unit} ${fault.record}: ${fault.message}` : fault.message;
}

function judge(report: Report, warn: Conversion['warn']): void {
  if (report.status !== 'accepted') {
    throw new FindingsError(`The converted file would not be accepted. ${firstFault(report)}`, report);
  }
  for (const { effect, record, message, fix, rule } of report.findings) {
    if (effect !== 'warning') continue;
    const place = record ? `record ${record} of ` : '';
    warn(convertRules.output, { message: `In ${place}the converted file (${rule}): ${message}`, fix });
  }
}

/**
 * The same file, checked as it is made. Its end is held back until the verdict, and until `readBack` has had the totals,
 * so a faulty one is never whole.
 */
export function validated(
  file: ResultFile,
  options: CheckOptions,
  warn: Conversion['warn'],
  readBack: (totals: PaymentTotals) => void,
): ResultFile {
  async function* open(): AsyncGenerator<Uint8Array> {
    const pipe = new PassThrough({ objectMode: true, highWaterMark: 1 });
    const verdict = check({ name: file.name, open: () => pipe }, options);
    // When the writer fails, the check is cut off too, and its error says nothing more.
    const over = verdict.catch(() => undefined);
    let held: Buffer | undefined;
    try {
      for await (const chunk of file.open()) {
        if (chunk.length === 0) continue;
        const copy = Buffer.from(chunk);
        await Promise.race([over, new Promise((resolve) => pipe.write(copy, resolve))]);
        if (held) yield held;
        held = copy;
      }
      pipe.end();
      const { report } = await verdict;
      judge(report, warn);
      readBack(report.totals);
      if (held) yield held;
    } finally {
      pipe.destroy();
    }
  }
  return { ...file, open };
}
