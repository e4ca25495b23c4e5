import { randomBytes } from 'node:crypto';
import { readPrintFile } from '../../core/catalogue/print-file.js';
import type { Profile } from '../../core/engine/index.js';
import type { Source } from '../../core/read/index.js';
import { FedfileError, listed, printable } from '../../core/values/index.js';
import { CONTENT_TYPES } from '../../core/write/index.js';
import type { Gateway } from '../gateway.js';
import { categoriesIn, knownCategories, recordCategories } from './categories.js';
import type { Category, Listing, ReportDetail } from './report.js';
import { addVersion, reportIdOf } from './store.js';

/** No sender of the profile can have this name, so none has rights to the folder. */
const FOLDER = '_catalogue';
const LONGEST = { code: 20, title: 200, sender: 64 } as const;

export interface Publication extends Listing {
  /** For a gateway that has not yet run with the category in its profile. */
  readonly profile?: Profile;
  readonly carriageControl?: boolean;
}

async function categoryFor(gateway: Gateway, { category: name, profile = {} }: Publication): Promise<Category> {
  const { site, given } = await knownCategories(gateway);
  const isNamed = (category: Category): boolean => category.name.toLowerCase() === name.toLowerCase();
  const current = [...site, ...categoriesIn(profile)];
  const categories = current.some(isNamed) ? current : [...current, ...given];
  const matches = categories.filter(isNamed);
  // Should the two profiles disagree, a version is held rather than let out.
  if (matches[0]) return { name: matches[0].name, releaseControl: matches.some((match) => match.releaseControl) };
  const names = [...new Set(categories.map((category) => `"${category.name}"`))];
  const advice = names.length > 0 ? `Use ${listed(names)}, or add` : 'Add';
  throw new FedfileError(`There is no category "${name}". ${advice} it to "catalogue.categories" and give --profile.`);
}

/** Adds a site's own text report to the catalogue, and keeps the file as it was given beside it. */
export async function publishReport(
  gateway: Gateway,
  source: Source,
  publication: Publication,
): Promise<ReportDetail & { published: string; carriageControl: boolean }> {
  for (const part of ['code', 'title', 'sender'] as const) {
    const value = publication[part];
    if (value.trim() === '' || value.length > LONGEST[part] || printable(value) !== value) {
      throw new FedfileError(`A report's ${part} is one line of 1 to ${LONGEST[part]} characters.`);
    }
  }
  const { name: category, releaseControl } = await categoryFor(gateway, publication);
  const { text, carriageControl } = await readPrintFile(source, publication.carriageControl);
  const listing = {
    category,
    code: publication.code.trim(),
    title: publication.title.trim(),
    sender: publication.sender,
  };
  const versionId = randomBytes(10).toString('hex');
  const folder = `${FOLDER}/${reportIdOf(listing)}/${versionId}`;
  const keys = { objectKey: `${folder}/report.txt`, originalKey: `${folder}/original` };
  const bytes = Buffer.from(text);
  await gateway.results.write(keys.originalKey, 'application/octet-stream', source.open());
  await gateway.results.write(keys.objectKey, CONTENT_TYPES.text, [bytes]);
  await recordCategories(gateway, [category], undefined, { name: category, releaseControl });
  const about = { versionId, createdAt: new Date().toISOString(), bytes: bytes.length, held: releaseControl };
  return { ...(await addVersion(gateway, { ...listing, ...keys, ...about })), published: versionId, carriageControl };
}
