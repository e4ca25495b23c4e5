import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { check } from '../../core/engine/check.js';
import { convertChecked } from '../../core/engine/convert/convert.js';
import { formatById } from '../../core/engine/known-formats.js';
import { collect, sourceOfBytes } from '../../core/read/source.js';

export const TODAY = '2026-12-21';

/** Sample files that live outside the project. Tests on them skip when they are absent. */
export const SHARED_SAMPLES = fileURLToPath(new URL('../../../shared/samples/', import.meta.url));
export const hasSharedSamples = existsSync(SHARED_SAMPLES);

/** A string counts as one byte for each character. */
export function bytesOf(file) {
  return typeof file === 'string' ? Buffer.from(file, 'latin1') : file;
}

/** The name `stdin` stands for a file that came without one. */
export function checked(file, { name = 'test.dat', ...options } = {}) {
  return check({ ...sourceOfBytes(name, bytesOf(file)), isNameless: name === 'stdin' }, { today: TODAY, ...options });
}

export async function reportOf(file, options = {}) {
  return (await checked(file, options)).report;
}

/** The rule of each finding but notes, in file order. */
export function rulesOf(report) {
  return report.findings.filter((finding) => finding.effect !== 'note').map((finding) => finding.rule);
}

/** The one file that a conversion makes. */
export async function converted(file, target, options = {}, settings = {}) {
  const { files } = await convertChecked(
    await checked(file, { forConversion: true, convert: settings, ...options }),
    target,
    settings,
  );
  return collect(files[0].open());
}

export function sampleOf(id, options = {}) {
  const format = formatById(id);
  const defaults = { items: 5, seed: 1, today: TODAY, version: format.versions[0], kind: format.sampleKinds[0] };
  return collect(format.sample({ ...defaults, ...options }));
}

/** A record from a specification's literal positions: `{ 19: '0000012345' }` starts at position 19. */
export function literal(length, values) {
  let record = ' '.repeat(length);
  for (const [start, value] of Object.entries(values)) record = put(record, Number(start), value);
  return record;
}

export function put(record, start, value) {
  return record.slice(0, start - 1) + value + record.slice(start - 1 + value.length);
}

export function zeros(value, width) {
  return String(value).padStart(width, '0');
}
