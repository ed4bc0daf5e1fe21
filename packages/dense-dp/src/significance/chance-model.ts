import { compileModel, type BlockModel, type Letters, type Model, type ModelOptions } from '@inv/core-types';
import { calibrate, type LocalStatistics } from './calibrate';
import { compositionOf, dnaComposition, gaplessLambda, normalised, type Composition } from './composition';
import { CALIBRATED_SCORING, DEFAULT_STATISTICS } from './default-statistics';

/** An inverted block, and the search that found it. */
export interface Hit {
  score: number;
  /** The number of places where it could have been: n·m for a search of two whole sequences. */
  area: number;
  /** The letters in and around it, the query's as a direct block reads them. Biased ones make the hit less surprising. */
  context?: { ref: Letters; query: Letters };
}

/** Compositions are rounded to these steps, so that similar sequences share one calibration. */
const DNA_STEP_PERCENT = 5;
const OTHER_STEPS = 200;

const MOST_REMEMBERED = 64;
const remembered = new Map<string, LocalStatistics>();

/** How well inverted blocks score by chance, under one scoring, in sequence with the composition of the references. */
export class ChanceModel {
  /** λ and K. A scoring other than the default is calibrated on first use, in about half a second. */
  readonly statistics: LocalStatistics;
  /** The chance that two unrelated letters are equal. */
  readonly matchChance: number;

  private readonly model: Model;
  private readonly composition: Composition;
  private readonly gaplessLambda: number;

  constructor(refs: Letters | readonly Letters[], options: ModelOptions = {}) {
    const model = compileModel(options);
    const shares = compositionOf(typeof refs === 'string' || refs instanceof Uint8Array ? [refs] : refs, model);
    const percentAT = DNA_STEP_PERCENT * Math.round((100 * (shares[0] + shares[3])) / DNA_STEP_PERCENT);
    const composition = model.nucleotide
      ? dnaComposition(percentAT)
      : normalised(shares.map((share) => Math.round(share * OTHER_STEPS)));
    const isDefault = keyOf(model.inverted) === keyOf(compileModel({ scoring: CALIBRATED_SCORING }).inverted);
    const shipped = isDefault ? DEFAULT_STATISTICS.get(Math.max(percentAT, 100 - percentAT)) : undefined;

    this.model = model;
    this.composition = composition;
    this.statistics = shipped ?? calibrateOnce(model.inverted, composition);
    this.matchChance = composition.reduce((sum, share) => sum + share ** 2, 0);
    this.gaplessLambda = gaplessLambda(model.inverted, composition, composition);
  }

  /** How many hits this good chance would give, or `null` if `statistics` has a reason instead of numbers. */
  evalue(hit: Hit): number | null {
    const { score, area, context } = hit;
    const { statistics } = this;
    if (statistics.reason !== undefined) return null;
    return (
      statistics.k * area * Math.exp(-statistics.lambda * (context ? this.discount(context) : 1) * Math.max(0, score))
    );
  }

  /** The share of λ that is left where the letters are biased. */
  private discount({ ref, query }: NonNullable<Hit['context']>): number {
    const { model, composition } = this;
    const direct = compositionOf([query], model, composition);
    const inverted = direct.map((_, code) => direct[model.invertedCode[code]]);
    const local = gaplessLambda(model.inverted, compositionOf([ref], model, composition), inverted);
    return Math.min(1, local / this.gaplessLambda);
  }
}

function keyOf({ scores, gaps }: BlockModel): string {
  return `${scores.join()} ${JSON.stringify(gaps)}`;
}

function calibrateOnce(model: BlockModel, composition: Composition): LocalStatistics {
  const key = `${keyOf(model)} ${composition.join()}`;
  const statistics = remembered.get(key) ?? calibrate(model, composition, composition);
  if (remembered.size === MOST_REMEMBERED) remembered.clear();
  remembered.set(key, statistics);
  return statistics;
}
