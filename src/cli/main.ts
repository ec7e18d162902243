import { ruleNamed } from '../engine/select-rules.js';
import { formatExplanation, formatRuleList } from '../report/rules.js';
import { printableJson } from '../report/terminal.js';
import { causeOf, errorCode, UserError } from '../workspace/errors.js';
import { VERSION } from './build-info.js';
import { parseCommandLine } from './flags.js';
import { Interrupted } from './interruption.js';
import { chooseMode, isOnTerminal, type Mode } from './mode.js';
import type { Values } from './options.js';
import { Output, widthOf } from './output.js';
import { asWriter, undoLastRun, warnIfInterrupted } from './recovery.js';
import { EXIT, type Invocation, withInvocation } from './invocation.js';
import { resolveSettings, type Settings } from './settings.js';

const HOW_TO_WRITE = 'Nothing was written. Use --write to apply this, or --interactive to review it.';
const READABLE_WIDTH = 100;

/** The text of a mode that only tells about perlfix itself. */
async function information(flags: Values, { colors }: Output): Promise<string | undefined> {
  const width = Math.min(widthOf(process.stdout), READABLE_WIDTH);
  if (flags.help) return (await import('./help.js')).helpText(width);
  if (flags.version) return `${VERSION}\n`;
  if (flags['list-rules']) return formatRuleList(colors, width);
  if (flags.explain) return formatExplanation(ruleNamed(flags.explain), colors, width);
  if (flags.completion) return (await import('./completion.js')).completionScript(flags.completion);
  return undefined;
}

/** The server is a bundle of its own, so that an ordinary run does not load the protocol library. */
function serve(flags: Values): Promise<number> {
  const load = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  return (load('./lsp.cjs') as typeof import('./lsp.js')).serve(flags);
}

/** Each mode is loaded only when it is chosen, which keeps a small run short. */
async function runMode(mode: Mode, invocation: Invocation): Promise<number> {
  if (mode === 'blockers') return (await import('./blockers.js')).blockers(invocation);
  if (mode === 'write') return (await import('./write.js')).write(invocation);
  if (mode === 'interactive') return (await import('./interactive.js')).interactive(invocation);
  if (mode === 'ask' && isOnTerminal()) return (await import('./ask.js')).ask(invocation);
  const { dryRun, filter } = await import('./preview.js');
  const { input } = invocation.selection;
  if (mode === 'filter' && input) return filter(invocation, input.bytes);
  return dryRun(invocation, mode === 'ask' ? HOW_TO_WRITE : undefined);
}

async function runOnProject(mode: Mode, settings: Settings, output: Output): Promise<number> {
  if (mode === 'undo') return undoLastRun(settings, output);
  const run = (): Promise<number> => withInvocation(settings, output, (invocation) => runMode(mode, invocation));
  // The lock comes before the reading, so that a plan is never made from another run's half-written files.
  if (mode === 'write' || mode === 'interactive') return asWriter(settings, output, run);
  warnIfInterrupted(settings, output);
  if (mode === 'check' || mode === 'statistics') return (await import('./check.js')).check(settings, output, mode);
  return run();
}

async function reportFailure(error: unknown, output: Output, format: Values['format']): Promise<number> {
  if (error instanceof Interrupted) {
    output.say(`${error.message}\n`);
    return error.exitCode;
  }
  const message =
    error instanceof UserError || errorCode(error) !== undefined
      ? (error as Error).message
      : `a fault in perlfix: ${causeOf(error)}. Please report it; PERLFIX_DEBUG=1 shows where it is.`;
  output.error(message);
  if (process.env.PERLFIX_DEBUG && error instanceof Error) output.say(`${error.stack}\n`);
  if (format === 'sarif' && !output.hasPrinted) {
    const { failedSarif } = await import('../report/sarif.js');
    await output.print(printableJson(failedSarif(VERSION, message))).catch(() => undefined);
  }
  return EXIT.trouble;
}

/** Runs perlfix and returns its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  // A failed write is reported to its callback. Without a listener it would also end the process.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  let output = new Output({});
  let format: Values['format'];
  try {
    const commandLine = parseCommandLine(args);
    output = new Output(commandLine.flags);
    const mode = commandLine.flags.help ? 'ask' : chooseMode(commandLine);
    const text = await information(commandLine.flags, output);
    if (text !== undefined) {
      await output.print(text);
      return EXIT.done;
    }
    if (mode === 'lsp') return await serve(commandLine.flags);
    format = commandLine.flags.format;
    const settings = await resolveSettings(commandLine);
    output = new Output(settings.values);
    if (mode === 'check') format = settings.values.format;
    return await runOnProject(mode, settings, output);
  } catch (error) {
    return reportFailure(error, output, format);
  }
}
