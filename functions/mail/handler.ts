import { faultInWords, framesOf } from '../pipeline/faults.js';
import type { Handler } from '../pipeline/handler.js';
import { putOff } from '../pipeline/put-off.js';
import type { Services } from '../pipeline/work.js';
import type { Post } from './mail.js';
import { mailTaskIn } from './queue.js';
import { tell } from './tell.js';

/** Unlike the pipeline's steps, it never changes a submission: a mail that cannot be sent fails only itself. */
export function mailHandler(services: Services, post: Post): Handler {
  return async ({ Records }) => {
    for (const [at, message] of Records.entries()) {
      let submissionId: string | undefined;
      try {
        const task = mailTaskIn(message.body);
        submissionId = task.submissionId;
        await tell(services.gateway, task, post);
      } catch (error) {
        const { messageId } = message;
        services.logger.error(faultInWords(error), { submissionId, messageId, frames: framesOf(error) });
        await putOff(services, 'mail', message);
        // The queue keeps its order only if those behind go back too.
        return { batchItemFailures: Records.slice(at).map((left) => ({ itemIdentifier: left.messageId })) };
      }
    }
    return { batchItemFailures: [] };
  };
}
