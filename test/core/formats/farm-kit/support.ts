import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { entryBytes } from '../../../../core/formats/farm-kit/history/events.js';
import { History } from '../../../../core/formats/farm-kit/history/history.js';
import { linesOf } from '../../../../core/formats/farm-kit/history/listing.js';
import { cancel, giveBack, markSent } from '../../../../core/formats/farm-kit/history/office.js';
import { refund } from '../../../../core/formats/farm-kit/history/refund.js';
import { reissue } from '../../../../core/formats/farm-kit/history/reissue.js';
import { collect } from '../../../../core/read/source.js';
import { checked } from '../../../support/check.js';

export const TODAY = '2003-03-14';

export const BANK = { routing_number: '021000021', account_number: '55512345678' };
export const ADDRESS = { address: '1 MILL RD', city: 'ALBANY', state: 'GA', zip: '31701' };
export const NO_BANK = { routing_number: '', account_number: '' };
export const ALEX = { producer: 'ALEX EXAMPLE', tin: '900000101' };
export const BLAIR = { producer: 'BLAIR SAMPLE', tin: '900000202' };

/** Each row is the defaults with its own changes. */
function sheet(defaults, rows) {
  const records = rows.map((row) => ({ ...defaults, ...row }));
  const columns = [...new Set([defaults, ...records].flatMap(Object.keys))];
  return Buffer.from(stringify(records, { header: true, columns }));
}

/** By default one monthly payment of $1,593.00. The transition period runs through July 2002. */
export function milc(...rows) {
  const contract = {
    contract: '7',
    operation: 'EXAMPLE DAIRY',
    contract_start: '2002-08-15',
    approval_date: '2002-08-20',
  };
  const month = { transition: 'Y', month: '2002-10', pounds: '100000', evidence_date: '2002-11-05' };
  return sheet({ ...contract, ...month, ...ALEX, share: '100', refused: 'N', paid_02urgent: '', ...BANK }, rows);
}

/** By default one first payment of $3,094.00: 85 tons at $36.40. */
export function peanuts(...rows) {
  const farm = { farm: '101', acres: '100', yield: '2000', cycle: 'first', ccc531_approved: 'Y' };
  return sheet({ county: '13253', ...ALEX, ...farm, flags: '', paid_before: '', ...BANK }, rows);
}

/** Rows of so many producers, who have no bank account. */
export function unreachable(count) {
  return Array.from({ length: count }, (_, index) => ({
    ...NO_BANK,
    producer: `FARMER ${index}`,
    tin: String(900001000 + index),
  }));
}

export function csvRows(bytes) {
  return parse(bytes, { columns: true });
}

/** A checked worksheet, with what the tests ask of it most. */
export async function worked(file, options = {}) {
  const result = await checked(file, { today: TODAY, name: 'sheet.csv', ...options });
  const { report, tally } = result;
  const printout = async (name) =>
    (await collect(tally.printouts.find((each) => each.name === name).open())).toString();
  const allRules = report.findings.map(({ rule }) => rule.replace(/^(milc|dcp)\//, ''));
  return {
    ...result,
    printout,
    rows: async (name) => csvRows(await printout(`${name}.csv`)),
    amount: report.totals.amount,
    status: report.status,
    /** Most sheets here have a month or two, so the warning of skipped months is left to `allRules`. */
    rules: allRules.filter((rule) => rule !== 'skipped-months'),
    allRules,
    /** The first finding of a rule. */
    finding: (name) => report.findings[allRules.indexOf(name)],
    /** Each payment that is due, as `producer amount`. */
    payments: (report.tables?.find(({ title }) => title === 'Payments')?.rows ?? []).map(
      (row) => `${row[0]} ${row[4]}`,
    ),
  };
}

/** A county office whose journal is in memory. Its uploads have the ids `s1`, `s2` and so on. */
export function officeOf(program, options = {}) {
  const entries = [];
  let uploads = 0;
  const append = async (chunks, submissionId = undefined, sender = undefined) => {
    const bytes = await collect(chunks);
    entries.push({
      submissionId,
      sender,
      // In small pieces, as a bucket may give them.
      async *open() {
        for (let at = 0; at < bytes.length; at += 61) yield bytes.subarray(at, at + 61);
      },
    });
  };
  const history = () => History.of(program, entries);
  const command = async (decide) => append(entryBytes(TODAY, decide(await history())));
  const selection = (what) => (/^s\d/.test(what[0]) ? { submissionId: what[0] } : { ids: what });
  return {
    entries,
    append,
    history,
    async upload(file, more = {}) {
      const seen = [...entries];
      const result = await worked(file, { ...options, ...more, journal: async () => seen });
      const addition = result.status !== 'rejected' && result.tally.journalAdditions[0];
      uploads++;
      if (addition) await append(addition.bytes(), `s${uploads}`, more.sender);
      return result;
    },
    sent: (...what) => command((now) => markSent(now, selection(what), 'check', TODAY)),
    cancel: (...what) => command((now) => cancel(now, selection(what), TODAY)),
    reissue: (id, request) => command((now) => reissue(now, id, request, TODAY)),
    refund: (id, cents = undefined) => command((now) => refund(now, id, cents, TODAY)),
    giveBack: (id) => command((now) => giveBack(now, id, TODAY)),
    lines: async (filter = {}) => linesOf(await history(), filter),
    states: async () => Object.fromEntries([...(await history()).payments].map(([id, { state }]) => [id, state])),
  };
}

/** Uploads a file to an office that has the history that a case describes. */
export function uploaderFor(program) {
  return async ({ before = [], beforeBy = undefined, sent = false, cancelled = undefined, options = {} }, file) => {
    const office = officeOf(program, options);
    for (const earlier of before) await office.upload(earlier, beforeBy && { sender: beforeBy });
    if (sent) await office.sent('s1');
    if (cancelled) await office.cancel(cancelled);
    return office.upload(await file);
  };
}

/** The same cells as a workbook, with numbers as numbers. */
export async function workbook(file) {
  const { default: writeXlsx } = await import('write-excel-file/node');
  const rows = parse(file).map((cells) => cells.map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell || null)));
  return writeXlsx(rows).toBuffer();
}
