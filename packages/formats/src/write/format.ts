import type { AlignResult } from '@inv/core-types';
import type { Sequences } from './sequences';

/** What is known before the first query is aligned. Any `AlignResult` of the run will do. */
export type ResultHeader = Pick<AlignResult, 'scoring' | 'inversion' | 'mode' | 'refs'>;

/** Takes the output piece by piece, in order. */
export type TextSink = (text: string) => void;

export interface FormatContext {
  header: ResultHeader;
  refs: Sequences;
  version?: string;
  write: TextSink;
}

export interface FormatWriter {
  add(batch: AlignResult, queries: Sequences): void;
  end?(): void;
}

/** Writes the head of a file and returns the writer of the rest. */
export type Format = (context: FormatContext) => FormatWriter;
