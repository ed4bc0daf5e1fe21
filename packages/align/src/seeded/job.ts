import type { Codes } from '@inv/core-types';
import type { Runtime, Settings } from '../options';
import type { Reference } from '../reference';

/** One query record against the reference. */
export interface QueryJob {
  reference: Reference;
  /** By orientation. */
  queries: Codes[];
  settings: Settings;
  runtime: Runtime;
  minScore: number;
}
