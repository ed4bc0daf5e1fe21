/** The WebAssembly kernels over again, a cell at a time in floating point: no lanes, no saturation, no padding. */
import { invertCodes } from '@inv/core-types';

/** The twin of `sweep` in kernels/table.ts: Gotoh's recurrence, a row at a time. */
function createSweeper(query, { size, scores, gaps }) {
  const downs = gaps.map(() => new Float64Array(query.length + 1).fill(-Infinity));
  /** `leastAt(column)` is what a path may start with there. Without `above`, it gives row 0. */
  return (above, refCode, leastAt, isAllowed = () => true) => {
    const row = new Float64Array(query.length + 1);
    const across = gaps.map(() => -Infinity);
    for (let j = 0; j <= query.length; j++) {
      let best = leastAt(j);
      if (above && j > 0) best = Math.max(best, above[j - 1] + scores[refCode * size + query[j - 1]]);
      for (let piece = 0; piece < gaps.length; piece++) {
        const { open, extend } = gaps[piece];
        if (above) downs[piece][j] = Math.max(downs[piece][j], above[j] - open) - extend;
        if (j > 0) across[piece] = Math.max(across[piece], row[j - 1] - open) - extend;
        if (!isAllowed(j)) downs[piece][j] = across[piece] = -Infinity;
        best = Math.max(best, downs[piece][j], across[piece]);
      }
      row[j] = isAllowed(j) ? best : -Infinity;
    }
    return row;
  };
}

export const largest = (row) => row.reduce((most, score) => Math.max(most, score));

/** The twin of `fillBand`: the cells within `band` diagonals of those through the two corners. */
function plainTable(ref, query, model, mode = 'global', band = Infinity) {
  const difference = query.length - ref.length;
  const [low, high] = [Math.min(0, difference) - band, Math.max(0, difference) + band];
  const sweep = createSweeper(query, model);
  const table = [];
  for (let i = 0; i <= ref.length; i++) {
    const startsAt = (j) => mode === 'local' || (j === 0 && (i === 0 || mode === 'semiglobal'));
    const leastAt = (j) => (startsAt(j) ? 0 : -Infinity);
    table.push(sweep(table.at(-1), ref[i - 1], leastAt, (j) => j - i >= low && j - i <= high));
  }
  return table;
}

export function plainScore(ref, query, model, mode = 'global', band = Infinity) {
  const table = plainTable(ref, query, model, mode, band);
  if (mode === 'global') return table[ref.length][query.length];
  return largest(table.map((row) => (mode === 'local' ? largest(row) : row[query.length])));
}

/** The twin of `fillExtension` with no drop: the best path from the corner to anywhere. */
export function plainExtension(ref, query, model) {
  return largest(plainTable(ref, query, model).map(largest));
}

/** The twin of `placeBreakpoints` and its max-plus products: it tries all four coordinates. */
export function plainPlacement(first, second, model) {
  const flank = (open, ref, query) => (open ? () => 0 : cellsOf(ref, query, model.direct));
  const before = flank(first.open, first.ref, first.query);
  const head = cellsOf(first.ref.toReversed(), invertCodes(second.query, model).reverse(), model.inverted);
  const tail = cellsOf(second.ref, invertCodes(first.query, model), model.inverted);
  const after = flank(second.open, second.ref.toReversed(), second.query.toReversed());
  let best = { score: -Infinity, width: 0 };
  for (let g = 0; g <= first.ref.length; g++) {
    for (let h = 0; h <= first.query.length; h++) {
      for (let i = 0; i <= second.ref.length; i++) {
        for (let j = 0; j <= second.query.length; j++) {
          const inside = head(first.ref.length - g, j) + tail(i, first.query.length - h);
          const score = before(g, h) + inside + after(second.ref.length - i, second.query.length - j);
          if (score > best.score || (score === best.score && j - h < best.width)) best = { score, width: j - h };
        }
      }
    }
  }
  return best;
}

function cellsOf(ref, query, model) {
  const table = plainTable(ref, query, model);
  return (row, column) => table[row][column];
}

/** The twin of `boundPaths`: R for each row of the reference. */
export function plainPathBounds({ ref, query, model }) {
  return plainTable(ref.toReversed(), invertCodes(query, model).reverse(), model.inverted, 'local').reverse();
}

/** The twin of `boundRests`: V for each row but the last, the bound after a block that ends in each row, and the total. */
export function plainRestBounds({ ref, query, model, mode }) {
  const sweepInside = createSweeper(invertCodes(query, model).reverse(), model.inverted);
  const sweepOutside = createSweeper(query.toReversed(), model.direct);
  let inside = new Float64Array(query.length + 1);
  let outside = sweepOutside(undefined, 0, (j) => (mode === 'local' || j === 0 ? 0 : -Infinity));
  const [rests, exits] = [[], [0]];
  for (const code of ref.toReversed()) {
    const rest = sweepInside(inside, code, () => -Infinity);
    const least = Math.max(largest(rest) - model.scoring.inversionPenalty, mode === 'global' ? -Infinity : 0);
    outside = sweepOutside(outside, code, () => least);
    const exit = largest(outside);
    inside = rest.map((score) => Math.max(score, exit));
    rests.unshift(rest);
    exits.unshift(exit);
  }
  return { rests, exits, total: mode === 'global' ? exits[0] : largest(exits) };
}
