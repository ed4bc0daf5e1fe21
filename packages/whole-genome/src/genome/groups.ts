/** Grouping of pieces and blocks. A `size` counts aligned bases. */

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function totalSize(items: readonly { size: number }[]): number {
  return items.reduce((sum, { size }) => sum + size, 0);
}

/** The items that share the key with the most aligned bases. */
export function largestGroup<Item extends { size: number }>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown,
): Item[] {
  const groups = Array.from(groupBy(items, keyOf).values(), (group) => ({ group, size: totalSize(group) }));
  return groups.reduce((best, next) => (next.size > best.size ? next : best)).group;
}
