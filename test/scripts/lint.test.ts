import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { floorBreaches } from '../../scripts/lint/floors.js';
import { circles, importGraph } from '../../scripts/lint/imports.js';

const breaches = (file, specifier) => floorBreaches(importGraph({ [file]: `import type { A } from '${specifier}';` }));

it('finds a circle that only types or a late import close', () => {
  const graph = importGraph({
    'core/read/a.ts': "import type { B } from './b.js';",
    'core/read/b.ts': "export {\n  c,\n} from './c.js';",
    'core/read/c.ts': "const a = await import('./a.js');",
  });
  expect(circles(graph)).toEqual(['circle: core/read/a -> core/read/b -> core/read/c -> core/read/a']);
});

it('takes two ways to one file for no circle', () => {
  const sources = { 'a.ts': "import './b.js'; import './c.js';", 'b.ts': "import './c.js';", 'c.ts': '' };
  expect(circles(importGraph(sources))).toEqual([]);
});

it.each([
  ['core/read/a.ts', '../layout/b.js', 'is not on a lower floor'],
  ['core/payment/a.ts', '../layout/b.js', 'is not on a lower floor'],
  ['core/formats/nacha/a.ts', '../../engine/check.js', 'is not on a lower floor'],
  ['functions/a.ts', '../cli/b.js', 'is not on a lower floor'],
  ['core/formats/nacha/a.ts', '../pam-spr/b.js', 'belongs to another format'],
  ['core/formats/nacha/a.ts', '../farm-kit/b.js', 'belongs to another format'],
  ['core/engine/a.ts', '../formats/pam-spr/index.js', 'only the registry may name'],
  ['cli/a.ts', '../core/engine/check.js', 'is not a front door'],
  ['core/attic/a.ts', '../values/b.js', 'is on no floor'],
])('%s may not import %s', (file, specifier, reason) => {
  expect(breaches(file, specifier)).toEqual([expect.stringContaining(reason)]);
});

it.each([
  ['core/layout/a.ts', '../read/b.js'],
  ['core/formats/registry.ts', './pam-spr/index.js'],
  ['core/formats/fsa-milc/a.ts', '../farm-kit/b.js'],
  ['cli/a.ts', '../core/engine/index.js'],
])('%s may import %s', (file, specifier) => {
  expect(breaches(file, specifier)).toEqual([]);
});

it('the command fails, and names the import', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'fedfile-lint-'));
  const path = join(cwd, 'core/values/a.ts');
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, "import '../read/b.js';");
  const script = [resolve('node_modules/tsx/dist/cli.mjs'), resolve('scripts/lint.ts')];
  const { status, stderr } = spawnSync(process.execPath, script, { cwd, encoding: 'utf8' });
  rmSync(cwd, { recursive: true });
  expect([status, stderr]).toEqual([1, 'core/values/a imports core/read/b, which is not on a lower floor\n']);
});
