/** The peer aligners, and a cache of their alignments, which depend only on the input and the peer's version. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { scratchPath } from '../files';
import { isInstalled, runCommand, type Command } from '../measure';
import type { Contender } from '../measure/comparison';
import type { Settings } from '../suite';
import { parseCoords, parseMaf, parsePaf, type Segment } from './segments';

export interface Peer {
  program: string;
  /** A shell command on $ref and $query. $work is a prefix for its own files. */
  script: string;
  parse: (output: string) => Segment[];
}

export interface PairFiles {
  ref: string;
  query: string;
}

export function minimap2(flags: string): Peer {
  return { program: 'minimap2', script: `minimap2 ${flags} "$ref" "$query"`, parse: parsePaf };
}

/** With these flags minimap2 finds shorter inversions than with its presets. */
export const TUNED_MINIMAP2 = '-c -z400,10 -s16 -m8';

/** `-1` keeps one alignment for each base of both genomes; `-q`, for each base of the query. */
export function nucmer(filter: '-1' | '-q' = '-1'): Peer {
  const script = `nucmer -p "$work" "$ref" "$query" && delta-filter ${filter} "$work.delta" >"$work.best" && show-coords -TH "$work.best"`;
  return { program: 'nucmer', script, parse: parseCoords };
}

export function last(indexFlags = ''): Peer {
  const script = `lastdb ${indexFlags} "$work" "$ref" && lastal "$work" "$query" | last-split`;
  return { program: 'lastal', script, parse: parseMaf };
}

export function missingPrograms(programs: readonly string[]): string[] {
  return programs.filter((program) => !isInstalled(program));
}

function versionOf(program: string): string {
  const { stdout, stderr } = spawnSync(program, ['--version'], { encoding: 'utf8' });
  return /\d[\w.-]*/.exec(stdout + stderr)?.[0] ?? 'of unknown version';
}

/** A sentence that names the version of each installed program. */
export function describeVersions(programs: readonly string[]): string {
  const versions = programs.filter(isInstalled).map((program) => `${program} ${versionOf(program)}`);
  return `Peers: ${versions.join(', ') || 'none'}.`;
}

function commandOf({ program, script }: Peer, { ref, query }: PairFiles): Command {
  return [
    'env',
    `ref=${ref}`,
    `query=${query}`,
    `work=${scratchPath(program)}`,
    'bash',
    '-o',
    'pipefail',
    '-c',
    script,
  ];
}

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'inv-bench');

/** `undefined` if the peer is missing or inv is to run alone. */
export function alignWithPeer(peer: Peer, { ref, query }: PairFiles, settings: Settings): Segment[] | undefined {
  if (!settings.peers || !isInstalled(peer.program)) return undefined;
  const hash = createHash('sha256').update(`${versionOf(peer.program)}\n${peer.script}\n`);
  const path = join(CACHE, hash.update(readFileSync(ref)).update('\0').update(readFileSync(query)).digest('hex'));
  if (!existsSync(path)) {
    const output = runCommand(commandOf(peer, { ref, query })).output();
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${path}.${process.pid}`, output);
    renameSync(`${path}.${process.pid}`, path);
  }
  return peer.parse(readFileSync(path, 'utf8'));
}

/** A peer's whole pipeline, for timing once. */
export function pipelineContender(name: string, peer: Peer, files: PairFiles, settings: Settings): Contender {
  return {
    name,
    command: settings.peers && isInstalled(peer.program) ? commandOf(peer, files) : undefined,
    once: true,
  };
}

/** minimap2 on two threads, for timing. */
export function minimap2Contender(flags: string, { ref, query }: PairFiles, settings: Settings): Contender {
  const command = ['minimap2', '-t2', ...flags.split(' '), ref, query];
  return {
    name: `minimap2 \`-t2 ${flags}\``,
    command: settings.peers && isInstalled('minimap2') ? command : undefined,
  };
}
