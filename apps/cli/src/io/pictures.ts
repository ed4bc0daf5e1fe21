/** What the commands that draw have in common. */
import { OptionError, type ScoringOptions, type SequenceInput } from '@inv/core-types';
import { alignPlain } from '@inv/dense-dp';
import { htmlReport, type ReportInput } from '@inv/plot';
import type { Output } from './output';

export const PICTURE_FORMATS = ['svg', 'html'] as const;

export function checkPictureIsWritten(picture: string | undefined, outputs: readonly Output<string>[]): void {
  if (picture === undefined || outputs.some(({ format }) => format === 'svg')) return;
  throw new OptionError('--picture says what an SVG shows. Add -o FILE.svg or --format svg.');
}

/** Without the sequences, a clicked event shows no bases. */
export function reportOf(
  result: ReportInput,
  sequences: { ref?: SequenceInput; query?: SequenceInput },
  scoring?: ScoringOptions,
): string {
  return htmlReport(result, {
    ...sequences,
    alignPlain: (ref, query) => alignPlain(ref, query, { scoring }).blocks.at(0)?.cigar ?? '',
  });
}
