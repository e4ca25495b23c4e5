import { FedfileError } from '../../values/errors.js';
import { allRules } from '../rules.js';
import type { Profile } from './profile.js';
import { profileSchema, SENDER_LIMITS } from './schema.js';

/** The senders that may upload less than an unlisted folder may. */
export function limitedSenders({ senders = {} }: Profile): string[] {
  return Object.keys(senders).filter((name) => SENDER_LIMITS.some((limit) => senders[name]?.[limit] !== undefined));
}

/** Throws a `FedfileError` that names each faulty setting. */
export function checkProfile(json: unknown): Profile {
  const parsed = profileSchema.safeParse(json);
  if (!parsed.success) {
    const problems = parsed.error.issues.map((issue) => {
      const message = issue.code === 'invalid_key' ? (issue.issues[0]?.message ?? issue.message) : issue.message;
      return issue.path.length > 0 ? `${issue.path.join('.')}: ${message}` : message;
    });
    throw new FedfileError(`The profile is not valid. ${problems.join('; ')}.`);
  }
  for (const id of parsed.data.lowerToWarning ?? []) {
    const rule = allRules().find((known) => known.id === id);
    if (!rule) throw new FedfileError(`The profile lists "${id}" under lowerToWarning, but it is not a rule.`);
    if (rule.firm)
      throw new FedfileError(`The profile lists "${id}" under lowerToWarning, but that rule cannot be lowered.`);
  }
  return parsed.data;
}
