import type { ImportGraph } from './imports.js';

/** From the ground up. A folder imports only from itself and from the floors below its own. */
const FLOORS: readonly (readonly string[])[] = [
  ['core/values'],
  ['core/findings'],
  ['core/read', 'core/write'],
  ['core/layout', 'core/payment', 'core/claims'],
  ['core/format'],
  ['core/formats'],
  ['core/engine'],
  ['core/report', 'core/catalogue'],
  ['disk', 'web'],
  ['functions', 'library'],
  ['cli', 'infra', 'index'],
  ['scripts'],
];

/** All of the core that the product's other folders may import. Those that are no index are loaded only on demand. */
const FRONT_DOORS = [
  /^core\/\w+\/index$/,
  /^core\/engine\/(convert\/index|history\/(index|words)|profile\/check)$/,
  /^core\/report\/files$/,
  /^core\/catalogue\/print-file$/,
];

const REGISTRY = 'core/formats/registry';
/** What a family of formats shares, and who else may use it. */
const FAMILY_KITS: Readonly<Record<string, RegExp>> = {
  'farm-kit': /^core\/(formats\/fsa-(milc|peanut-dcp)|engine\/history)\//,
};

const folderOf = (file: string): string => file.split('/', file.startsWith('core/') ? 2 : 1).join('/');
const floorOf = (file: string): number => FLOORS.findIndex((folders) => folders.includes(folderOf(file)));
const formatOf = (file: string): string | undefined => /^core\/formats\/([^/]+)\//.exec(file)?.[1];

function breach(file: string, imported: string): string | undefined {
  if (folderOf(file) !== folderOf(imported) && floorOf(imported) >= floorOf(file)) return 'is not on a lower floor';
  if (folderOf(file) === 'scripts') return undefined;
  const format = formatOf(imported);
  if (format && format !== formatOf(file) && file !== REGISTRY && !FAMILY_KITS[format]?.test(file)) {
    return formatOf(file) ? 'belongs to another format' : 'belongs to a format, which only the registry may name';
  }
  const entersCore = imported.startsWith('core/') && !file.startsWith('core/');
  return entersCore && !FRONT_DOORS.some((door) => door.test(imported)) ? 'is not a front door of the core' : undefined;
}

/** One line for each file that stands on no floor, and for each import that the floors forbid. */
export function floorBreaches(graph: ImportGraph): string[] {
  return [...graph].flatMap(([file, imports]) => {
    if (floorOf(file) < 0) return [`${file} is on no floor; see scripts/lint/floors.ts`];
    return imports.flatMap((imported) => {
      const reason = breach(file, imported);
      return reason ? [`${file} imports ${imported}, which ${reason}`] : [];
    });
  });
}
