import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Profile } from '../core/engine/index.js';
import { checkProfile } from '../core/engine/profile/check.js';
import { FedfileError } from '../core/values/index.js';
import { fileError } from '../disk/file-error.js';
import { profileJson } from '../disk/profile-file.js';

const SITE_FOLDER = 'site';
export const BUNDLED_PROFILE = `${SITE_FOLDER}/profile.json`;

/** Lambda takes 250 MiB unzipped, and the code needs a little of it. */
const MAX_TABLE_MIB = 240;

export interface BundledSite {
  readonly profile: Profile;
  /** The profile and its tables, by their paths in a function's bundle. Empty when there is no profile. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

function reading<T>(path: string, read: (path: string) => T): T {
  try {
    return read(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

const bytesOf = (path: string): Uint8Array => reading(path, (file) => readFileSync(file));

function checkTableSizes(paths: readonly string[]): void {
  const bytes = paths.reduce((sum, path) => sum + reading(path, (file) => statSync(file).size), 0);
  const mebibytes = Math.ceil(bytes / 2 ** 20);
  if (mebibytes > MAX_TABLE_MIB) {
    throw new FedfileError(`The profile's tables take ${mebibytes} MiB; a function has room for ${MAX_TABLE_MIB}.`);
  }
}

/** Checks the profile and gathers its tables, wherever they lie, into one folder beside it. */
export function bundleSite(given: string | Profile | undefined): BundledSite {
  if (given === undefined) return { profile: {}, files: new Map() };
  const isFile = typeof given === 'string';
  const profile = checkProfile(isFile ? profileJson(bytesOf(given), given) : given);
  const tables = Object.entries(profile.tables ?? {}).map(([name, path]) => ({
    name,
    from: resolve(isFile ? dirname(given) : '.', path),
    to: `tables/${name}/${basename(path)}`,
  }));
  checkTableSizes(tables.map(({ from }) => from));

  const moved = profile.tables && Object.fromEntries(tables.map(({ name, to }) => [name, to]));
  const files = new Map(tables.map(({ from, to }) => [`${SITE_FOLDER}/${to}`, bytesOf(from)]));
  files.set(BUNDLED_PROFILE, Buffer.from(JSON.stringify({ ...profile, tables: moved })));
  return { profile, files };
}
