import { isDeepStrictEqual } from 'node:util';
import type { Profile } from '../../core/engine/index.js';
import { backOff } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { DEFAULT_SENDER } from '../submissions/keys.js';
import type { Category } from './report.js';

const KEY = { pk: 'catalogue', sk: 'categories' };

/** The commands and the console have no profile, so the gateway keeps its categories and senders here for them. */
interface StoredCategories {
  readonly revision: number;
  /** The profile's, as the gateway last saw it. */
  readonly site: readonly Category[];
  /** Those that hold a report. */
  readonly used: readonly string[];
  /** Those that the gateway's profile lacks, as the profile given to `reports publish` had them. */
  readonly given?: readonly Category[];
  /** Whom the console may send as. Absent where the profile names no senders. */
  readonly senders?: readonly string[];
}

async function stored({ table }: Gateway): Promise<StoredCategories> {
  const { revision = 0, site = [], used = [], given, senders } = (await table.get<StoredCategories>(KEY)) ?? {};
  return { revision, site, used, given, senders };
}

export function categoriesIn(profile: Profile): Category[] {
  const categories = Object.entries(profile.catalogue?.categories ?? {});
  return categories.map(([name, { releaseControl = false }]) => ({ name, releaseControl }));
}

export function sendersIn({ senders = {}, unlistedFolders }: Profile): string[] | undefined {
  const names = Object.keys(senders);
  return names.length === 0
    ? undefined
    : [...new Set([...names, ...(unlistedFolders === 'reject' ? [] : [DEFAULT_SENDER])])];
}

export async function knownSenders(gateway: Gateway): Promise<readonly string[] | undefined> {
  return (await stored(gateway)).senders;
}

/** Notes the categories that are in use and, when given, those of the gateway's profile. */
export async function recordCategories(
  gateway: Gateway,
  used: readonly string[],
  profile?: Profile,
  published?: Category,
): Promise<void> {
  for (let round = 0; ; round++) {
    const known = await stored(gateway);
    const isGiven = published && !known.site.some(({ name }) => name === published.name);
    const given = isGiven
      ? [...(known.given ?? []).filter(({ name }) => name !== published.name), published]
      : known.given;
    const wanted = {
      revision: known.revision,
      site: profile ? categoriesIn(profile) : known.site,
      senders: profile ? sendersIn(profile) : known.senders,
      used: [...new Set([...known.used, ...used])],
      given,
    };
    if (isDeepStrictEqual(known, wanted) || (await gateway.table.putIf({ ...KEY, ...wanted }, known.revision))) return;
    await backOff(round);
  }
}

export async function knownCategories(gateway: Gateway): Promise<Record<'site' | 'given', readonly Category[]>> {
  const { site, given = [] } = await stored(gateway);
  return { site, given };
}

/** The profile's and all that hold a report, by name. */
export async function listCategories(gateway: Gateway): Promise<Category[]> {
  const { site, used, given = [] } = await stored(gateway);
  const all = [...used.map((name) => ({ name, releaseControl: false })), ...given, ...site];
  return [...new Map(all.map((category) => [category.name, category])).values()].sort((a, b) =>
    a.name.localeCompare(b.name),
  );
}
