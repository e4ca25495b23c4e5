import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { z } from 'zod';
import * as client from '../../functions/client/index.js';
import { SUBMISSION_STATUSES } from '../../functions/submissions/submission.js';
import { type Desk, detailOf } from './desk.js';
import { download } from './download.js';
import { queryOf } from './requests.js';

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

/** What both an operator and a sender may do. */
export function submissionRoutes(gateway: client.Gateway, desk: Desk): Hono<{ Bindings: HttpBindings }> {
  return new Hono<{ Bindings: HttpBindings }>()
    .get('/about', async (context) => context.json(await desk.about()))
    .put('/uploads', async (context) => {
      const { name, sender } = queryOf(context, uploadQuery);
      const [key = ''] = client.inboxKeysOf([name], (await desk.about()).sender ?? sender);
      // Node fails this stream if the browser leaves half-way, and the upload is then aborted.
      return context.json(await client.upload(gateway, key, context.env.incoming));
    })
    .get('/uploads', async (context) => context.json((await desk.submissionOf(queryOf(context, receiptQuery))) ?? null))
    .get('/submissions', async (context) =>
      context.json(await desk.list({ ...queryOf(context, listQuery), limit: PAGE_SIZE })),
    )
    .get('/submissions/:id', async (context) => context.json(await detailOf(desk, context.req.param('id'))))
    .get('/submissions/:id/results/:name', ({ req }) => {
      const { id, name } = req.param();
      return download(desk.download(id, name), name, name.endsWith('.html') && req.query('view') === 'page');
    });
}
