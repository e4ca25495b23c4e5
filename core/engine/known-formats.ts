import type { Format, Writer } from '../format/format.js';
import { REGISTERED } from '../formats/registry.js';
import { FedfileError } from '../values/errors.js';
import { listed } from '../values/words.js';
import { jsonLinesInput } from './json-lines/index.js';

const known: readonly Format[] = [jsonLinesInput, ...REGISTERED];

/** The formats that a file may be checked as. */
export const registry: readonly Format[] = known.filter((format) => !format.isOnlyConverted);

/** Files that no agency takes, but that can be converted to one that it does. They are recognised only for that. */
export const conversionInputs: readonly Format[] = known.filter((format) => format.isOnlyConverted);

/** The writer of each format that can be made from payments, by its id. */
export const writers: ReadonlyMap<string, Writer> = new Map(
  known.flatMap(({ id, fromPayments }) => (fromPayments ? [[id, fromPayments] as const] : [])),
);

export function formatById(id: string, among: readonly Format[] = registry): Format {
  const format = among.find((known) => known.id === id);
  if (!format) throw new FedfileError(`There is no format "${id}". Use ${listed(among.map((known) => known.id))}.`);
  return format;
}

export function hasVersion({ versions, otherVersions }: Format, version: string): boolean {
  return versions.includes(version) || otherVersions?.pattern.test(version) === true;
}

/** The version asked for, or the default. */
export function versionFor(format: Format, asked: string = format.versions[0]): string {
  if (hasVersion(format, asked)) return asked;
  const others = format.otherVersions ? `; or ${format.otherVersions.words}` : '';
  throw new FedfileError(`${format.id} has no version "${asked}". Use ${listed(format.versions)}${others}.`);
}

/** A supported format. */
export interface FormatInfo {
  id: string;
  title: string;
  /** The default comes first. */
  versions: string[];
}

export function describeFormats(): FormatInfo[] {
  return registry.map(({ id, title, versions }) => ({ id, title, versions: [...versions] }));
}
