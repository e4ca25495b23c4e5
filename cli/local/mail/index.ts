import { join } from 'node:path';
import type { Profile } from '../../../core/engine/index.js';
import { printable } from '../../../core/values/index.js';
import { LetterFiles } from './letters.js';
import { Outbox } from './outbox.js';
import type { MailServer } from './server.js';
import { smtpSend } from './smtp.js';

export { mailServerAt } from './server.js';

function report(line: string): void {
  process.stderr.write(`fedfile: ${printable(line)}\n`);
}

/** With a `data` folder, mail that has not gone outlasts the process. */
export function smtpOutbox(server: MailServer, profile: Profile, data: string | undefined): Outbox {
  const hasAddress = [profile, ...Object.values(profile.senders ?? {})].some(({ emails }) => emails?.length);
  if (!hasAddress) report('--smtp has no one to send to. Give a --profile that lists "emails".');
  const files = data === undefined ? undefined : new LetterFiles(join(data, 'outbox'));
  return new Outbox({ server: server.name, profile, send: smtpSend(server), report, files });
}
