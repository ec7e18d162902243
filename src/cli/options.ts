export interface OptionSpec {
  /** `rules` is a comma-separated list, and `list` one value each time that the flag is given. */
  kind: 'switch' | 'text' | 'count' | 'rules' | 'list';
  group: 'Modes' | 'Rules' | 'Files' | 'Checking the result' | 'Output' | 'Running';
  help: string;
  short?: string;
  /** What the help calls the value. */
  value?: string;
  choices?: readonly string[];
  /** The value when the flag is given without one. */
  bare?: string;
  /** The least that a count can be. */
  least?: number;
  /** Why perlfix.toml may not set it. */
  flagOnly?: string;
}

const A_MODE = 'chooses what a run does';
const RUNS_CODE = 'runs code';

/** The one table behind parsing, configuration, help and completion. */
// prettier-ignore
export const OPTIONS = {
  'dry-run': { kind: 'switch', group: 'Modes', short: 'n', flagOnly: A_MODE, help: 'Show the diff and write nothing' },
  write: { kind: 'switch', group: 'Modes', short: 'w', flagOnly: A_MODE, help: 'Show the diff, then write it' },
  interactive: { kind: 'switch', group: 'Modes', short: 'i', flagOnly: A_MODE, help: 'Ask about each fix' },
  check: { kind: 'switch', group: 'Modes', flagOnly: A_MODE, help: 'List every finding; exit with 1 if there are any' },
  blockers: { kind: 'switch', group: 'Modes', flagOnly: A_MODE, help: 'List the places that hold back the most fixes' },
  undo: { kind: 'switch', group: 'Modes', flagOnly: A_MODE, help: 'Take back the last write in this project' },
  lsp: { kind: 'switch', group: 'Modes', flagOnly: A_MODE, help: 'Be a language server on standard input and output' },
  'list-rules': { kind: 'switch', group: 'Modes', flagOnly: A_MODE, help: 'List the rules' },
  explain: { kind: 'text', group: 'Modes', value: 'RULE', flagOnly: A_MODE, help: 'Show the reason, example and limits of a rule' },
  completion: { kind: 'text', group: 'Modes', value: 'SHELL', choices: ['bash', 'zsh', 'fish'], flagOnly: A_MODE, help: 'Print a completion script' },
  help: { kind: 'switch', group: 'Modes', short: 'h', flagOnly: A_MODE, help: 'Show this help' },
  version: { kind: 'switch', group: 'Modes', flagOnly: A_MODE, help: 'Show the version' },

  only: { kind: 'rules', group: 'Rules', value: 'RULES', help: 'Use only these rules or groups, separated by commas' },
  skip: { kind: 'rules', group: 'Rules', value: 'RULES', help: 'Leave these rules or groups out' },
  enable: { kind: 'rules', group: 'Rules', value: 'RULES', help: 'Add opt-in rules or groups' },
  unsafe: { kind: 'switch', group: 'Rules', help: 'Include fixes that may change behaviour' },
  trust: { kind: 'list', group: 'Rules', value: 'NAME', help: 'Vouch for Pkg::sub, Pkg::*, ->method, FILE:sub or FILE' },
  globals: { kind: 'text', group: 'Rules', value: 'WHICH', choices: ['changing', 'all'], help: 'Which globals become parameters' },
  'arg-style': { kind: 'text', group: 'Rules', value: 'STYLE', choices: ['auto', 'list', 'shift'], help: 'How arguments are unpacked' },
  'max-params': { kind: 'count', group: 'Rules', value: 'N', least: 0, help: 'Most parameters that a sub may gain (default 4)' },
  'closed-world': { kind: 'switch', group: 'Rules', help: 'No code outside the project calls its functions' },
  'perl-version': { kind: 'text', group: 'Rules', value: 'V', help: 'Oldest perl that the output must run on' },

  include: { kind: 'list', group: 'Files', short: 'I', value: 'DIR', help: 'More source to read for facts, never changed' },
  exclude: { kind: 'list', group: 'Files', value: 'GLOB', help: 'Leave matching files unchanged' },
  changed: { kind: 'text', group: 'Files', value: 'REF', bare: 'HEAD', help: 'Only files that differ from a git ref (default HEAD)' },
  'perl-only': { kind: 'switch', group: 'Files', flagOnly: 'is about one run', help: 'Pass over named files with no Perl extension or shebang' },
  'stdin-filename': { kind: 'text', group: 'Files', value: 'PATH', flagOnly: 'is about one run', help: 'The file that standard input (-) stands for' },

  verify: { kind: 'switch', group: 'Checking the result', flagOnly: RUNS_CODE, help: 'Drop fixes that break perl -c; runs BEGIN blocks' },
  'test-cmd': { kind: 'text', group: 'Checking the result', value: 'CMD', flagOnly: RUNS_CODE, help: 'Drop fixes that make this command fail' },
  'test-timeout': { kind: 'count', group: 'Checking the result', value: 'SECONDS', least: 0, help: 'Time limit for each test run; 0 for none' },

  format: { kind: 'text', group: 'Output', value: 'FORMAT', choices: ['text', 'json', 'sarif', 'github'], help: 'The format of --check or --blockers' },
  baseline: { kind: 'text', group: 'Output', value: 'FILE', help: 'Report only the findings that are not in this file' },
  'update-baseline': { kind: 'switch', group: 'Output', flagOnly: A_MODE, help: 'Write the present findings to the baseline' },
  statistics: { kind: 'switch', group: 'Output', help: 'Count findings by rule, level and reason' },
  color: { kind: 'text', group: 'Output', value: 'WHEN', choices: ['auto', 'always', 'never'], bare: 'always', help: 'When to use colour' },
  quiet: { kind: 'switch', group: 'Output', short: 'q', help: 'Leave out the summary, warnings and progress' },

  jobs: { kind: 'count', group: 'Running', short: 'j', value: 'N', least: 1, help: 'Threads that parse (default one per core, up to 8)' },
  cache: { kind: 'switch', group: 'Running', help: 'On by default; --no-cache turns it off' },
  config: { kind: 'text', group: 'Running', value: 'FILE', flagOnly: 'is about one run', help: 'Read this in place of perlfix.toml; --no-config reads none' },
} as const satisfies Record<string, OptionSpec>;

export type OptionName = keyof typeof OPTIONS;

export const OPTION_ENTRIES = Object.entries(OPTIONS) as [OptionName, OptionSpec][];

type ValueOf<Spec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Spec extends { kind: 'switch' }
    ? boolean
    : Spec extends { kind: 'count' }
      ? number
      : Spec extends { kind: 'text' }
        ? string
        : string[];

/** What the flags or a configuration file say. An empty `changed`, `config` or `baseline` is switched off. */
export type Values = { -readonly [Name in OptionName]?: ValueOf<(typeof OPTIONS)[Name]> };

export function isOptionName(name: string): name is OptionName {
  return Object.hasOwn(OPTIONS, name);
}
