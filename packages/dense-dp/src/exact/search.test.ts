import { oracleScore } from '@inv/conformance';
import { describe, expect, it } from 'vitest';
import { LANE_EDGES, MOST_IN_16_BITS, randomCases } from '../../test/cases';
import { largest, plainPathBounds, plainRestBounds } from '../../test/twins';
import { withWorkspace } from '../kernel/instance';
import { Search } from './search';

/** Which word of `Search` in kernels/search.ts holds each address. */
const WORD = { pathBounds: 11, restBounds: 12, exitBounds: 13 };

const addressOf = ({ workspace, address }, field) => workspace.words[(address >> 2) + WORD[field]];

/** The layout is that of kernels/grid.ts. */
function readGrid(search, field, rows) {
  const { constructor: Row, length, BYTES_PER_ELEMENT: width } = search.row(0);
  const stride = 16 * (Math.ceil((length * width) / 16) + 1);
  return Array.from({ length: rows }, (_, row) =>
    Array.from(new Row(search.workspace.bytes.buffer, addressOf(search, field) + 16 + row * stride, length)),
  );
}

/** The largest of every 2^shift rows. */
function coarsened(table, shift) {
  return Array.from({ length: Math.ceil(table.length / 2 ** shift) }, (_, group) => {
    const rows = table.slice(group << shift, (group + 1) << shift);
    return Array.from(rows[0], (_, column) => largest(rows.map((row) => row[column])));
  });
}

describe('the bound tables', () => {
  it.each([0, 3])('agree with their twins in every cell, with 2^%i rows to a row', (shift) => {
    let wide = 0;
    for (const { problem, replay } of randomCases(shift, 400, LANE_EDGES)) {
      withWorkspace((workspace) => {
        const search = new Search(workspace, problem);
        const paths = coarsened(plainPathBounds(problem), shift);
        expect(workspace.kernels.boundPaths(search.address, shift), replay).toBe(largest(paths.flat()));
        expect(readGrid(search, 'pathBounds', paths.length), replay).toEqual(paths);

        const { rests, exits, total } = plainRestBounds(problem);
        const coarseRests = coarsened(rests, shift);
        expect(search.boundRests(), replay).toBe(total);
        expect(readGrid(search, 'restBounds', coarseRests.length), replay).toEqual(coarseRests);
        const firstExit = addressOf(search, 'exitBounds') >> 2;
        expect(Array.from(workspace.words.subarray(firstExit, firstExit + exits.length)), replay).toEqual(exits);
        if (total > MOST_IN_16_BITS) wide++;
      });
    }
    expect(wide).toBeGreaterThan(10);
  });

  it('never promise less than the optimum', () => {
    for (const { problem, letters, options, replay } of randomCases(4, 150, LANE_EDGES)) {
      const bound = withWorkspace((workspace) => {
        const search = new Search(workspace, problem);
        search.boundPaths();
        return search.boundRests();
      });
      expect(bound, replay).toBeGreaterThanOrEqual(oracleScore(...letters, options));
    }
  });
});

describe('the scan of the corners', () => {
  it('leaves in every cell the optimum of its two prefixes', () => {
    for (const { problem, letters, options, replay } of randomCases(5, 30, [1, 3, 4, 7, 8, 9, 15, 16, 17])) {
      withWorkspace((workspace) => {
        const { kernels } = workspace;
        const search = new Search(workspace, { ...problem, mode: 'global' });
        kernels.resetSearch(search.address, -(2 ** 30));
        for (let row = 0; row <= problem.ref.length; row++) {
          if (row > 0) kernels.scanRow(search.address, row - 1, 0, 1);
          kernels.finishRow(search.address, row);
          const optima = Array.from({ length: problem.query.length + 1 }, (_, column) =>
            oracleScore(letters[0].slice(0, row), letters[1].slice(0, column), { ...options, mode: 'global' }),
          );
          expect(Array.from(search.row(row)), `row ${row}: ${replay}`).toEqual(optima);
        }
      });
    }
  });
});
