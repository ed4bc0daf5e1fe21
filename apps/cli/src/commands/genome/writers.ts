/** Each format as a writer that takes the samples one by one, so that none has to be kept. */
import type { GenomeComparison, InversionKind } from '@inv/core-types';
import { formatEventsTsv, formatPlotsr, SampleTable } from '@inv/formats';
import { breakTreePlot, dotPlot, ribbonPlot } from '@inv/plot';
import { note } from '../../io/errors';
import { jsonDocument, type Output } from '../../io/output';
import { PICTURE_FORMATS, reportOf } from '../../io/pictures';
import { printable } from '../../io/words';
import type { AlignedSample } from './sources';
import { genomeText } from './text';

export const FORMATS = ['text', 'json', 'tsv', 'plotsr', ...PICTURE_FORMATS] as const;
export type Format = (typeof FORMATS)[number];
export const MANY_SAMPLE_FORMATS: readonly Format[] = ['text', 'json', 'tsv'];

export const PICTURES = {
  dot: dotPlot,
  ribbon: ribbonPlot,
  tree: (comparison: GenomeComparison) => breakTreePlot([{ ...comparison, arrangement: comparison.order }]),
};

export interface WriterContext {
  manySamples: boolean;
  picture?: keyof typeof PICTURES;
  inversion: InversionKind;
}

export interface ComparedSample extends AlignedSample {
  sample: string;
  comparison: GenomeComparison;
}

export interface Writer {
  add: (compared: ComparedSample) => void;
  end: () => void;
}

function render(
  format: Format,
  { sample, comparison, sequences }: ComparedSample,
  { first, manySamples, picture = 'dot', inversion }: WriterContext & { first: boolean },
): string {
  switch (format) {
    case 'text':
      return (manySamples ? `${first ? '' : '\n'}Sample ${printable(sample)}\n` : '') + genomeText(comparison);
    case 'json':
      if (!manySamples) return jsonDocument(comparison);
      return (first ? '{"schemaVersion":1,"samples":[\n' : ',\n') + JSON.stringify({ sample, ...comparison });
    case 'tsv':
      return formatEventsTsv(comparison, { sample, header: first });
    case 'plotsr':
      if (comparison.flipped.length > 0) {
        note('plotsr needs one strand, so query records that lie on the other are given as their reverse complement.');
      }
      return formatPlotsr(comparison);
    case 'svg':
      return PICTURES[picture](comparison);
    case 'html':
      return reportOf({ ...comparison, inversion }, sequences ?? {});
  }
}

export function createWriter({ format, write }: Output<Format>, context: WriterContext): Writer {
  let first = true;
  return {
    add(compared) {
      write(render(format, compared, { ...context, first }));
      first = false;
    },
    end() {
      if (format === 'json' && context.manySamples) write('\n]}\n');
    },
  };
}

export function tableWriter(write: (text: string) => void): Writer {
  const table = new SampleTable();
  return {
    add({ sample, alignments: { refs, alignments }, comparison }) {
      const inversions = comparison.events
        .filter(({ kind }) => kind === 'inversion')
        .map((event) => ({ homology: 0, ...event }));
      table.add(sample, { refs, alignments, inversions });
    },
    end() {
      table.writeTsv(write);
    },
  };
}
