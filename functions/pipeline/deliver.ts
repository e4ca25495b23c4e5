import { registry } from '../../core/engine/index.js';
import { verdictMeaning } from '../../core/report/index.js';
import { outputsOf } from '../mail/facts.js';
import { announce } from '../notices/announce.js';
import { type SubmissionRecord, withEvent } from '../submissions/record.js';
import { changeRecord } from '../submissions/store.js';
import { summarise } from './conversions.js';
import { writeLatest } from './latest.js';
import { makeOutputs } from './outputs.js';
import type { Work } from './work.js';

/** Writes a reported submission's conversions and `latest.json`, and sends its notice. */
export async function deliver(work: Work, seen: SubmissionRecord): Promise<void> {
  const { verdict } = seen;
  let record = seen;
  if (verdict && !record.finished && !record.cause) {
    const outcomes = await makeOutputs(work, record);
    if (!outcomes) return;
    const conversions = await summarise(work, record, outcomes);
    const outputs = outputsOf(outcomes);
    await writeLatest(work, record);
    record = await changeRecord(work.gateway, record, (stored) => {
      if (stored.finished) return undefined;
      const message = stored.ended
        ? `Its verdict was ${verdict}, but it has been ${stored.ended}.`
        : verdictMeaning(
            { status: verdict, payable: stored.payable },
            registry.find(({ id }) => id === stored.format),
          );
      const finished = { ...stored, conversions, outputs, finished: true, cause: undefined, lastFault: undefined };
      return withEvent(finished, 'delivered', message, { owesNotice: true });
    });
  }
  await announce(work.gateway, record);
}
