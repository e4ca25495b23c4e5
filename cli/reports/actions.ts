import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { PAGE_BREAK, searchPattern, shownLine } from '../../core/catalogue/index.js';
import { collect } from '../../core/read/index.js';
import { FedfileError } from '../../core/values/index.js';
import { loadSite } from '../../disk/profile-file.js';
import { writeFiles } from '../../disk/write-file.js';
import * as catalogue from '../../functions/catalogue/index.js';
import type { Listing, ReportQuery } from '../../functions/catalogue/report.js';
import type { Gateway } from '../../functions/gateway.js';
import { type GatewayFlags, withGateway } from '../gateway/connection.js';
import { openInput } from '../input.js';
import { exitOnInterrupt, print, writeToStdout } from '../terminal.js';
import { categoriesText, listText, standingText, versionsText } from './show.js';

interface Flags extends GatewayFlags, catalogue.Reading {
  json?: boolean;
}

/** Does the work, and prints its outcome as JSON or in words. */
async function answer<Outcome>(
  flags: Flags,
  work: (gateway: Gateway) => Promise<Outcome>,
  inWords: (outcome: Outcome) => string,
): Promise<void> {
  const outcome = await withGateway(flags, work);
  print(flags.json ? JSON.stringify(outcome) : inWords(outcome));
}

function linesOf(gateway: Gateway, id: string, flags: Flags): AsyncIterable<string> {
  return createInterface({ input: Readable.from(catalogue.readReport(gateway, id, flags)), crlfDelay: Infinity });
}

export function list(flags: Flags & ReportQuery): Promise<void> {
  return answer(flags, (gateway) => catalogue.listReports(gateway, flags), listText);
}

export function categories(flags: Flags): Promise<void> {
  return answer(flags, catalogue.listCategories, categoriesText);
}

export function versions(id: string, flags: Flags): Promise<void> {
  return answer(flags, (gateway) => catalogue.getCatalogued(gateway, id), versionsText);
}

export function release(id: string, flags: Flags): Promise<void> {
  return answer(flags, (gateway) => catalogue.releaseReport(gateway, id, flags.versionId), standingText);
}

export function show(id: string, flags: Flags): Promise<void> {
  return withGateway(flags, async (gateway) => {
    if (flags.json) {
      const text = (await collect(catalogue.readReport(gateway, id, flags))).toString();
      return print(JSON.stringify({ ...(await catalogue.getCatalogued(gateway, id)), text }));
    }
    // A pipe keeps the form feed, for a printer.
    const pageBreak = process.stdout.isTTY ? '\n' : PAGE_BREAK;
    for await (const line of linesOf(gateway, id, flags))
      print((line.includes(PAGE_BREAK) ? pageBreak : '') + shownLine(line));
  });
}

export function find(id: string, text: string, flags: Flags): Promise<void> {
  if (text === '') throw new FedfileError('Give the text to find.');
  const search = async (gateway: Gateway): Promise<{ matches: { line: number; column: number; text: string }[] }> => {
    const pattern = searchPattern(text);
    const matches = [];
    let line = 0;
    for await (const stored of linesOf(gateway, id, flags)) {
      const shown = shownLine(stored);
      const at = shown.search(pattern);
      line++;
      if (at >= 0) matches.push({ line, column: at + 1, text: shown });
    }
    if (matches.length === 0) process.exitCode = 1;
    return { matches };
  };
  return answer(
    flags,
    search,
    ({ matches }) => matches.map((match) => `${match.line}: ${match.text}`).join('\n') || 'No line holds that text.',
  );
}

export function download(id: string, flags: Flags & { output?: string }): Promise<void> {
  exitOnInterrupt();
  const { output: path } = flags;
  if (path === undefined && flags.json) throw new FedfileError('With --json, name the file to write with -o.');
  // A terminal gets the text made safe, as from `show`.
  if (path === undefined && process.stdout.isTTY) return show(id, flags);
  const open = (gateway: Gateway): AsyncIterable<Uint8Array> => catalogue.readReport(gateway, id, flags);
  if (path === undefined) return withGateway(flags, (gateway) => writeToStdout(open(gateway)));
  const save = (gateway: Gateway): Promise<object> =>
    writeFiles([{ path, open: () => open(gateway) }]).then(() => ({ id, path }));
  return answer(flags, save, () => `Saved ${shownLine(path)}.`);
}

export async function publish(
  path: string,
  flags: Flags & Listing & { profile?: string; carriageControl?: boolean },
): Promise<void> {
  const { profile } = await loadSite(flags.profile);
  const source = await openInput(path, true);
  await answer(
    flags,
    (gateway) => catalogue.publishReport(gateway, source, { ...flags, profile }),
    (report) =>
      `${standingText(report)}\nColumn 1 was read as ${report.carriageControl ? 'carriage control' : 'text'}.`,
  );
}
