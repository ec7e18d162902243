import parse from 'yargs-parser';
import { suggestion } from '../engine/select-rules.js';
import { UserError } from '../workspace/errors.js';
import { isOptionName, OPTION_ENTRIES, OPTIONS, type OptionSpec, type Values } from './options.js';
import { checkedValue } from './values.js';

export interface CommandLine {
  flags: Values;
  paths: string[];
}

/** Spells out the forms that yargs would misread. */
function normalise(args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const colors: readonly string[] = OPTIONS.color.choices;
  return args.flatMap((arg, index) => {
    if (index >= end) return arg;
    // Editors add these when they start a language server.
    if (args.includes('--lsp') && /^--(?:stdio$|clientProcessId=)/.test(arg)) return [];
    // The value of `--trust ->method` is no flag.
    if (arg === '--trust' && args[index + 1]?.startsWith('->')) return [];
    if (arg.startsWith('->') && args[index - 1] === '--trust') return `--trust=${arg}`;
    // As with perl, the folder may follow -I without a space.
    if (/^-I[^=]/.test(arg)) return `--include=${arg.slice(2)}`;
    return arg === '--color' && !colors.includes(args[index + 1] ?? '') ? '--color=always' : arg;
  });
}

/** Uses only the parser of yargs, because all of yargs takes longer to start than a small run does. */
export function parseCommandLine(args: readonly string[]): CommandLine {
  const names = (isSwitch: boolean): string[] =>
    OPTION_ENTRIES.flatMap(([name, { kind }]) => ((kind === 'switch') === isSwitch ? [name] : []));
  const shorts = Object.fromEntries(OPTION_ENTRIES.flatMap(([name, { short }]) => (short ? [[name, short]] : [])));
  const { _: paths, ...parsed } = parse(normalise(args), {
    boolean: names(true),
    string: names(false),
    alias: shorts,
    configuration: {
      'camel-case-expansion': false,
      'dot-notation': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'strip-aliased': true,
    },
  });

  const entries = Object.entries<unknown>(parsed).map(([name, given]) => {
    if (!isOptionName(name)) {
      const hint = name.length > 1 ? suggestion(name, Object.keys(OPTIONS), '--') : '';
      const flag = `${name.length > 1 ? '--' : '-'}${given === false ? 'no-' : ''}${name}`;
      throw new UserError(
        `there is no option ${flag}.${hint || ' See perlfix --help; a path that starts with - goes after --.'}`,
      );
    }
    const { kind }: OptionSpec = OPTIONS[name];
    const isRepeated = Array.isArray(given) && kind !== 'list' && kind !== 'rules';
    return [name, checkedValue(name, isRepeated ? given.at(-1) : given, `--${name}`)];
  });
  if (paths.includes('')) throw new UserError('a path is empty');
  return { flags: Object.fromEntries(entries) as Values, paths: paths.map(String) };
}
