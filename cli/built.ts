import { readFile } from 'node:fs/promises';

/** A file of the build. The path leads there from this folder and from the built command alike. */
export function readBuilt(path: string): Promise<string> {
  return readFile(new URL(`../dist/${path}`, import.meta.url), 'utf8');
}
