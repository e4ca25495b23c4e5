import type { PaymentTotals, Report } from '../../findings/report.js';
import type { Conversion } from '../../format/convert/conversion.js';
import { FindingsError } from '../../format/convert/errors.js';
import { convertRules } from '../../format/convert/rules.js';
import type { ResultFile } from '../../format/result-file.js';
import { ChunkBuffer } from '../../write/chunk-buffer.js';
import { type CheckOptions, check } from '../check.js';
import { Handover } from './handover.js';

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
    const handover = new Handover();
    const verdict = check({ name: file.name, open: () => handover.chunks() }, options);
    // When the writer fails, the check is cut off too, and its error says nothing more.
    verdict.catch(() => undefined).finally(() => handover.end());
    const held = new ChunkBuffer(0);
    try {
      for await (const chunk of file.open()) {
        if (chunk.length === 0) continue;
        await handover.offer(chunk);
        if (held.used > 0) yield held.take();
        held.append(chunk);
      }
    } finally {
      handover.end();
    }
    const { report } = await verdict;
    judge(report, warn);
    readBack(report.totals);
    if (held.used > 0) yield held.take();
  }
  return { ...file, open };
}
