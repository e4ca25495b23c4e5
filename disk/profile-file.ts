import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Profile } from '../core/engine/index.js';
import { parseProfile } from '../core/engine/index.js';
import type { Source } from '../core/read/index.js';
import { FedfileError, printable } from '../core/values/index.js';
import { fileError } from './file-error.js';
import { fileSource } from './file-source.js';

/** A profile with its reference tables. */
export interface Site {
  readonly profile: Profile;
  readonly tables: Readonly<Record<string, Source>>;
}

/** Parses a profile's bytes as Windows editors save them too: with a byte-order mark, or in UTF-16. */
export function profileJson(bytes: Uint8Array, path: string): unknown {
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch (error) {
    // The parser quotes the text, which may be a payment file given by mistake.
    const why = (error as Error).message.replace(/, (\.\.\.)?".*/s, '').replace(/\s+/g, ' ');
    throw new FedfileError(`The profile ${path} is not JSON: ${printable(why)}`);
  }
}

/** Opens more tables, which replace any of the same name. Their paths count from `folder`. */
export async function withTables(
  site: Site,
  paths: Readonly<Record<string, string>> = {},
  folder = '.',
): Promise<Site> {
  const tables = { ...site.tables };
  for (const [name, path] of Object.entries(paths)) tables[name] = await fileSource(resolve(folder, path));
  return { ...site, tables };
}

/** Opens the profile's tables, whose paths count from `folder`. */
export function siteOf(profile: Profile, folder: string): Promise<Site> {
  return withTables({ profile, tables: {} }, profile.tables, folder);
}

export async function loadSite(path: string | undefined): Promise<Site> {
  if (path === undefined) return { profile: {}, tables: {} };
  const bytes = await readFile(path).catch((error: unknown) => {
    throw fileError('read', path, error);
  });
  return siteOf(await parseProfile(profileJson(bytes, path)), dirname(path));
}
