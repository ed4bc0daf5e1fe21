const NAME_WIDTH = 10;

/**
 * A square distance matrix in PHYLIP form. Names of up to ten characters suit its strict readers; longer ones are kept
 * whole, as its relaxed readers allow. Signs that a Newick tree cannot hold become `_`, and a repeated name gets a number.
 */
export function formatPhylip({
  names,
  rows,
}: {
  names: readonly string[];
  rows: readonly (readonly number[])[];
}): string {
  const used = new Set<string>();
  const lines = names.map((name, index) => {
    const legal = name.replace(/[\s\p{Cc}():;,[\]']/gu, '_');
    let unique = legal;
    for (let copy = 2; used.has(unique); copy++) unique = `${legal}_${copy}`;
    used.add(unique);
    return `${unique.padEnd(NAME_WIDTH)} ${rows[index].join(' ')}\n`;
  });
  return `${String(names.length).padStart(5)}\n${lines.join('')}`;
}
