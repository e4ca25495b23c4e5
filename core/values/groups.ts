export type Group<Item> = [Item, ...Item[]];

/** Groups in order of first appearance. Items without a key are left out. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key | undefined,
): Map<Key, Group<Item>> {
  const groups = new Map<Key, Group<Item>>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function* inRunsOf<Item>(size: number, items: Iterable<Item>): Generator<Item[]> {
  let run: Item[] = [];
  for (const item of items) {
    if (run.push(item) < size) continue;
    yield run;
    run = [];
  }
  if (run.length > 0) yield run;
}
