import { InputError, type GeneOrder } from '@inv/core-types';
import { formatPhylip, readGeneOrders } from '@inv/formats';
import { breakTreePlot } from '@inv/plot';
import { compareOrders, distanceMatrix, MarkerError, type DistanceKind, type OrderComparison } from '@inv/whole-genome';
import { Option, type Command } from 'commander';
import { note } from '../../io/errors';
import { addExamples, literalFlag, type InputFlags } from '../../io/flags';
import { readText } from '../../io/input';
import { formatRows, orderRows } from '../../io/order-text';
import { addOutputFlags, jsonDocument, planOutputs, writeOutputs, type OutputFlags } from '../../io/output';
import { showProgress } from '../../io/progress';
import { printable } from '../../io/words';

const FORMATS = ['text', 'json', 'phylip', 'svg'] as const;

interface Flags extends InputFlags, OutputFlags<(typeof FORMATS)[number]> {
  circular?: boolean;
  scenario: boolean;
  distance?: DistanceKind;
}

/** What an order that comes alone is compared with: the numbers from its least on, as many as it has. */
function identityFor({ name, chromosomes }: GeneOrder, file: string): GeneOrder {
  const markers = chromosomes.flatMap((chromosome) => chromosome.markers).map((marker) => Math.abs(Number(marker)));
  if (!markers.every(Number.isSafeInteger)) {
    throw new InputError(
      `"${name}" is the only order, and its markers are not all numbers. Add an order to compare it with.`,
      { file },
    );
  }
  const circular = chromosomes.length === 1 && chromosomes[0].circular;
  const least = markers.reduce((low, marker) => Math.min(low, marker));
  const identity = Array.from(new Set(markers), (_, index) => least + index);
  return { name: 'identity', chromosomes: [{ markers: identity, circular }] };
}

async function readOrders(inputs: string[], flags: Flags): Promise<{ orders: GeneOrder[]; file: string }> {
  const texts = await Promise.all(
    (flags.literal ? [inputs.join('\n')] : inputs).map((input) => readText(input, flags)),
  );
  const file = texts.map((input) => input.file).join(', ');
  const orders = texts
    .flatMap((input) => readGeneOrders(input.text, input.file))
    .map(({ name, chromosomes }) => ({
      name,
      chromosomes: chromosomes.map(({ markers, circular }) => ({ markers, circular: flags.circular ?? circular })),
    }));
  return { orders: orders.length > 1 ? orders : [identityFor(orders[0], file), ...orders], file };
}

async function run(inputs: string[], flags: Flags, command: Command): Promise<void> {
  const unknown = inputs.find((input) => /^-(-|[a-z]$)/i.test(input));
  if (unknown !== undefined) command.error(`error: unknown option '${unknown}'`);
  const plan = planOutputs(flags, FORMATS, flags.literal ? [] : inputs);
  const { orders, file } = await readOrders(inputs, flags);
  const [ref, ...queries] = orders;
  const options = { scenario: flags.scenario, distance: flags.distance, onProgress: showProgress };
  let compared: (OrderComparison & { ref: string; query: string })[] | undefined;
  const comparisons = (): NonNullable<typeof compared> =>
    (compared ??= queries.map((query) => {
      const comparison = compareOrders(ref, query, options);
      if (flags.scenario && comparison.reversalDistance !== null && !comparison.scenario) {
        note(`"${query.name}" has too many markers and reversals for a scenario. Its distances are exact.`);
      }
      return { ref: ref.name, query: query.name, ...comparison };
    }));
  try {
    writeOutputs(plan, {
      text: () =>
        comparisons()
          .map(
            (result) =>
              `${printable(`${result.query} against ${result.ref}`)}\n${formatRows(orderRows(result, result.arrangement))}`,
          )
          .join('\n'),
      json: () => jsonDocument({ comparisons: comparisons() }),
      svg: () =>
        breakTreePlot(comparisons().map((result) => ({ ...result, title: `${result.query} against ${result.ref}` }))),
      phylip: () => {
        const matrix = distanceMatrix(orders, options);
        if (!flags.distance) note(`The matrix holds ${matrix.distance} distances. --distance chooses another.`);
        return formatPhylip(matrix);
      },
    });
  } catch (error) {
    if (!(error instanceof MarkerError)) throw error;
    throw new InputError(`${error.message} For orders with repeated or missing markers, use "inv bimatch --tokens".`, {
      file,
    });
  }
}

export function define(command: Command): void {
  // An order may start with a minus sign, so `run` tells unknown flags from orders.
  command.allowUnknownOption();
  command.argument('<file...>', 'gene orders in GRIMM or UniMoG form; each is compared with the first');
  command.addOption(literalFlag());
  command.option('--circular', 'take every chromosome as a circle');
  command.option('--no-scenario', 'give the distances only');
  command.addOption(
    new Option(
      '--distance <kind>',
      'what the PHYLIP matrix holds (default: reversal where all pairs have one, else dcj)',
    ).choices(['reversal', 'dcj', 'breakpoint']),
  );
  addOutputFlags(command, FORMATS);
  addExamples(command, ['inv order --literal "1 -3 2"', 'inv order plastids.txt --format phylip > infile']);
  command.action(run);
}
