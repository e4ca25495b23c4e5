import { posix } from 'node:path';

/** Each source file's path, with the paths that it imports. Paths count from the project's root and have no ending. */
export type ImportGraph = ReadonlyMap<string, readonly string[]>;

/** Static, dynamic and type-only imports alike. The formatter keeps them all in single quotes. */
const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*'(\.[^']*)\.js'/g;

export function importGraph(sources: Readonly<Record<string, string>>): ImportGraph {
  return new Map(
    Object.entries(sources).map(([path, text]) => [
      path.replace(/\.tsx?$/, ''),
      [...text.matchAll(RELATIVE_IMPORT)].map(([, specifier = '']) => posix.join(posix.dirname(path), specifier)),
    ]),
  );
}

/** One line for each import that closes a circle. */
export function circles(graph: ImportGraph): string[] {
  const found: string[] = [];
  const done = new Set<string>();
  function visit(file: string, trail: readonly string[]): void {
    if (trail.includes(file)) found.push(`circle: ${[...trail.slice(trail.indexOf(file)), file].join(' -> ')}`);
    else if (!done.has(file)) {
      for (const next of new Set(graph.get(file))) visit(next, [...trail, file]);
      done.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  return found;
}
