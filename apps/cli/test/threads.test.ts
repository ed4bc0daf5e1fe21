/** Each input here is just large enough to start workers. */
import { mutate, plantInversions, Random } from '@inv/conformance';
import { expect, it } from 'vitest';
import { run, runJson, scratchFolder } from './run';

const { write } = scratchFolder();
const fasta = (name, sequences) =>
  write(name, sequences.map((sequence, index) => `>s${index}\n${sequence}\n`).join(''));

function sameOnAnyThreads(args) {
  const [one, three] = ['1', '3'].map((threads) => runJson(['align', ...args, '--threads', threads]));
  expect(JSON.stringify(three) === JSON.stringify(one)).toBe(true);
  return one;
}

it('gives one large pair the same result on any threads', () => {
  const random = new Random(1);
  const { ref, query } = plantInversions(random.sequence(8_100_000), { perClass: 10, divergence: 0.02 }, random);
  expect(sameOnAnyThreads([fasta('ref.fa', [ref]), fasta('query.fa', [query])]).inversions.length).toBeGreaterThan(45);
});

it('gives many reads the same result', () => {
  const random = new Random(2);
  const genome = random.sequence(300_000);
  const reads = Array.from({ length: 220 }, (_, read) =>
    mutate(genome.slice(1000 * read).slice(0, 5000), 0.05, random),
  );
  expect(sameOnAnyThreads([fasta('genome.fa', [genome]), fasta('reads.fa', reads)]).alignments).toHaveLength(220);
});

it('keeps the order of reads over many batches', () => {
  const random = new Random(5);
  const genome = random.sequence(300_000);
  const starts = Array.from({ length: 7500 }, () => random.int(0, 299_000));
  const reads = starts.map((start) => genome.slice(start, start + 400));
  const { alignments } = sameOnAnyThreads([fasta('genome.fa', [genome]), fasta('reads.fa', reads)]);
  expect(alignments.map(({ query, blocks }) => [query, blocks[0].refStart])).toEqual(
    starts.map((start, read) => [`s${read}`, start]),
  );
});

const exact = ['--literal', '--method', 'exact', '--mode', 'global', '--min-inversion-score', 'none', '--no-prune'];

it('gives the exact method the same result', () => {
  const pair = [3, 4].map((seed) => new Random(seed).sequence(230));
  expect(sameOnAnyThreads([...pair, ...exact, '--strand', 'forward']).alignments[0].optimal).toBe(true);
});

it('ends with the refusal when a team of threads is over its budget', () => {
  const pair = [3, 4].map((seed) => new Random(seed).sequence(400));
  const { status, stderr } = run(['align', ...pair, ...exact, '--max-cells', '1e9', '--threads', '3']);
  expect(status).toBe(1);
  expect(stderr).toMatch(/--method seeded/);
});
