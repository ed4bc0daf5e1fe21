/** Turns drafts into alignments and events: rescored from the letters, in forward coordinates of each record. */
import { formatCigar, mirrorQuery, type Alignment, type Inversion } from '@inv/core-types';
import { totalScore } from '@inv/dense-dp';
import type { Draft } from './draft';
import { coreOf } from './events/core';
import { gainOf } from './events/gain';
import { scoreBesideGaps } from './events/gapped';
import type { Settings } from './options';
import { isUnderFloor, rescored } from './paths/blocks';
import type { Reference } from './reference';
import { createRater, type Rater } from './significance';
import { isSwap, validParts } from './valid-parts';

/** The results for one query record. Reference records go by number, since a worker knows no names. */
export interface QueryResult {
  alignments: (Omit<Alignment, 'ref' | 'query'> & { record: number })[];
  inversions: (Omit<Inversion, 'ref' | 'query'> & { record: number })[];
}

function eventsOf(draft: Draft, settings: Settings, rate: Rater): QueryResult['inversions'] {
  const { frame, record, strand, rotation = { ref: 0, query: 0 } } = draft;
  const [refLength, queryLength] = [frame.ref.length, frame.query.length];
  return draft.blocks.flatMap((block, index) => {
    const core = block.inverted ? coreOf(block, frame) : undefined;
    const score = isUnderFloor(block, frame.model) ? scoreBesideGaps(draft, index) : core?.score;
    if (!core || score === undefined) return [];
    const refStart = (core.refStart + rotation.ref) % refLength;
    const queryStart =
      strand === '+'
        ? (core.queryStart + rotation.query) % queryLength
        : (2 * queryLength - core.queryEnd - rotation.query) % queryLength;
    const [refEnd, queryEnd] = [refStart + core.refEnd - core.refStart, queryStart + core.queryEnd - core.queryStart];
    const gain = gainOf(draft, index, settings.mode);
    return [
      {
        record,
        refStart,
        refEnd,
        queryStart,
        queryEnd,
        strand,
        homology: core.homology,
        identity: core.identity,
        gain,
        ...rate(draft, index, { ...core, score }, gain),
      },
    ];
  });
}

function toAlignment({ record, strand, frame, blocks, method, optimal }: Draft): QueryResult['alignments'][number] {
  const { inversionPenalty } = frame.model.scoring;
  return {
    record,
    strand,
    score: totalScore(blocks, inversionPenalty),
    method,
    optimal,
    blocks: blocks.map((block) => {
      const { refStart, refEnd, queryStart, queryEnd } =
        strand === '+' ? block : mirrorQuery(block, frame.query.length);
      return { refStart, refEnd, queryStart, queryEnd, inverted: block.inverted, cigar: formatCigar(block.cigar) };
    }),
  };
}

export function finish(unscored: readonly Draft[], reference: Reference, settings: Settings): QueryResult {
  const drafts = unscored.map((draft) => ({
    ...draft,
    // Moving a gap could make two of the J best share a pair.
    blocks:
      settings.top > 1 && draft.method !== 'seeded'
        ? draft.blocks
        : draft.blocks.map((block) => rescored(block, draft.frame)),
  }));
  const rate = createRater(drafts, reference, settings);
  const inversions = drafts.flatMap((draft) => (isSwap(draft, settings) ? [] : eventsOf(draft, settings, rate)));
  if (settings.mode !== 'split') return { alignments: drafts.map(toAlignment), inversions };

  const queryStartOf = ({ strand, blocks }: QueryResult['alignments'][number]): number =>
    blocks[strand === '+' ? 0 : blocks.length - 1].queryStart;
  const alignments = validParts(drafts, settings).map(toAlignment);
  return {
    alignments: alignments.sort((a, b) => queryStartOf(a) - queryStartOf(b)),
    inversions: inversions.sort((a, b) => a.record - b.record || a.refStart - b.refStart),
  };
}
