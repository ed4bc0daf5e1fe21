import type { AlignMethod, Codes, Model, Strand } from '@inv/core-types';
import type { PathBlock } from '@inv/dense-dp';

/** A reference record and the query on one strand, with how to score them. */
export interface Frame {
  ref: Codes;
  query: Codes;
  model: Model;
}

/** An alignment in the making. Its query coordinates count along the query on its strand, so they always ascend. */
export interface Draft {
  record: number;
  strand: Strand;
  frame: Frame;
  blocks: PathBlock[];
  method: AlignMethod;
  optimal: boolean;
  /** The best score with no inversion, where the method knows it. */
  plainScore?: number;
  /** For circles: the positions of the records at which the frame's sequences begin. */
  rotation?: { ref: number; query: number };
}
