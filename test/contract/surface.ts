import { readFileSync } from 'node:fs';
import { createProgram } from '../../cli/commands/index.js';
import { registry } from '../../core/engine/known-formats.js';
import { allRules } from '../../core/engine/rules.js';
import { jsonSchemas } from '../../scripts/generate/schemas.js';

export const PINNED = 'test/contract/fixtures/surface.txt';

/** Types vanish at run time, so the entry points are read as text. */
function exportsOf(path) {
  const source = readFileSync(path, 'utf8');
  const declared = [...source.matchAll(/^export (?:async )?(?:function|interface|type|class|const) (\w+)/gm)].map(
    ([, name]) => name,
  );
  const passedOn = [...source.matchAll(/^export (?:type )?\{([^}]+)\}/gm)].flatMap(([, names]) => names.match(/\w+/g));
  return [...declared, ...passedOn];
}

function flagsOf(command, path) {
  const flags = command.options.flatMap(({ short, long }) =>
    [short, long].filter(Boolean).map((flag) => `${path} ${flag}`),
  );
  return [path, ...flags, ...command.commands.flatMap((inner) => flagsOf(inner, `${path} ${inner.name()}`))];
}

function fieldsOf(schema, path) {
  if (typeof schema !== 'object') return [];
  const named = Object.entries(schema.properties ?? {}).flatMap(([name, inner]) => [
    `${path}.${name}`,
    ...fieldsOf(inner, `${path}.${name}`),
  ]);
  return [...named, ...fieldsOf(schema.items, `${path}[]`), ...fieldsOf(schema.additionalProperties, `${path}.*`)];
}

function namesOf({ id, versions, sampleKinds, layouts = [], columns = [] }) {
  const records = layouts.flatMap((layout) =>
    layout.records.flatMap(({ type, list }) => list.map(({ name }) => `jsonl ${id} ${type}.${name}`)),
  );
  return [
    ...versions.map((version) => `format ${id} ${version}`),
    ...sampleKinds.map((kind) => `sample ${id} ${kind}`),
    ...columns.map(({ name }) => `column ${id} ${name}`),
    ...records,
  ];
}

/** Every name that a user's program may depend on, one to a line. */
export function surface() {
  const names = [
    ...exportsOf('index.ts').map((name) => `export fedfile ${name}`),
    ...exportsOf('infra/index.ts').map((name) => `export fedfile/cdk ${name}`),
    ...flagsOf(createProgram(), 'command fedfile'),
    ...Object.entries(jsonSchemas()).flatMap(([name, schema]) => fieldsOf(schema, `field ${name}`)),
    ...allRules().map(({ id }) => `rule ${id}`),
    ...registry.flatMap(namesOf),
  ];
  return [...new Set(names)].sort();
}

export function pinned() {
  return readFileSync(PINNED, 'utf8').trimEnd().split('\n');
}
