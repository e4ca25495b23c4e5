import { Command, CommanderError } from 'commander';
import { ConversionError } from '../core/format/index.js';
import { printable } from '../core/values/index.js';
import packageJson from '../package.json' with { type: 'json' };
import { isClosedPipe } from './terminal.js';

const COULD_NOT_RUN = 2;

function errorLine(message: string): string {
  return `fedfile: ${printable(message.trim().replace(/\s*\n\s*/g, ' '))}\n`;
}

export function programOf(commands: readonly ((program: Command) => void)[]): Command {
  const program = new Command('fedfile')
    .description('Tells you whether a federal payment or reporting file would be accepted, and how to fix it.')
    .version(packageJson.version)
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(errorLine(message.replace(/^error: /, ''))) })
    .addHelpText('after', '\nExample:\n  fedfile validate payroll.spr');
  for (const add of commands) add(program);
  return program;
}

/** Runs a command, and turns any failure into one line and an exit status. `FEDFILE_DEBUG=1` adds the stack. */
export async function runCommand(command: () => Promise<unknown>): Promise<void> {
  // A reader such as `head` may leave early. What is printed after that is lost, and the work goes on.
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (isClosedPipe(error)) return;
    process.stderr.write(errorLine(`Cannot write the output: ${error.code}.`));
    process.exit(COULD_NOT_RUN);
  });
  try {
    await command();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : COULD_NOT_RUN;
      return;
    }
    process.stderr.write(errorLine(error instanceof Error ? error.message || error.name : String(error)));
    if (process.env.FEDFILE_DEBUG) console.error(error);
    process.exitCode = error instanceof ConversionError ? 1 : COULD_NOT_RUN;
  }
}
