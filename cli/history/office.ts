import {
  cancel,
  entryBytes,
  filesKeyOf,
  giveBack,
  History,
  type HistoryEvent,
  type HistoryLine,
  linesOf,
  markSent,
  type Program,
  programs,
  type Selection,
  type Stale,
  selected,
  staleIn,
  stands,
} from '../../core/engine/history/index.js';
import { counted, dollars, FedfileError, type IsoDate, localDate } from '../../core/values/index.js';
import type { Gateway, Submission } from '../../functions/client/index.js';
import type { Client } from '../gateway/connection.js';

type Decide = (history: History, today: IsoDate) => HistoryEvent[] | Promise<HistoryEvent[]>;

export interface Marking {
  readonly lines: HistoryLine[];
  /** The ids of the upload's checks that its NACHA file left out, and that are therefore not marked. */
  readonly unfiled: readonly string[];
}

export interface Cancellation {
  readonly lines: HistoryLine[];
  /** The cancelled payments that an uploaded payment file still holds. */
  readonly stale: readonly Stale[];
  /** The upload had no file, so there is none to keep from being sent. */
  readonly hadNoFile: boolean;
}

/** What a submission has made of its payments. */
function filesOf({
  finished,
  cause,
  conversions = [],
}: Submission): 'unfinished' | 'none' | 'csv-instead' | 'as-wanted' {
  if (!finished) return cause ? 'none' : 'unfinished';
  const wanted = conversions.filter(({ target }) => target !== 'csv' && target !== 'jsonl');
  if (wanted.some(({ made }) => made)) return 'as-wanted';
  if (conversions.some(({ target, made }) => target === 'csv' && !made)) return 'none';
  return wanted.length > 0 ? 'csv-instead' : 'as-wanted';
}

/** The office's commands, where they need the gateway's submissions as well as the history. */
export class Office {
  constructor(
    private readonly gateway: Gateway,
    private readonly client: Client,
  ) {}

  private async programOf(selection: Selection): Promise<Program> {
    const all = await programs();
    if ('ids' in selection) {
      const [program, other] = all.filter(({ prefix }) => selection.ids.some((id) => id.startsWith(`${prefix}-`)));
      if (other) throw new FedfileError("Give one program's payments at a time.");
      if (program) return program;
      throw new FedfileError('That is not the id of a payment. "fedfile history list" shows the ids.');
    }
    for (const program of all) {
      const entries = await this.client.readJournal(this.gateway, program.id);
      if (entries.some(({ submissionId }) => submissionId === selection.submissionId)) return program;
    }
    throw new FedfileError(`Submission ${selection.submissionId} has no payments in the history.`);
  }

  /** Adds one entry to the history, deciding again if another came first. Gives the lines that the entry adds. */
  async change(selection: Selection, decide: Decide): Promise<{ lines: HistoryLine[]; history: History }> {
    const program = await this.programOf(selection);
    return this.client.changeJournal(this.gateway, program.id, async (entries) => {
      const history = await History.of(program, entries);
      const before = history.happenings.length;
      // The gateway's day may be ahead of this machine's, and nothing is sent before it is issued.
      const [here, latest] = [localDate(new Date()), history.happenings.at(-1)?.date ?? ''];
      const today = latest.localeCompare(here) > 0 ? latest : here;
      const events = await decide(history, today);
      const bytes = events.length > 0 ? entryBytes(today, events) : undefined;
      return { bytes, history, lines: linesOf(history).slice(before) };
    });
  }

  /** `converted` attests that the office made a file of the upload's `payments.csv` itself. */
  async sent(selection: Selection, { eft = false, converted = false } = {}): Promise<Marking> {
    const { lines, history } = await this.change(selection, async (now, today) => {
      if ('ids' in selection) return markSent(now, selection, eft ? 'ach' : 'check', today);
      const submission = await this.client.getSubmission(this.gateway, selection.submissionId);
      const only = !converted && this.client.isAchOnly(submission) ? 'ach' : undefined;
      const events = markSent(now, { ...selection, only }, 'check', today);
      this.assertFiled(submission, converted);
      return events;
    });
    const left = 'ids' in selection ? [] : selected(history, selection).filter(({ state }) => state === 'issued');
    return { lines, unfiled: left.map(({ id }) => id) };
  }

  private assertFiled(submission: Submission, converted: boolean): void {
    const { id } = submission;
    const files = filesOf(submission);
    if (files === 'as-wanted' || (files === 'csv-instead' && converted)) return;
    const advice = {
      unfinished: 'It is not finished yet.',
      none: `${submission.cause ? `"fedfile retry ${id}" writes its files. Or run` : 'Run'} "fedfile history cancel --submission ${id}", and upload the sheet again.`,
      'csv-instead': 'Its conversions.json says why. If you converted its payments.csv and sent that, add --converted.',
    };
    throw new FedfileError(
      `No Treasury file was made of submission ${id}, so nothing is marked as sent. ${advice[files]}`,
    );
  }

  private async hasNoFile(submission: Submission): Promise<boolean> {
    if (filesOf(submission) !== 'none') return false;
    // One that failed may have written some of its files first.
    const results = submission.results ? await this.client.listResults(this.gateway, submission.id) : [];
    return !results.some(({ name }) => name.startsWith('payments.'));
  }

  /** An upload that is left with no payments is withdrawn. Should this be cut short, running it again finishes it. */
  async cancel(selection: Selection): Promise<Cancellation> {
    const { gateway, client } = this;
    let hadNoFile = false;
    const { lines, history } = await this.change(selection, async (now, today) => {
      if ('ids' in selection) return cancel(now, selection, today);
      const submission = await client.getSubmission(gateway, selection.submissionId);
      const own = selected(now, selection);
      if (own.length === 0) {
        throw new FedfileError(
          `The payments that submission ${submission.id} held have been released by later uploads.`,
        );
      }
      if (!submission.cancelled && !own.some(stands) && own.some(({ state }) => state === 'cancelled')) return [];
      hadNoFile = await this.hasNoFile(submission);
      return hadNoFile ? giveBack(now, submission.id, today) : cancel(now, selection, today);
    });
    const touched = 'ids' in selection ? lines.flatMap((line) => line.submissionId ?? []) : [selection.submissionId];
    for (const submissionId of new Set(touched)) {
      const own = selected(history, { submissionId });
      if ('ids' in selection && own.some(stands)) continue;
      const cancelled = own.filter(({ state }) => state === 'cancelled');
      const amount = dollars(cancelled.reduce((total, { cents }) => total + cents, 0));
      const message = hadNoFile
        ? 'It was cancelled before any file held its payments. The next upload of the sheet pays them.'
        : `Its payments were cancelled: ${counted(cancelled.length, 'payment')}, ${amount}. Do not send a file that was made from it.`;
      await client.noteCancellation(gateway, submissionId, message);
    }
    const stale = await staleIn(history, await client.readJournal(gateway, filesKeyOf(history.program)));
    return { lines, stale, hadNoFile };
  }
}
