// Holds the imports of the source under the working folder to the floors of docs/architecture.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { floorBreaches } from './lint/floors.js';
import { circles, importGraph } from './lint/imports.js';

const FOLDERS = ['core', 'disk', 'web', 'library', 'functions', 'infra', 'cli', 'scripts'];

const paths = FOLDERS.filter(existsSync)
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => `${folder}/${path}`))
  .concat(['index.ts'].filter(existsSync))
  .filter((path) => /\.tsx?$/.test(path))
  .map((path) => path.replaceAll('\\', '/'));
const graph = importGraph(Object.fromEntries(paths.map((path) => [path, readFileSync(path, 'utf8')])));
const faults = [...circles(graph), ...floorBreaches(graph)];
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
else console.log(`Checked the imports of ${graph.size} files.`);
