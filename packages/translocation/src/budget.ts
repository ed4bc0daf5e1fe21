import { checkInteger, checkpoint, LimitError, type Progress, type RunControl } from '@inv/core-types';
import type { SolverOptions } from './options';

/** A step is about one letter compared. Dearer work counts as several, so that steps follow time. */
export const DEFAULT_MAX_STEPS = 4_000_000_000;
const STEPS_BETWEEN_CHECKPOINTS = 4_000_000;

/** The error of a call that stopped early. It must not read as "no". */
export function gaveUp(cause: string, remedy: string): LimitError {
  return new LimitError(`Gave up: ${cause}, so the answer is unknown. ${remedy}`);
}

/** Counts work, reports it as progress, and ends the call when it is used up. */
export class Budget {
  spent = 0;
  private readonly maxSteps: number;
  private readonly control: RunControl;
  private readonly progress?: () => Progress;
  private nextCheck = 0;

  /** A call that knows how far it has come gives `progress`. Others report the share of the budget spent. */
  constructor(options: SolverOptions, progress?: () => Progress) {
    this.maxSteps = checkInteger('The work budget', options.maxSteps ?? DEFAULT_MAX_STEPS, 1);
    this.control = options;
    this.progress = progress;
    this.check();
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.nextCheck) this.check();
  }

  /** Refuses at once work that is known not to fit. */
  require(steps: number): void {
    if (this.spent + steps <= this.maxSteps) return;
    throw gaveUp(
      `the search needs more than its work budget of ${this.maxSteps.toLocaleString('en-US')} steps`,
      'Narrow the range of operation lengths, or raise the budget.',
    );
  }

  private check(): void {
    this.require(0);
    const { stage, done, total } = this.progress?.() ?? {
      stage: 'work budget',
      done: this.spent,
      total: this.maxSteps,
    };
    checkpoint(this.control, stage, done, total);
    this.nextCheck = Math.min(this.maxSteps, this.spent + STEPS_BETWEEN_CHECKPOINTS);
  }
}
