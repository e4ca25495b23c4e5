import type { Context } from 'hono';
import type { z } from 'zod';
import { FedfileError } from '../../core/values/index.js';

/** The request's query, checked. An empty value counts as none, as a form sends it for a filter left blank. */
export function queryOf<Query>({ req }: Context, schema: z.ZodType<Query>): Query {
  const parsed = schema.safeParse(Object.fromEntries(Object.entries(req.query()).filter(([, value]) => value !== '')));
  if (parsed.success) return parsed.data;
  throw new FedfileError(parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; '));
}
