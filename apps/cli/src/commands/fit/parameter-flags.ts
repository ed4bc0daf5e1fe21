/** The flags that `inv fit` and `inv regions` share. */
import { readMatrix } from '@inv/formats';
import { BLOSUM62, type FitMode, type FixedParameters, type Parameter } from '@inv/inverse-parametric';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { listOf, repeated } from '../../io/flags';
import { readText } from '../../io/input';

export interface ParameterFlags {
  mode: FitMode;
  mismatch?: string;
  gapExtend?: string;
  gapOpen?: string;
  matrix?: string;
  sequences?: string[];
}

/** `gapOpen` as the command line spells it: `gap-open`. */
export function flagName(parameter: string): string {
  return parameter.replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function parameterList<Name extends Parameter>(names: readonly Name[]): (text: string) => Name[] {
  return listOf((text) => {
    const name = names.find((candidate) => flagName(candidate) === text);
    if (name) return name;
    throw new InvalidArgumentError(
      `"${text}" is an unknown parameter. Choose among ${names.map(flagName).join(', ')}.`,
    );
  });
}

export function addParameterFlags(command: Command): void {
  command
    .addOption(new Option('--mode <mode>', 'the kind of alignment').choices(['global', 'local']).default('global'))
    .option('--mismatch <x>', 'the penalty if it is not free, such as 2, 0.5 or 5/3; the match is 1 (default: 1)')
    .option('--gap-extend <x>', 'the penalty of each letter of a gap, if it is not free (default: 1)')
    .option('--gap-open <x>', 'the penalty of opening a gap, if it is not free (default: 0)')
    .option('--matrix <name|file>', 'BLOSUM62 or a matrix file in NCBI form, in place of match and mismatch')
    .option(
      '--sequences <file>',
      'the whole sequences that the reference alignment lies in; can be repeated',
      repeated,
    );
}

export async function fixedFrom({ mismatch, gapExtend, gapOpen, matrix }: ParameterFlags): Promise<FixedParameters> {
  const penalties = { mismatch, gapExtend, gapOpen };
  if (matrix === undefined) return penalties;
  if (matrix.toUpperCase() === 'BLOSUM62') return { ...penalties, matrix: BLOSUM62 };
  const { text, file } = await readText(matrix);
  return { ...penalties, matrix: readMatrix(text, file) };
}
