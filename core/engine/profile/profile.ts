import type { z } from 'zod';
import type { profileSchema } from './schema.js';

/** A site's own settings: its ALCs, senders, reference tables and defaults for conversions. `schemas/profile.schema.json` describes each setting. */
export type Profile = z.infer<typeof profileSchema>;
export type SenderProfile = NonNullable<Profile['senders']>[string];

/** Senders' names come from upload keys, so `constructor` must not find Object's. */
export function senderProfile(profile: Profile, sender: string | undefined): SenderProfile | undefined {
  const senders = profile.senders ?? {};
  return sender !== undefined && Object.hasOwn(senders, sender) ? senders[sender] : undefined;
}
