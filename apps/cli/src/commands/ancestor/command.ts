import { OptionError } from '@inv/core-types';
import { applyOperations, findAncestor, findTransformation, listAncestors } from '@inv/translocation';
import type { Ancestor, Operation } from '@inv/translocation';
import type { Command } from 'commander';
import { addExamples } from '../../io/flags';
import { jsonDocument, planOutputs, writeOutputs } from '../../io/output';
import { showProgress } from '../../io/progress';
import { draw, operationRow } from './draw';
import { addAncestorFlags, DEFAULT_LIST_LIMIT, FORMATS, type AncestorFlags, type Format } from './flags';
import { readSequence } from './read';
import { search } from './search';
import { ancestorText, listText, noneText, transformationText } from './text';

type Renderers = Record<Format, () => string>;

function fieldsOf(found: Ancestor | undefined): object {
  return found ? { exists: true, ...found } : { exists: false, common: null, x: [], y: [] };
}

/** The letters as the library compares them. Both go in together, since U is T only if all are nucleotides. */
function asCompared(x: string, y: string, flags: AncestorFlags): [x: string, y: string] {
  const both = applyOperations(x + y, [], flags);
  return [both.slice(0, x.length), both.slice(x.length)];
}

function twoSided(x: string, y: string, flags: AncestorFlags): Renderers {
  const found = findAncestor(x, y, { ...flags, onProgress: showProgress });
  return {
    text: () => (found ? ancestorText(...asCompared(x, y, flags), found, flags) : noneText(flags)),
    json: () => jsonDocument(fieldsOf(found)),
  };
}

function oneSided(x: string, y: string, flags: AncestorFlags): Renderers {
  const found = findTransformation(x, y, { ...flags, onProgress: showProgress });
  const [first, second] = asCompared(x, y, flags);
  const { substitutions = [], cost = null } = found ?? {};
  const fields = fieldsOf(found && { common: second, x: found.operations, y: [] });
  return {
    text: () => (found ? transformationText(first, second, found, flags) : noneText(flags)),
    json: () => jsonDocument({ ...fields, substitutions, cost }),
  };
}

function list(x: string, y: string, flags: AncestorFlags): Renderers {
  const limit = flags.limit ?? DEFAULT_LIST_LIMIT;
  // One more than the limit shows whether the list is complete.
  const found = [...listAncestors(x, y, { ...flags, limit: limit + 1, onProgress: showProgress })];
  const [ancestors, complete] = [found.slice(0, limit), found.length <= limit];
  return {
    text: () => (ancestors.length > 0 ? listText(ancestors, complete, flags) : noneText(flags)),
    json: () => jsonDocument({ ...fieldsOf(ancestors.at(0)), ancestors, complete }),
  };
}

function apply(x: string, operations: Operation[], flags: AncestorFlags): Renderers {
  const result = applyOperations(x, operations, flags);
  return {
    text: () => draw([['x', applyOperations(x, [], flags)], operationRow(operations), ['result', result]]),
    json: () => jsonDocument({ x: operations, result }),
  };
}

function checkUsage(y: string | undefined, flags: AncestorFlags): void {
  if (flags.apply && y !== undefined) throw new OptionError('--apply takes one sequence.');
  if (!flags.apply && y === undefined) throw new OptionError('Give two sequences, x and y.');
  if (flags.maxCost !== undefined && !flags.search) throw new OptionError('--max-cost goes with --search.');
  if (flags.limit !== undefined && !flags.list && !flags.search) {
    throw new OptionError('--limit goes with --list or --search.');
  }
  if (flags.search && flags.substitutionCost !== undefined && flags.maxCost === undefined) {
    throw new OptionError('With substitutions a pattern occurs everywhere. Add --max-cost.');
  }
}

async function run(xArgument: string, yArgument: string | undefined, flags: AncestorFlags): Promise<void> {
  checkUsage(yArgument, flags);
  const plan = planOutputs(flags, FORMATS, flags.literal ? [] : [xArgument, yArgument]);
  const x = await readSequence(xArgument, 'x', flags);
  if (yArgument === undefined) {
    writeOutputs(plan, apply(x, flags.apply ?? [], flags));
  } else if (flags.search) {
    await search(x, yArgument, flags, plan);
  } else {
    const solve = flags.list ? list : flags.oneSided ? oneSided : twoSided;
    writeOutputs(plan, solve(x, await readSequence(yArgument, 'y', flags), flags));
  }
}

export function define(command: Command): void {
  command.argument('<x>', 'a file with one sequence; with --search, the pattern');
  command.argument('[y]', 'a file with one sequence of the same length; with --search, any number of any length');
  addAncestorFlags(command);
  addExamples(command, [
    'inv ancestor x.fa y.fa --min-length 8',
    'inv ancestor --literal AGCTCA CAGATC --inversion reverse --list',
    'inv ancestor x.fa y.fa --one-sided --substitution-cost 0.5',
    'inv ancestor --search pattern.fa genome.fa.gz --max-cost 2',
    'inv ancestor --literal AGCTCA --apply inversion:1-2,translocation:3-6',
  ]);
  command.action(run);
}
