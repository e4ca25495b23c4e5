import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { formatById } from '../../core/engine/known-formats.js';
import { scratchFolder } from '../../disk/scratch.js';
import { writeFiles } from '../../disk/write-file.js';
import { here } from './measure.js';

export const CLI = here('../../bin/fedfile.cjs');
export const folder = scratchFolder();
/** Of the table that a run prints. */
export const rows = [];

export function sampleFile(id, items) {
  const path = join(folder, `${id}-${items}`);
  execFileSync(process.execPath, [CLI, 'sample', id, '--items', String(items), '-o', path]);
  return path;
}

/** Every payment's routing number gets a wrong check digit. */
export async function faultyFile(items) {
  const path = join(folder, 'faulty');
  function* open() {
    for (const chunk of formatById('pam-spr').sample({
      items,
      seed: 1,
      kind: 'ach',
      version: '5.0.2',
      today: '2026-01-01',
    })) {
      for (let at = 0; at < chunk.length; at += 851) if (chunk[at + 1] === 50) chunk[at + 194] ^= 1;
      yield chunk;
    }
  }
  await writeFiles([{ path, open }]);
  return path;
}

export function validating(path, items, findingCounts = {}, status = Object.keys(findingCounts).length > 0 ? 1 : 0) {
  const expect = (output) => {
    const report = JSON.parse(output);
    assert.deepEqual([report.totals.items, report.findingCounts], [items, findingCounts]);
  };
  return { args: [CLI, 'validate', '--json', path], expect, status };
}

export function add(work, result, base = undefined, against = '', mostRatio = Infinity, mostMemory = Infinity) {
  const ratio = base ? result.seconds / base.seconds : 0;
  const target = [mostRatio < Infinity && `${mostRatio}x`, mostMemory < Infinity && `${mostMemory} MiB`]
    .filter(Boolean)
    .join(', ');
  const verdict = ratio <= mostRatio && result.mebibytes <= mostMemory ? 'met' : 'MISSED';
  const memory = result.mebibytes ? result.mebibytes.toFixed(0) : '';
  rows.push([
    work,
    result.seconds.toFixed(3),
    base ? `${ratio.toFixed(2)}x ${against}` : '',
    memory,
    target && `${target}: ${verdict}`,
  ]);
}

export const payments = sampleFile('pam-spr', 500_000);
export const floor = { args: [here('floor.mjs'), payments], expect: (output) => assert.equal(Number(output), 500_004) };
export const validate = validating(payments, 500_000);

export const linesIn = (path) => Number(execFileSync(process.execPath, [here('floor.mjs'), path]));
