import { atMost } from '../checks';
import { repositoryPath } from '../files';
import { formatSeconds } from '../format';
import { inv, timeCommands } from '../measure';
import type { Suite } from '../suite';

const EXAMPLE = ['examples/ecoli-MG1655.fa', 'examples/ecoli-DH1.fa'];

export const suite: Suite = {
  title: 'Start-up',
  run({ quick }) {
    const commands = [[process.execPath, '-e', '0'], inv('--version'), inv('align', ...EXAMPLE.map(repositoryPath))];
    const names = ['node -e 0', 'inv --version', `inv align ${EXAMPLE.join(' ')}`];
    const runs = timeCommands(commands, quick ? 1 : 21);
    const ratios = runs.map((run) => run.seconds / runs[0].seconds);
    return {
      notes: ['A pipeline may call inv once for each small pair, so the cost of starting counts.'],
      tables: [
        {
          title: 'Whole-process time',
          columns: ['Command', 'Time', 'Against Node alone', 'Peak MB'],
          rows: runs.map((run, index) => [
            `\`${names[index]}\``,
            formatSeconds(run.seconds),
            ratios[index],
            run.megabytes,
          ]),
        },
      ],
      checks: [atMost("Time of the README's example against `node -e 0`", ratios[2], 3, '×')],
    };
  },
};
