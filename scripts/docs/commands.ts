import type { Command } from 'commander';
import { createProgram } from '../../src/hosts/cli/program.ts';
import { openTerminal } from '../../src/hosts/cli/terminal.ts';
import { code, table } from './markdown.ts';

export function commandsPage(): string[] {
  const { commands } = createProgram(openTerminal(), () => undefined);
  return [
    '# Commands and flags',
    'This is what `--help` prints. See also [paths and error codes](files.md), and ' +
      '[exit statuses and JSON](output.md).',
    ...commands.flatMap(sectionOf),
  ];
}

function sectionOf(command: Command): string[] {
  const help = command.createHelp();
  const rows = [
    ...command.registeredArguments.map((each) => [code(each.name()), each.description]),
    ...command.options.map((each) => [code(each.flags), help.optionDescription(each)]),
  ];
  return [
    `## ${command.name()}`,
    `${code(help.commandUsage(command))}: ${command.description()}.`,
    table(['Argument or flag', 'Meaning'], rows),
  ];
}
