import { type Colors, createColors, printable, wrap } from '../report/terminal.js';
import { causeOf, errorCode, UserError } from '../workspace/errors.js';
import type { Values } from './options.js';
import { Progress } from './progress.js';

function wantsColor(stream: NodeJS.WriteStream, when: Values['color']): boolean {
  if (when === 'always' || when === 'never') return when === 'always';
  return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function widthOf(stream: NodeJS.WriteStream): number {
  return stream.isTTY ? stream.columns || 80 : Infinity;
}

/** The diff or report goes to standard output, and everything else to standard error. */
export class Output {
  readonly colors: Colors;
  readonly errorColors: Colors;
  readonly progress: Progress;
  /** Whether people will see standard output, rather than a program. */
  readonly isForPeople: boolean;
  /** Whoever read standard output has gone, as `head` does. */
  isClosed = false;
  hasPrinted = false;
  private readonly isQuiet: boolean;
  private readonly warned = new Set<string>();

  constructor({ color, quiet = false }: Values) {
    this.colors = createColors(wantsColor(process.stdout, color));
    this.errorColors = createColors(wantsColor(process.stderr, color));
    this.isForPeople = Boolean(process.stdout.isTTY) || this.colors.isColorSupported;
    this.isQuiet = quiet;
    this.progress = new Progress(Boolean(process.stderr.isTTY) && !quiet && process.env.TERM !== 'dumb');
  }

  async print(data: string | Buffer): Promise<void> {
    this.progress.clear();
    if (this.isClosed || data.length === 0) return;
    this.hasPrinted = true;
    const error = await new Promise((resolve) => process.stdout.write(data, resolve));
    if (errorCode(error) === 'EPIPE') this.isClosed = true;
    else if (error) throw new UserError(`cannot write to standard output: ${causeOf(error)}`);
  }

  /** Text that is already safe for a terminal, even with --quiet. */
  say(text: string): void {
    this.progress.clear();
    process.stderr.write(text);
  }

  inform(lines: readonly string[]): void {
    if (this.isQuiet) return;
    this.say(lines.map((line) => `${wrap(printable(line), widthOf(process.stderr), '  ')}\n`).join(''));
  }

  /** Says each warning once. */
  warn(message: string): void {
    if (!this.isQuiet && !this.warned.has(message)) this.alert(message);
    this.warned.add(message);
  }

  /** A warning that --quiet does not hide. */
  alert(message: string): void {
    this.say(`${this.errorColors.yellow('warning:')} ${printable(message)}\n`);
  }

  /** Further lines of an error are indented, so a line feed in a path cannot pass for a new message. */
  error(message: string): void {
    this.say(`${this.errorColors.red('error:')} ${message.split('\n  ').map(printable).join('\n  ')}\n`);
  }
}
