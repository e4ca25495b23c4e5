import type { Command } from 'commander';
import { describeFormats } from '../../core/engine/index.js';
import { tableLines } from '../../core/write/index.js';
import { print } from '../terminal.js';

function listFormats({ json }: { json?: boolean }): void {
  const formats = describeFormats();
  const rows = formats.map(({ id, versions, title }) => [id, versions.join(', '), title]);
  print(
    json
      ? JSON.stringify(formats)
      : tableLines({ title: '', columns: ['Format', 'Versions', 'Title'], rows }).join('\n'),
  );
}

export function addFormats(program: Command): void {
  program
    .command('formats')
    .description('list the supported formats')
    .option('--json', 'print them as JSON')
    .addHelpText('after', '\nExample:\n  fedfile formats')
    .action(listFormats);
}
