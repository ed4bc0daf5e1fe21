import { atMost } from '../checks';
import { repositoryPath } from '../files';
import { formatSeconds } from '../format';
import { inv } from '../measure';
import { compare, costWins, timeRatio } from '../measure/comparison';
import { minimap2Contender, missingPrograms } from '../peers/aligners';
import type { Suite } from '../suite';

const EXAMPLE = ['examples/ecoli-MG1655.fa', 'examples/ecoli-DH1.fa'];

export const suite: Suite = {
  title: 'Start-up',
  run(settings) {
    const [ref, query] = EXAMPLE.map(repositoryPath);
    const contenders = [
      { name: `\`inv align ${EXAMPLE.join(' ')}\``, command: inv('align', ref, query) },
      minimap2Contender('-cx asm5', { ref, query }, settings),
      { name: '`inv --version`', command: inv('--version') },
      { name: '`node -e 0`', command: [process.execPath, '-e', '0'] },
    ];
    const { work, names, runs } = compare("The README's example", contenders, settings.quick ? 1 : 21);
    const [example, peer, , node] = runs;
    return {
      notes: ['A pipeline may call inv once for each small pair, so the cost of starting counts.'],
      tables: [
        {
          title: 'Whole-process time',
          columns: ['Command', 'Time', 'Against Node alone', 'Peak MB'],
          rows: runs.map((run, index) => [
            names[index],
            formatSeconds(run.seconds),
            timeRatio(run, node),
            run.megabytes,
          ]),
        },
      ],
      checks: [atMost("Time of the README's example against `node -e 0`", timeRatio(example, node), 3, '×')],
      missing: missingPrograms(['minimap2']),
      peerWins: costWins({ work, names, runs: [example, peer] }),
    };
  },
};
