import { UserError } from '../workspace/errors.js';
import type { CommandLine } from './flags.js';

const FLAG_MODES = [
  'dry-run',
  'write',
  'interactive',
  'check',
  'blockers',
  'undo',
  'lsp',
  'list-rules',
  'explain',
  'completion',
] as const;

/** `ask` is the mode without a flag, and `filter` its form for standard input. */
export type Mode = (typeof FLAG_MODES)[number] | 'statistics' | 'ask' | 'filter';

export function isOnTerminal(): boolean {
  return Boolean(process.stdin.isTTY && process.stdout.isTTY && process.stderr.isTTY);
}

function refuse(isWrong: unknown, message: string): void {
  if (isWrong) throw new UserError(message);
}

export function chooseMode({ flags, paths }: CommandLine): Mode {
  const [given, second] = FLAG_MODES.filter((name) => flags[name]);
  refuse(second, `--${given} and --${second} cannot be used together`);
  const hasFormat = flags.format !== undefined && flags.format !== 'text';
  const baselineFlag = (['update-baseline', 'baseline'] as const).find((name) => flags[name]);
  let mode: Mode = given ?? (flags.statistics ? 'statistics' : hasFormat || baselineFlag ? 'check' : 'ask');
  const isReport = mode === 'check' || mode === 'statistics';
  const takesFormat = isReport || (mode === 'blockers' && flags.format === 'json');
  refuse(hasFormat && !takesFormat, `--format ${flags.format} is a format of --check, not of --${mode}`);
  refuse(baselineFlag && !isReport, `--${baselineFlag} goes with --check, not with --${mode}`);
  refuse(
    flags.verify && (isReport || mode === 'blockers'),
    '--verify tries fixes, so it needs --dry-run, --write or --interactive',
  );

  refuse(mode === 'lsp' && paths.length > 0, '--lsp takes no paths: the editor says which files are open');
  if (paths.includes('-')) {
    refuse(paths.length > 1, 'standard input (-) cannot be mixed with other paths');
    refuse(mode === 'interactive' || mode === 'undo', `--${mode} cannot be used with standard input (-)`);
    refuse(flags['test-cmd'], '--test-cmd cannot be used with standard input (-)');
    refuse(flags['update-baseline'], '--update-baseline cannot be used with standard input (-)');
    if (mode === 'ask' || mode === 'write') mode = 'filter';
  } else {
    refuse(flags['stdin-filename'], '--stdin-filename needs - as the path');
  }
  const mayWrite = mode === 'write' || mode === 'interactive' || (mode === 'ask' && isOnTerminal());
  refuse(flags['test-cmd'] && !mayWrite, '--test-cmd writes files to test them, so it needs --write or --interactive');
  return mode;
}
