import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { z } from 'zod';
import { registry } from '../../core/engine/index.js';
import { collect } from '../../core/read/index.js';
import * as client from '../../functions/client/index.js';
import { SUBMISSION_STATUSES } from '../../functions/submissions/submission.js';
import { download } from './download.js';
import { queryOf } from './requests.js';
import type { SubmissionDetail } from './shapes.js';

const listQuery = z
  .object({
    sender: z.string(),
    status: z.enum(SUBMISSION_STATUSES),
    from: z.iso.date(),
    to: z.iso.date(),
    after: z.string(),
  })
  .partial();
const uploadQuery = z.object({ name: z.string(), sender: z.string().optional() });
const receiptQuery = z.object({
  key: z.string(),
  startedAt: z.string(),
  submissionId: z.string().optional(),
  etag: z.string().optional(),
});

const PAGE_SIZE = 20;

async function conversionsOf(gateway: client.Gateway, id: string): Promise<SubmissionDetail['conversions']> {
  return JSON.parse((await collect(client.downloadResult(gateway, id, 'conversions.json'))).toString()).conversions;
}

async function detailOf(gateway: client.Gateway, id: string): Promise<SubmissionDetail> {
  const [submission, history] = await Promise.all([client.getSubmission(gateway, id), client.getHistory(gateway, id)]);
  const results = submission.results ? await client.listResults(gateway, id) : [];
  const has = (wanted: string): boolean => results.some(({ name }) => name === wanted);
  const [report, conversions] = await Promise.all([
    has('report.json') ? client.getReport(gateway, id) : undefined,
    has('conversions.json') ? conversionsOf(gateway, id) : undefined,
  ]);
  const format = registry.find((known) => known.id === submission.format);
  return {
    submission,
    history,
    results,
    report,
    conversions,
    format: format && { itemNoun: format.itemNoun, categories: format.categories, isDraft: format.isDraft },
  };
}

export function submissionRoutes(gateway: client.Gateway): Hono<{ Bindings: HttpBindings }> {
  return new Hono<{ Bindings: HttpBindings }>()
    .put('/uploads', async (context) => {
      const { name, sender } = queryOf(context, uploadQuery);
      const [key = ''] = client.inboxKeysOf([name], sender);
      // Node fails this stream if the browser leaves half-way, and the upload is then aborted.
      return context.json(await client.upload(gateway, key, context.env.incoming));
    })
    .get('/uploads', async (context) =>
      context.json((await client.submissionOf(gateway, queryOf(context, receiptQuery))) ?? null),
    )
    .get('/submissions', async (context) =>
      context.json(await client.listSubmissions(gateway, { ...queryOf(context, listQuery), limit: PAGE_SIZE })),
    )
    .get('/submissions/:id', async (context) => context.json(await detailOf(gateway, context.req.param('id'))))
    .post('/submissions/:id/withdraw', async (context) =>
      context.json(await client.withdraw(gateway, context.req.param('id'))),
    )
    .post('/submissions/:id/retry', async (context) =>
      context.json(await client.retry(gateway, context.req.param('id'))),
    )
    .get('/submissions/:id/results/:name', ({ req }) => {
      const { id, name } = req.param();
      return download(
        client.downloadResult(gateway, id, name),
        name,
        name.endsWith('.html') && req.query('view') === 'page',
      );
    });
}
