import type { Submission } from './submission.js';

/** Whether the only payment file that it has, or is going to have, is a NACHA file, which holds no checks. */
export function isAchOnly({ conversions }: Pick<Submission, 'conversions'>, wanted: readonly string[] = []): boolean {
  const targets = conversions?.filter(({ made }) => made).map(({ target }) => target) ?? wanted;
  return targets.includes('nacha') && !targets.includes('pam-spr');
}
