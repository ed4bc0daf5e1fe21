/** In split mode a draft may cross an origin, hold a block under the floor, or score nothing. This cuts it where it must. */
import { mirrorQuery, type Model } from '@inv/core-types';
import { totalScore, type PathBlock } from '@inv/dense-dp';
import type { Draft, Frame } from './draft';
import type { Settings } from './options';
import { closeSeams, cutAtOrigins, follows, unrotate, unrotateFrame } from './origins';
import { isUnderFloor, partOf, rescored, walkAlong } from './paths/blocks';

/** In matches: the least score of a part that is cut out of a poor block. */
const LEAST_PART = 10;

function goodParts(block: PathBlock, frame: Frame): PathBlock[] {
  const walk = walkAlong(block, frame);
  return walk
    .positiveStretches(0, walk.columns, LEAST_PART * frame.model.direct.highestScore)
    .map((columns) => rescored(partOf(block, walk, columns, frame), frame));
}

/** Whether an inverted block is the same as a direct one on the other strand. */
function isStrandLike({ inversion, scoring }: Model): boolean {
  return inversion === 'revcomp' && !scoring.inverted;
}

/** A block as an alignment of its own. An inverted one goes on the other strand if it can. */
function setLoose(part: PathBlock, draft: Draft, { model, strands }: Settings): Draft[] {
  const strand = draft.strand === '+' ? '-' : '+';
  if (part.inverted && isStrandLike(model) && strands.includes(strand)) {
    return [{ ...draft, strand, blocks: [{ ...mirrorQuery(part, draft.frame.query.length), inverted: false }] }];
  }
  return isUnderFloor(part, model) ? [] : [{ ...draft, blocks: [part] }];
}

/**
 * Two pieces that changed places fit one alignment on the other strand, with each piece inverted and next to no flank.
 * Those are no inversions, if they can be given as plain alignments.
 */
export function isSwap({ blocks }: Draft, settings: Settings): boolean {
  const flanks = blocks.reduce((sum, block) => sum + (block.inverted ? 0 : Math.max(0, block.score)), 0);
  const hasFlank = flanks >= LEAST_PART * settings.model.direct.highestScore;
  const canTurn = settings.mode === 'split' && settings.strands.length === 2 && isStrandLike(settings.model);
  return canTurn && !hasFlank && blocks.filter((block) => block.inverted).length > 1;
}

/** Cuts at the origins of circles, and around an inversion that crosses one or is under the floor. */
function cutApart(draft: Draft, settings: Settings): Draft[] {
  const parts: Draft[] = [];
  const swapped = isSwap(draft, settings);
  let open: Draft | undefined;
  for (const block of draft.blocks) {
    if (swapped && !block.inverted) continue;
    const cut = cutAtOrigins(block, draft);
    if (block.inverted && (swapped || cut.length > 1 || isUnderFloor(block, settings.model))) {
      const good = cut.flatMap((part) => goodParts(part, draft.frame));
      parts.push(...good.flatMap((part) => setLoose(unrotate(part, draft), draft, settings)));
      continue;
    }
    for (const part of cut.map((rotated) => unrotate(rotated, draft))) {
      if (open && follows(part, open)) open.blocks.push(part);
      else parts.push((open = { ...draft, blocks: [part] }));
    }
  }
  return parts;
}

export function validParts(drafts: readonly Draft[], settings: Settings): Draft[] {
  const scoresEnough = ({ blocks }: Draft): boolean =>
    totalScore(blocks, settings.model.scoring.inversionPenalty) >= (settings.minScore ?? 1);
  const salvage = (draft: Draft): Draft[] => {
    const frame = unrotateFrame(draft);
    return draft.blocks.flatMap((block) => goodParts(block, frame)).flatMap((part) => setLoose(part, draft, settings));
  };
  return closeSeams(drafts.flatMap((draft) => cutApart(draft, settings))).flatMap((draft) =>
    scoresEnough(draft) ? [draft] : salvage(draft).filter(scoresEnough),
  );
}
