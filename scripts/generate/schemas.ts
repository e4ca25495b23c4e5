import { z } from 'zod';
import { profileSchema } from '../../core/engine/profile/schema.js';
import type { Report } from '../../core/findings/report.js';
import type { Notice } from '../../functions/notices/notice.js';
import { SUBMISSION_STATUSES } from '../../functions/submissions/submission.js';

/** The report and the notice as schemas. `satisfies` holds them to the types, and a test holds them to real output. */

const count = z.int().nonnegative();
const position = z.int().positive();
const amount = z
  .string()
  .regex(/^-?\d+\.\d\d$/)
  .describe('Dollars and cents.');
const effect = z.enum(['reject', 'invalid', 'warning', 'note']);
const verdict = z.enum(['accepted', 'partial', 'rejected']);
const controlNumber = z
  .string()
  .regex(/^C\d{6}$/)
  .describe("The gateway's own, not Treasury's.");
const findingCounts = z.record(z.string(), count).describe('Complete counts by rule.');
const totals = z
  .object({ records: count, items: count, amount })
  .catchall(z.union([z.number(), z.string()]))
  .describe('What was counted, not what a trailer says. A format may add totals of its own.');

const payments = z.object({ items: count, amount });
const payable = payments.describe('In a partial file of payments: those that would be paid.');
const reconciliation = z
  .object({ read: payments, written: payments, leftOut: payments })
  .describe('What was written is counted by reading the converted files back.');

const finding = z.object({
  rule: z.string(),
  code: z.string().optional().describe("The agency's own code."),
  effect,
  loweredFrom: effect.optional().describe('The effect that the profile lowered to a warning.'),
  category: z.string().optional(),
  record: position.optional(),
  item: z.string().optional().describe('The name that the agency knows the item by, such as a loan number.'),
  field: z.string().optional(),
  start: position.optional(),
  end: position.optional(),
  cell: z.string().optional(),
  found: z.string().optional().describe('TINs and account numbers show their last four characters only.'),
  message: z.string(),
  fix: z.string(),
  source: z.string(),
});

export const reportSchema = z
  .object({
    submissionId: z.string().optional().describe('In latest.json alone.'),
    schemaVersion: z.literal(1),
    file: z.object({
      name: z.string(),
      path: z
        .string()
        .optional()
        .describe('As it was given, where another file that was checked with it has the same name.'),
      bytes: count,
      encoding: z.string(),
      framing: z.string(),
      container: z.string().optional(),
    }),
    format: z.string().nullable().describe('Null when the file was not recognised.'),
    specVersion: z.string().nullable(),
    status: verdict,
    controlNumber: controlNumber.optional(),
    totals,
    payable: payable.optional(),
    schedules: z
      .array(
        z.object({
          record: position,
          number: z.string(),
          alc: z.string().optional(),
          kind: z.string(),
          items: count,
          amount,
        }),
      )
      .optional()
      .describe('The first 1,000.'),
    remarks: z.array(z.string()).optional(),
    tables: z
      .array(z.object({ title: z.string(), columns: z.array(z.string()), rows: z.array(z.array(z.string())) }))
      .optional(),
    findings: z
      .array(finding)
      .describe('The first 1,000 of each rule, in file order; but repeated payments come first.'),
    findingCounts,
    notChecked: z.array(z.object({ rule: z.string(), needs: z.string() })),
  })
  .meta({
    title: 'fedfile report',
    description: 'The verdict on one file. Later releases may add fields.',
  }) satisfies z.ZodType<Report>;

const certification = z.enum(['awaiting-certification', 'awaiting-payment-file', 'certified', 'mismatched']);

const schedule = z.object({
  alc: z.string(),
  number: z.string(),
  items: count,
  amount,
  role: z.enum(['payment', 'summary']),
  status: certification,
  counterpart: z.string().optional().describe('The submission that holds the other side.'),
  message: z.string(),
});

export const noticeSchema = z
  .object({
    text: z.array(z.string()).describe('All of it in words, line by line.'),
    schemaVersion: z.literal(1),
    noticeId: z.string().describe('The same for every repeat of one notice.'),
    submissionId: z.string(),
    event: z.enum(['delivered', 'certification', 'superseded', 'withdrawn', 'failed']),
    status: z.enum([...SUBMISSION_STATUSES, ...certification.options]),
    at: z.string(),
    message: z.string(),
    sender: z.string(),
    key: z.string(),
    bytes: count,
    uploadedAt: z.string(),
    day: z.string(),
    format: z.string().nullable(),
    verdict: verdict.optional(),
    totals: totals.optional(),
    payable: payable.optional(),
    findingCounts: findingCounts.optional(),
    repeatedPayments: payments
      .extend({
        submissions: z.array(z.string()).describe('Those that hold them, earliest first.'),
        message: z.string(),
      })
      .optional()
      .describe('The payments that other submissions hold too.'),
    madeFrom: z.string().optional().describe('The submission from which the gateway made this very file.'),
    controlNumber: controlNumber.optional(),
    results: z.string().optional().describe('The s3:// address of the folder of results.'),
    schedules: z.array(schedule).optional(),
    supersedes: z.array(z.string()).optional(),
    supersededBy: z.string().optional(),
    cancelled: z.boolean().optional().describe('Its payments were cancelled, so no file made from it may be sent.'),
    cause: z.string().optional().describe("Why it failed, which is never the file's fault."),
    conversions: z
      .array(
        z.object({
          target: z.string(),
          made: z.boolean(),
          warnings: count,
          reconciliation: reconciliation.optional(),
          send: z.string().optional().describe('Where payments repeat: which file to send.'),
        }),
      )
      .optional(),
  })
  .meta({
    title: 'fedfile notice',
    description: 'What the topic sends. Later releases may add fields and events.',
  }) satisfies z.ZodType<Notice>;

/** Read as input, a plain object allows fields that it does not name, so these schemas will fit later releases too. */
export function jsonSchemas(): Record<'report' | 'notice' | 'profile', z.core.JSONSchema.JSONSchema> {
  const of = (schema: z.ZodType): z.core.JSONSchema.JSONSchema =>
    z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
  return { report: of(reportSchema), notice: of(noticeSchema), profile: of(profileSchema) };
}
