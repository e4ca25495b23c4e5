import type { Profile } from './profile.js';

/** Checks a profile. The schema library is loaded only now, which keeps a run without a profile quick to start. */
export async function parseProfile(json: unknown): Promise<Profile> {
  return (await import('./check.js')).checkProfile(json);
}
