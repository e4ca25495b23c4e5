import { Hono } from 'hono';
import { History, linesOf, programs } from '../../core/engine/history/index.js';
import * as client from '../../functions/client/index.js';
import { adviceAfterCancelling, adviceAfterMarking } from '../history/advice.js';
import { Office } from '../history/office.js';
import type { Advice } from './shapes.js';

/** What changes a submission or the payment history, which a sender may not do. */
export function operatorRoutes(gateway: client.Gateway): Hono {
  const office = new Office(gateway, client);
  return new Hono()
    .basePath('/submissions/:id')
    .post('/withdraw', async (context) => context.json(await client.withdraw(gateway, context.req.param('id'))))
    .post('/retry', async (context) => context.json(await client.retry(gateway, context.req.param('id'))))
    .get('/payments', async (context) => {
      const { id, format } = await client.getSubmission(gateway, context.req.param('id'));
      const program = (await programs()).find((one) => one.id === format);
      const history = program && (await History.of(program, await client.readJournal(gateway, program.id)));
      const lines = history ? linesOf(history, { submission: id }) : [];
      // Each payment's first line has what it was issued for, and where it stands now.
      const seen = new Set<string>();
      return context.json(lines.filter((line) => !seen.has(line.id) && seen.add(line.id)));
    })
    .post('/sent', async (context) => {
      const marking = await office.sent({ submissionId: context.req.param('id') });
      return context.json({ advice: adviceAfterMarking(marking) } satisfies Advice);
    })
    .post('/cancel', async (context) => {
      const cancellation = await office.cancel({ submissionId: context.req.param('id') });
      return context.json({ advice: adviceAfterCancelling(cancellation) } satisfies Advice);
    });
}
