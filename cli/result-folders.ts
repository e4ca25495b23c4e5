import { readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { convertChecked, resultNames, standardTargets } from '../core/engine/convert/index.js';
import { type Checked, registry } from '../core/engine/index.js';
import type { Report } from '../core/findings/index.js';
import { printoutFiles, reportFiles } from '../core/report/files.js';
import { assertInputsKept, writeFiles } from '../disk/write-file.js';

const REPORTS = ['report.json', 'report.txt', 'report.html', 'findings.csv'];

async function earlierReport(path: string): Promise<Report | undefined> {
  try {
    const report = JSON.parse(await readFile(path, 'utf8'));
    return report.schemaVersion === 1 && report.findingCounts ? report : undefined;
  } catch {
    return undefined;
  }
}

/**
 * What the last run wrote into a folder, and no one has changed since. Its report says which names it could have
 * written. The report was written first and renamed after all were whole, so its two times enclose theirs.
 */
async function earlierResults(folder: string): Promise<string[]> {
  const report = await earlierReport(join(folder, 'report.json'));
  if (!report) return [];
  const format = registry.find(({ id }) => id === report.format);
  const { mtimeMs: from, ctimeMs: to } = await stat(join(folder, 'report.json'));
  const paths: string[] = [];
  for (const name of [...REPORTS, ...(format ? resultNames(format, report.status) : [])]) {
    const written = (await stat(join(folder, name)).catch(() => undefined))?.mtimeMs ?? 0;
    if (written >= from && written <= to) paths.push(join(folder, name));
  }
  return paths;
}

async function removeAllBut(paths: readonly string[], inputs: readonly string[]): Promise<void> {
  for (const path of paths) {
    const isInput = await assertInputsKept(inputs, [path]).then(
      () => false,
      () => true,
    );
    if (!isInput) await rm(path, { force: true });
  }
}

/** Another file's conversions must not be left beside this report, where they could be taken for this file's. */
async function writeFolder(checked: Checked, folder: string, inputs: readonly string[]): Promise<void> {
  const files = [...reportFiles(checked), ...printoutFiles(checked)];
  for (const target of standardTargets(checked)) files.push(...(await convertChecked(checked, target, {})).files);
  const outputs = files.map((file) => ({ path: join(folder, file.name), open: () => file.open() }));
  const paths = outputs.map(({ path }) => path);
  await assertInputsKept(inputs, paths);
  const stale = (await earlierResults(folder)).filter((path) => !paths.includes(path));
  await writeFiles(outputs);
  await removeAllBut(stale, inputs);
}

/** One file's results go into `out` itself; several files get a folder each. */
export async function writeResults(files: readonly Checked[], out: string, inputs: readonly string[]): Promise<void> {
  if (files.length === 1) return writeFolder(files[0] as Checked, out, inputs);
  const taken = new Set(files.map(({ source }) => source.name));
  for (const [index, file] of files.entries()) {
    const { name } = file.source;
    const isRepeat = files.findIndex(({ source }) => source.name === name) < index;
    let folder = name;
    for (let number = index + 1; isRepeat && taken.has(folder); number++) folder = `${name}-${number}`;
    taken.add(folder);
    await writeFolder(file, join(out, folder), inputs);
  }
  await removeAllBut(await earlierResults(out), inputs);
}
