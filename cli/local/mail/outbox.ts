import { setTimeout as sleep } from 'node:timers/promises';
import type { Profile } from '../../../core/engine/index.js';
import { counted } from '../../../core/values/index.js';
import { MAIL_GAP_MS, type Mail } from '../../../functions/mail/mail.js';
import { addressesFor, type Letter, type LetterFiles, lettersOf } from './letters.js';
import type { Refusal, Send } from './smtp.js';

export interface Clock {
  now(): number;
  /** Ends early, and without an error, at the signal. */
  pause(ms: number, signal: AbortSignal): Promise<void>;
}

export interface OutboxOptions {
  /** The server, as messages name it. */
  readonly server: string;
  readonly profile: Profile;
  readonly send: Send;
  report(line: string): void;
  /** Without them, what has not gone is lost when the process ends. */
  readonly files?: LetterFiles;
  readonly clock?: Clock;
}

interface Waiting {
  readonly letter: Letter;
  /** How often the server has put it off, and when to offer it again. */
  faults: number;
  due: number;
}

const REAL_CLOCK: Clock = { now: Date.now, pause: (ms, signal) => sleep(ms, undefined, { signal }).catch(() => {}) };
const RETRY_MS = { first: 2000, longest: 300_000 } as const;
const KEPT_DAYS = 7;
const LAST_CHANCE_MS = 3000;

const waitAfter = (faults: number): number => Math.min(RETRY_MS.longest, RETRY_MS.first * 2 ** (faults - 1));

/** Hands mail to a server one letter at a time, apart from the gateway's work, which never waits for it. */
export class Outbox {
  /** By id, oldest first. */
  private readonly waiting = new Map<string, Waiting>();
  private readonly clock: Clock;
  private readonly stopped = new AbortController();
  private woken = new AbortController();
  private running?: Promise<void>;
  private isStopping = false;
  /** How often in a row the server has taken no mail, and when to ask it again. */
  private outage = { faults: 0, until: 0 };

  constructor(private readonly options: OutboxOptions) {
    this.clock = options.clock ?? REAL_CLOCK;
  }

  add(mail: Mail): void {
    for (const letter of lettersOf(mail, this.options.profile, this.clock.now())) {
      this.waiting.set(letter.id, { letter, faults: 0, due: 0 });
      try {
        this.options.files?.keep(letter);
      } catch (error) {
        this.options.report(`A mail cannot be kept on disk (${(error as Error).message}). It is sent all the same.`);
      }
    }
    this.woken.abort();
  }

  /** It also takes up what an earlier run left, unless the profile has since dropped the address. */
  start(): void {
    const { files, profile, report } = this.options;
    for (const letter of files?.all((path) => report(`The mail in ${path} cannot be read, and is not sent.`)) ?? []) {
      const isListed = addressesFor(profile, letter.sender).some((to) => to.toLowerCase() === letter.to.toLowerCase());
      if (isListed) this.waiting.set(letter.id, { letter, faults: 0, due: 0 });
      else files?.drop(letter);
    }
    this.running = this.run().catch((error: Error) => report(`No more mail is sent: ${error.message}.`));
  }

  /** Sends what it can in a few seconds, and says what is left. */
  async stop(): Promise<void> {
    this.isStopping = true;
    this.outage.until = 0;
    this.woken.abort();
    await Promise.race([this.running, this.clock.pause(LAST_CHANCE_MS, this.stopped.signal)]);
    this.stopped.abort();
    if (this.waiting.size === 0) return;
    const fate = this.options.files ? 'The next start with --smtp tries again' : 'Without --data, none is kept';
    this.options.report(
      `${counted(this.waiting.size, 'mail', 'mails')} did not go to ${this.options.server}. ${fate}.`,
    );
  }

  private async run(): Promise<void> {
    const { clock, stopped } = this;
    while (!stopped.signal.aborted) {
      const [now, all] = [clock.now(), [...this.waiting.values()]];
      const next = now >= this.outage.until && all.find(({ due }) => due <= now);
      if (next) {
        const refusal = await this.options.send(next.letter, stopped.signal);
        if (stopped.signal.aborted) return;
        this.settle(next, refusal);
        await clock.pause(MAIL_GAP_MS, stopped.signal);
      } else {
        if (this.isStopping) return;
        const soonest = all.reduce((least, { due }) => Math.min(least, due), now + RETRY_MS.longest);
        this.woken = new AbortController();
        await clock.pause(Math.max(soonest, this.outage.until) - now, this.woken.signal);
      }
    }
  }

  /** An outage is reported once, and so is each letter that is put off. */
  private settle(entry: Waiting, refusal: Refusal | undefined): void {
    const { server, report, files } = this.options;
    const [now, { letter }] = [this.clock.now(), entry];
    const which = `the mail of submission ${letter.submissionId} for ${letter.to}`;
    const faults = refusal?.kind === 'server' ? this.outage.faults + 1 : 0;
    if (faults === 1) {
      report(`The mail server ${server} takes no mail (${refusal?.reason}). The mail waits, and no verdict is lost.`);
    }
    if (faults === 0 && this.outage.faults > 0) report(`The mail server ${server} answers again.`);
    this.outage = { faults, until: faults > 0 ? now + waitAfter(faults) : 0 };

    if (refusal && refusal.kind !== 'never' && now - letter.at < KEPT_DAYS * 86_400_000) {
      if (refusal.kind === 'server') return;
      entry.due = now + waitAfter(++entry.faults);
      if (entry.faults === 1)
        report(`The mail server ${server} put off ${which} (${refusal.reason}). It is tried again.`);
      return;
    }
    if (refusal) report(`The mail server ${server} did not take ${which} (${refusal.reason}). It is not tried again.`);
    this.waiting.delete(letter.id);
    files?.drop(letter);
  }
}
