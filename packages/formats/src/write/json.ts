import type { Format } from './format';

/** A list's items, one to a line. `count` is how many came before. */
function items(list: readonly unknown[], count: number): string {
  return list.map((item, index) => `${count + index > 0 ? ',' : ''}\n    ${JSON.stringify(item)}`).join('');
}

/** Alignments are written as they come. The two short lists that follow them wait, as text, for the end. */
export const json: Format = ({ header, write }) => {
  const { scoring, inversion, mode, refs } = header;
  const counts = { alignments: 0, inversions: 0, queries: 0 };
  const waiting = { inversions: [] as string[], queries: [] as string[] };
  const close = (count: number): string => (count > 0 ? '\n  ]' : ']');

  write('{\n');
  for (const [key, value] of Object.entries({ schemaVersion: 1, scoring, inversion, mode })) {
    write(`  "${key}": ${JSON.stringify(value)},\n`);
  }
  write(`  "refs": [${items(refs, 0)}${close(refs.length)},\n  "alignments": [`);
  return {
    add(batch) {
      for (const alignment of batch.alignments) write(items([alignment], counts.alignments++));
      for (const key of ['inversions', 'queries'] as const) {
        waiting[key].push(items(batch[key], counts[key]));
        counts[key] += batch[key].length;
      }
    },
    end() {
      write(close(counts.alignments));
      for (const key of ['inversions', 'queries'] as const) {
        write(`,\n  "${key}": [`);
        for (const text of waiting[key]) write(text);
        write(close(counts[key]));
      }
      write('\n}\n');
    },
  };
};
