import { Command, InvalidArgumentError, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { printable } from '../../output/printable.ts';
import { STYLES } from '../../rewrite/options.ts';
import type { PlaygroundFlags } from './commands/playground.ts';
import type { VerifyFlags } from './commands/verify.ts';
import type { ExitStatus } from './exit-status.ts';
import { REPORT_FORMATS } from './report-formats.ts';
import type { Terminal } from './terminal.ts';

type Run<Input, Flags> = (
  input: Input,
  flags: Flags,
  terminal: Terminal,
) => Promise<ExitStatus> | ExitStatus;

const PATHS = ['<paths...>', 'files, folders, globs, or - for standard input'] as const;

const CONFIG = ['--config <file>', 'use this config, not the nearest alacarte.config.*'] as const;
const NO_CONFIG = ['--no-config', 'use no config'] as const;

/** The commands and their flags. A command's code is loaded only when it runs. */
export function createProgram(terminal: Terminal, finish: (status: ExitStatus) => void): Command {
  const lazily =
    <Input, Flags>(load: () => Promise<{ run: Run<Input, Flags> }>) =>
    async (input: Input, flags: Flags): Promise<void> => {
      const { run } = await load();
      finish(await run(input, flags, terminal));
    };

  const program = new Command('alacarte')
    .description('Teach JavaScript and TypeScript one piece at a time.')
    .version(manifest.version)
    .showHelpAfterError('Add --help to see how to use it.')
    // A file whose name starts with a dash is quoted back as an unknown option.
    .configureOutput({ outputError: (text, write) => write(text.replace(/.+/g, printable)) })
    .exitOverride();

  program
    .command('rewrite')
    .description('turn loops into tail recursion, and print the change as a diff')
    .argument(...PATHS)
    .addOption(ignoreOption())
    .option('--write', 'change the files in place')
    .addOption(
      new Option(
        '--style <style>',
        'exact, the default, is right for any value; lesson reads best, and says what it assumes',
      ).choices(STYLES),
    )
    .option('--stack-safe', 'make output that runs any number of iterations')
    .option('--assume <facts>', 'vouch for what cannot be proven: arrays, numbers', nameList)
    .option('--unsafe', 'also rewrite loops with await or yield, whose timing can change')
    .option('--verify', 'run each change in a sandbox, and leave a file that differs as it is')
    .addOption(formatOption())
    .action(lazily(() => import('./commands/rewrite.ts')));

  program
    .command('suggest')
    .description('find the smallest set of features that accepts all the files')
    .argument(...PATHS)
    .addOption(ignoreOption())
    .option(
      '--allow <features>',
      'features already allowed; list only what else is needed',
      nameList,
    )
    .option('--level <level>', 'a level already allowed')
    .option('--from <features>', 'choose only among these features', nameList)
    .option('--per-file', 'find one set for each file')
    .option('--fine', 'choose among the parts of features, such as arithmetic/power')
    .addOption(
      new Option(
        '--library',
        'list the built-ins that the files use, in place of features',
      ).conflicts(['allow', 'level', 'from', 'perFile', 'fine']),
    )
    .option(...CONFIG)
    .option(...NO_CONFIG)
    .addOption(formatOption())
    .action(lazily(() => import('./commands/suggest.ts')));

  program
    .command('syllabus')
    .description("say what each of a course's solutions introduces")
    .argument(
      '<paths...>',
      "each exercise's solution, a file or a folder, in the order of teaching",
    )
    .option('--reorder', 'find the order whose largest step is smallest')
    .option('--fine', 'count the parts of features')
    .option('--output <file>', 'also draw it, as one HTML page')
    .addOption(ignoreOption())
    .option(...CONFIG)
    .option(...NO_CONFIG)
    .addOption(formatOption())
    .action(lazily(() => import('./commands/syllabus.ts')));

  withCourseFlags(program.command('check'))
    .description("hold files to the course's config, and to any flags")
    .argument(...PATHS)
    .option('--together', 'judge the files as one program, with the files that they load')
    .option('--watch', 'check again on each save, only what changed')
    .option('--refuse-links', 'fail each symbolic link, and each file that lies behind one')
    .addOption(formatOption(REPORT_FORMATS))
    .action(lazily(() => import('./commands/check.ts')));

  program
    .command('features')
    .description('list the features, rules and levels, or explain one')
    .argument('[name]', 'a feature, part, rule or level')
    .option(...CONFIG)
    .option(...NO_CONFIG)
    .addOption(formatOption())
    .action(lazily(() => import('./commands/features.ts')));

  program
    .command('init')
    .description(
      'write a config; given reference solutions, one that fits them and tests like them',
    )
    .argument('[paths...]', 'reference solutions: files, folders or globs')
    .addOption(ignoreOption())
    .option('--level <level>', 'start from this level, and allow what else the solutions need')
    .option('--library', 'also allow only the built-ins that the solutions use')
    .option('--force', 'replace an existing alacarte.config.yaml')
    .action(lazily(() => import('./commands/init.ts')));

  program
    .command('verify')
    .description('run two versions of a program on generated inputs, and compare them')
    .argument('<before>', 'the original file')
    .argument('<after>', 'the new version')
    .option('--seed <number>', 'choose other inputs; the same seed gives the same ones', seed)
    .addOption(formatOption())
    .action(async (before: string, after: string, flags: VerifyFlags) => {
      const { run } = await import('./commands/verify.ts');
      finish(await run([before, after], flags, terminal));
    });

  program
    .command('search')
    .description('find code by a pattern or an ast-grep rule, and preview a replacement as a diff')
    .argument('[paths...]', PATHS[1])
    .addOption(ignoreOption())
    .option(
      '--pattern <snippet>',
      'code with the wildcards _ and ..., and the captures $A and $$$A',
    )
    .option('--rewrite <snippet>', 'replace each match; it can use the captures')
    .option('--strict', 'let parentheses, arrows, let/const/var and other spellings count')
    .option('--exact', 'match a block whole, and not at any depth')
    .option('--ignore-names', 'let a variable match any other, as in a pattern rule')
    .option('--skip <parts>', 'parts that match anything, such as ForInStatement.left', nameList)
    .option('--show-pattern', 'print how the pattern was parsed')
    .addOption(
      new Option(
        '--rule <file>',
        "ast-grep's YAML, or a file with it; its fix is the replacement",
      ).conflicts(['pattern', 'rewrite', 'strict', 'exact', 'ignoreNames', 'skip', 'showPattern']),
    )
    .option('--write', 'change the files in place')
    .addOption(formatOption())
    .action(lazily(() => import('./commands/search.ts')));

  program
    .command('mulang')
    .description("answer a request in Mulang's JSON protocol")
    .argument('[json]', 'the request, or a list of them; standard input is read without it')
    .option('-s, --stdin', 'read the request from standard input')
    .action(lazily(() => import('./commands/mulang.ts')));

  withCourseFlags(program.command('report'))
    .description('write one HTML page about a whole class')
    .argument(
      '<folder>',
      'a Moodle or Canvas download, or a folder with one entry for each student',
    )
    .requiredOption('--output <file>', 'where to write the page')
    .action(lazily(() => import('./commands/report.ts')));

  program
    .command('grade')
    .description("score a class by the config's rules and tests")
    .argument('<download>', "Moodle's or Canvas's zip, the same unpacked, or a folder of hand-ins")
    .option('--output <folder>', 'also write grades.csv, report.html and feedback for each student')
    .option('--roster <file>', "fill in the platform's worksheet or gradebook; needs --output")
    .option('--column <name>', "the assignment's column in Canvas's gradebook")
    .addOption(
      new Option('--one', 'the path is one hand-in, and not a class').conflicts(['roster']),
    )
    .addOption(ignoreOption())
    .option(...CONFIG)
    .addOption(formatOption(['csv', 'gradescope', 'prairielearn']))
    .action(lazily(() => import('./commands/grade.ts')));

  program
    .command('playground')
    .description('serve the browser playground on this machine, or make a link to an exercise')
    .option('--port <number>', 'listen on this port; 0 picks a free one')
    .addOption(
      new Option('--link', 'print a link that opens the config as an exercise, and exit').conflicts(
        'port',
      ),
    )
    .option('--task <file or text>', 'with --link: what the student is asked to do')
    .option('--starter <file>', "with --link: the code to start from, if not the config's starter")
    .option('--base <url>', "with --link: the playground's address, if it is hosted")
    .option(...CONFIG)
    .action(async (flags: PlaygroundFlags) => {
      const { run } = await import('./commands/playground.ts');
      finish(await run(flags, terminal));
    });

  return program;
}

function withCourseFlags(command: Command): Command {
  return command
    .addOption(ignoreOption())
    .option('--level <level>', 'reject all syntax outside this level and the allowed features')
    .option('--allow <features>', 'features to allow; all other syntax is rejected', nameList)
    .option('--forbid <rules>', 'rules that must find nothing', nameList)
    .option('--require <rules>', 'rules that must find something in each program', nameList)
    .option(...CONFIG)
    .option(...NO_CONFIG);
}

/** Not a comma-separated list: a glob may hold commas, and a name spaces. */
function ignoreOption(): Option {
  return new Option(
    '--ignore <glob>',
    'leave out these files or folders; can be repeated',
  ).argParser((glob, earlier: string[] | undefined) => {
    if (glob === '') throw new InvalidArgumentError('Give a name or a glob.');
    return [...(earlier ?? []), glob];
  });
}

function seed(value: string): number {
  if (!/^\d{1,9}$/.test(value))
    throw new InvalidArgumentError('Give a whole number of 1 to 9 digits.');
  return Number(value);
}

function formatOption(others: readonly string[] = []): Option {
  return new Option('--format <format>', 'how to print results')
    .choices(['text', 'json', ...others])
    .default('text');
}

/** `--flag a,b --flag c` gives all three. */
function nameList(value: string, earlier: string[] = []): string[] {
  const names = value.split(/[\s,]+/).filter((name) => name !== '');
  // An unset shell variable must not turn a check off.
  if (names.length === 0) throw new InvalidArgumentError('Give at least one name.');
  return [...new Set([...earlier, ...names])];
}
