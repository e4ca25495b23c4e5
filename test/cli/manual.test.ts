import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, temporaryFolder } from '../support/cli.js';

const read = (path: string): string => readFileSync(path, 'utf8');

/** Each `$` command of a text's console blocks, with the lines that are shown as its output. */
function stepsOf(text: string): { command: string; shown: string[] }[] {
  return [...text.matchAll(/^```console\n(.*?)^```/gms)]
    .flatMap(([, block]) => block.replaceAll('\\\n', '').split(/^\$ /m).slice(1))
    .map((step) => {
      const [command, ...shown] = step.split('\n').filter((line) => line.trim());
      return { command, shown };
    });
}

/** Whole lines, in order, with any others between them. `…` stands for the rest of a line, or a part of it. */
function patternOf(shown: string[]): RegExp {
  const escaped = shown.map((line) => line.trim().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(escaped.map((line) => `^ *${line.replaceAll('…', '.*')}$`).join('[^]*?'), 'm');
}

describe('the commands of the manual give the output that it shows', () => {
  const root = temporaryFolder();
  const walkthroughs = read('docs/walkthroughs.md').split(/^## /m).slice(1);

  test.each([...walkthroughs, read('README.md')].map((text, at) => [text.split('\n')[0], text, at] as const))(
    '%s',
    (_, text, at) => {
      const cwd = join(root, String(at));
      cpSync('examples', join(cwd, 'examples'), { recursive: true });
      const steps = stepsOf(text);
      expect(steps).not.toEqual([]);
      for (const { command, shown } of steps) {
        const script = `exec 2>&1; fedfile() { "$NODE" "$CLI" "$@"; }; ${command.replace(/^npx /, '')}`;
        const env = { ...process.env, NODE: process.execPath, CLI };
        const { status, stdout } = spawnSync('sh', ['-c', script], { cwd, env, encoding: 'utf8' });
        expect(stdout, command).toMatch(patternOf(shown));
        expect(status, command).toBe(shown.some((line) => line.endsWith('REJECTED')) ? 1 : 0);
      }
    },
  );
});

describe('the pages', () => {
  const pages = readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.md'))
    .map((path) => `docs/${path}`);

  test('are all listed in the README', () => {
    expect(pages.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
  });

  test('link only to headings that exist', () => {
    const anchorsOf = (path: string): string[] =>
      [...read(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = ['README.md', ...pages].flatMap((page) =>
      [...read(page).matchAll(/\]\(([\w./-]*)#([^)]+)\)/g)]
        .filter(([, path, anchor]) => {
          const target = path ? join(dirname(page), path) : page;
          return !existsSync(target) || !anchorsOf(target).includes(anchor);
        })
        .map(([link]) => `${page}: ${link}`),
    );
    expect(broken).toEqual([]);
  });
});
