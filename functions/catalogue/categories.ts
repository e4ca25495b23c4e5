import { isDeepStrictEqual } from 'node:util';
import type { Profile } from '../../core/engine/index.js';
import { backOff } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import type { Category } from './report.js';

const KEY = { pk: 'catalogue', sk: 'categories' };

/** The commands and the console have no profile, so the gateway keeps its categories here for them. */
interface StoredCategories {
  readonly revision: number;
  /** The profile's, as the gateway last saw it. */
  readonly site: readonly Category[];
  /** Those that hold a report. */
  readonly used: readonly string[];
}

async function stored({ table }: Gateway): Promise<StoredCategories> {
  const { revision = 0, site = [], used = [] } = (await table.get<StoredCategories>(KEY)) ?? {};
  return { revision, site, used };
}

export function categoriesIn(profile: Profile): Category[] {
  const categories = Object.entries(profile.catalogue?.categories ?? {});
  return categories.map(([name, { releaseControl = false }]) => ({ name, releaseControl }));
}

/** Notes the categories that are in use and, when given, those of the gateway's profile. */
export async function recordCategories(
  gateway: Gateway,
  used: readonly string[],
  site?: readonly Category[],
): Promise<void> {
  for (let round = 0; ; round++) {
    const known = await stored(gateway);
    const wanted = { revision: known.revision, site: site ?? known.site, used: [...new Set([...known.used, ...used])] };
    if (isDeepStrictEqual(known, wanted) || (await gateway.table.putIf({ ...KEY, ...wanted }, known.revision))) return;
    await backOff(round);
  }
}

export async function siteCategories(gateway: Gateway): Promise<readonly Category[]> {
  return (await stored(gateway)).site;
}

/** The profile's and all that hold a report, by name. */
export async function listCategories(gateway: Gateway): Promise<Category[]> {
  const { site, used } = await stored(gateway);
  const others = used.filter((name) => !site.some((category) => category.name === name));
  return [...site, ...others.map((name) => ({ name, releaseControl: false }))].sort((a, b) =>
    a.name.localeCompare(b.name),
  );
}
