import type { Command } from 'commander';
import { addExamples, inversionFlag, literalFlag, type InputFlags } from '../../io/flags';
import { readPair } from '../../io/input';
import { addOutputFlags, jsonDocument, planOutputs, writeOutputs, type OutputFlags } from '../../io/output';
import { formatCount, formatTable } from '../../io/table';

const FORMATS = ['text', 'json'] as const;
type Flags = InputFlags & OutputFlags<(typeof FORMATS)[number]>;

export function define(command: Command): void {
  command.argument('<ref>', 'reference file').argument('<query>', 'query file');
  command.addOption(literalFlag()).addOption(inversionFlag());
  addOutputFlags(command, FORMATS);
  addExamples(command, ['inv align ref.fa query.fa']);
  command.action(async (ref: string, query: string, flags: Flags) => {
    const plan = planOutputs(flags, FORMATS, [ref, query]);
    const records = (await readPair(ref, query, flags)).flat();
    const rows = records.map(({ name, sequence }) => [name, formatCount(sequence.length)]);
    writeOutputs(plan, {
      text: () => formatTable(['Record', { title: 'Length', align: 'right' }], rows),
      json: () => jsonDocument({ rows }),
    });
  });
}
