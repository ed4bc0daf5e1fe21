import { Command } from 'commander';
import { version } from '../package.json';
import { COMMANDS } from './commands';
import { reportError } from './io/errors';
import { writeAll } from './io/sink';

async function main(args: string[]): Promise<void> {
  const program = new Command('inv')
    .description('Sequence alignment that understands inversions and other rearrangements.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => writeAll(1, Buffer.from(text)),
      outputError: (message, write) => {
        write(message.replace(/^error:/, 'inv:'));
      },
    })
    .addHelpText('after', '\nExample:\n  inv align reference.fa query.fa');

  const chosen = args[0] === 'help' ? args[1] : args[0];
  for (const { name, summary, load } of COMMANDS) {
    const command = program.command(name).summary(summary).description(summary);
    command.showHelpAfterError(`Run "inv ${name} --help" for the flags and examples.`);
    if (name === chosen) (await load()).define(command);
  }
  await program.parseAsync(args, { from: 'user' });
}

main(process.argv.slice(2)).catch((error: unknown) => {
  // Exiting at once ends a read that still waits on standard input. All writes are synchronous, so none is lost.
  process.exit(reportError(error));
});
