import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Profile, senderProfile } from '../../../core/engine/index.js';
import type { Mail } from '../../../functions/mail/mail.js';
import { readJson, writeJson } from '../data-folder.js';

/** One mail for one address, so that no one sees who else gets it. */
export interface Letter extends Mail {
  readonly id: string;
  readonly to: string;
  /** When it was written, in milliseconds since 1970. */
  readonly at: number;
}

/** The site's addresses and the sender's, each once however it is capitalised. */
export function addressesFor(profile: Profile, sender: string): string[] {
  const all = [...(profile.emails ?? []), ...(senderProfile(profile, sender)?.emails ?? [])];
  return all.filter((address, at) => all.findIndex((other) => other.toLowerCase() === address.toLowerCase()) === at);
}

export function lettersOf(mail: Mail, profile: Profile, at: number): Letter[] {
  return addressesFor(profile, mail.sender).map((to) => ({ ...mail, id: randomUUID(), to, at }));
}

/** The letters that have yet to go, as files that outlast the process. */
export class LetterFiles {
  constructor(private readonly folder: string) {}

  /** Oldest first. One that cannot be read stays where it is. */
  all(onUnreadable: (path: string) => void): Letter[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder).filter((name) => name.endsWith('.json')) : [];
    const letters = names.flatMap((name) => {
      try {
        return [readJson<Letter>(join(this.folder, name))];
      } catch {
        onUnreadable(join(this.folder, name));
        return [];
      }
    });
    return letters.sort((a, b) => a.at - b.at);
  }

  keep(letter: Letter): void {
    mkdirSync(this.folder, { recursive: true });
    writeJson(join(this.folder, `${letter.id}.json`), letter);
  }

  drop({ id }: Letter): void {
    rmSync(join(this.folder, `${id}.json`), { force: true });
  }
}
