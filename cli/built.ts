import { readFile } from 'node:fs/promises';

/** A file of the build. The path leads there from this folder and from the built command alike. */
export function builtUrl(path: string): URL {
  return new URL(`../dist/${path}`, import.meta.url);
}

export function readBuilt(path: string): Promise<string> {
  return readFile(builtUrl(path), 'utf8');
}
