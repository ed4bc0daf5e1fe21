/** Every output of `inv align` behind one interface. */
import type { AlignResult, InversionKind } from '@inv/core-types';
import { checkResultFormat, createResultWriter, RESULT_FORMATS, SampleTable, type ResultFormat } from '@inv/formats';
import { version } from '../../../package.json';
import type { Records } from '../../io/input';
import type { Output } from '../../io/output';
import { PICTURE_FORMATS } from '../../io/pictures';
import { htmlWriter, svgWriter, type PictureFlags } from './pictures';
import { textWriter } from './text/writer';

export const FORMATS = ['text', ...RESULT_FORMATS, ...PICTURE_FORMATS] as const;
export type Format = (typeof FORMATS)[number];

/** Some queries of one sample, and their result. */
export interface Batch {
  sample: string;
  queries: Records;
  result: AlignResult;
}

export interface BatchWriter {
  add: (batch: Batch) => void;
  end: () => void;
}

export interface WriterContext {
  refs: Records;
  manySamples: boolean;
  flags: PictureFlags;
}

/** Refuses, before the work starts, a format that could not hold its result. */
export function checkFormat(format: Format, inversion: InversionKind): void {
  const resultFormat = RESULT_FORMATS.find((candidate) => candidate === format);
  if (resultFormat) checkResultFormat(resultFormat, inversion);
}

/** The file's head waits for the first result, so a run that fails at once writes nothing. */
function resultWriter(format: ResultFormat, write: (text: string) => void, ref: Records): BatchWriter {
  let writer: ReturnType<typeof createResultWriter> | undefined;
  return {
    add({ result, queries }) {
      writer ??= createResultWriter(format, { header: result, ref, version, write });
      writer.add(result, queries);
    },
    end: () => writer?.end(),
  };
}

export function createWriter({ format, write }: Output<Format>, context: WriterContext): BatchWriter {
  if (format === 'svg') return svgWriter(write, context);
  if (format === 'html') return htmlWriter(write, context);
  return format === 'text' ? textWriter(write, context) : resultWriter(format, write, context.refs);
}

export function tableWriter(write: (text: string) => void): BatchWriter {
  const table = new SampleTable();
  return {
    add({ sample, result }) {
      table.add(sample, result);
    },
    end() {
      table.writeTsv(write);
    },
  };
}
