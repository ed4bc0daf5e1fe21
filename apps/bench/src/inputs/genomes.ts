/** Real genomes, as every tool can read them: plain FASTA in upper case. */
import { basename } from 'node:path';
import { readPlainRecords } from '@inv/conformance';
import { findData, writeFasta } from '../files';
import { sum } from '../measure';
import type { PairFiles } from '../peers/aligners';
import type { Settings } from '../suite';

const QUICK_LENGTH = 300_000;

/** The first record of a data file; only its start in a quick run. `undefined` if the file is missing. */
export function readGenome(name: string, { quick }: Settings): string | undefined {
  const path = findData(name);
  return path && readPlainRecords(path)[0].sequence.slice(0, quick ? QUICK_LENGTH : undefined);
}

export function writePair(name: string, { ref, query }: { ref: string; query: string }): PairFiles {
  return {
    ref: writeFasta(`${name}-ref.fa`, [{ name: 'ref', sequence: ref }]),
    query: writeFasta(`${name}-query.fa`, [{ name: 'query', sequence: query }]),
  };
}

/** Two data files, by the names that `findData` takes. */
export interface RealPair extends PairFiles {
  name: string;
}

export const E_COLI: RealPair = {
  name: '*E. coli* MG1655, DH1',
  ref: 'bacteria/ecoli-MG1655.fa.gz',
  query: 'bacteria/ecoli-DH1.fa.gz',
};
export const DRAFT: RealPair = {
  ...E_COLI,
  name: '*E. coli* MG1655, its contigs',
  query: 'bacteria/ecoli-MG1655-contigs.fa.gz',
};
export const S_AUREUS: RealPair = {
  name: '*S. aureus* COL, N315',
  ref: 'bacteria/saureus-COL.fa.gz',
  query: 'bacteria/saureus-N315.fa.gz',
};
export const H_PYLORI: RealPair = {
  name: '*H. pylori* G27, SJM180',
  ref: 'bacteria/hpylori-G27.fa.gz',
  query: 'bacteria/hpylori-SJM180.fa.gz',
};

export function missingData(names: readonly string[]): string[] {
  return names.filter((name) => findData(name) === undefined);
}

/** `undefined` if either file is missing. */
export function unpackPair(pair: RealPair): (PairFiles & { queryLength: number }) | undefined {
  const [refPath, queryPath] = [findData(pair.ref), findData(pair.query)];
  if (refPath === undefined || queryPath === undefined) return undefined;
  const queries = readPlainRecords(queryPath);
  return {
    ref: writeFasta(`${basename(refPath)}.fa`, readPlainRecords(refPath)),
    query: writeFasta(`${basename(queryPath)}.fa`, queries),
    queryLength: sum(queries.map((record) => record.sequence.length)),
  };
}
