/**
 * A fixture is one file, test/__fixtures__/<rule>/<what-it-shows>.pl:
 *
 *     # One line that says what it shows.
 *     # expect: safe | unsafe CODE | manual CODE | none    one for each finding of the rule, in source order
 *     # flags: --unsafe --max-params 2                     only the folder's rule runs, unless --all-rules or --enable
 *     # fatal: TEXT                                        perl rejects the original with this message
 *     # prints: LINE                                       the fix changes the output, to these lines
 *     the program, which is run as main.pl
 *     #--- Other.pm
 *     a further file
 *     #=== fixed
 *     the expected text of every file, in the same form; left out if nothing changes
 */
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { RuleChoices } from '../../src/engine/select-rules.js';
import type { Options } from '../../src/index.js';

/** Texts by path, with one character for each byte. */
export type Files = Record<string, string>;

export interface Fixture {
  rule: string;
  name: string;
  description: string;
  expected: string[];
  options: Options & RuleChoices;
  fatal?: string;
  prints?: string;
  files: Files;
  fixed: Files;
}

export const MAIN = 'main.pl';
const ROOT = fileURLToPath(new URL('../__fixtures__', import.meta.url));
const HEADER = /^# (.+?)\r?\n((?:# (?:expect|flags|fatal|prints):.*\r?\n)+)/;

function filesIn(text: string): Files {
  const parts = [MAIN, ...text.split(/^#--- (\S+)\r?\n/m)];
  return Object.fromEntries(parts.flatMap((part, index) => (index % 2 ? [] : [[part, parts[index + 1]!]])));
}

function optionsOf(rule: string, flags: string[]): Fixture['options'] {
  const [flag, value, list] = [{ type: 'boolean' }, { type: 'string' }, { type: 'string', multiple: true }] as const;
  const { values } = parseArgs({
    args: flags.flatMap((line) => line.split(' ')),
    options: {
      unsafe: flag,
      'closed-world': flag,
      'all-rules': flag,
      'arg-style': value,
      'max-params': value,
      'perl-version': value,
      globals: value,
      trust: list,
      enable: list,
    },
  });
  const rules = [rule, ...(values.enable ?? []).flatMap((names) => names.split(','))];
  return {
    ...(values['all-rules'] ? { enable: rules } : { only: rules }),
    unsafe: values.unsafe,
    closedWorld: values['closed-world'],
    argStyle: values['arg-style'] as Options['argStyle'],
    maxParams: values['max-params'] === undefined ? undefined : Number(values['max-params']),
    perlVersion: values['perl-version'],
    globals: values.globals as RuleChoices['globals'],
    trust: values.trust,
  };
}

export function parseFixture(rule: string, name: string, text: string): Fixture {
  const header = HEADER.exec(text);
  if (!header) throw new Error(`${rule}/${name} must start with a description and an "# expect:" line`);
  const valuesOf = (key: string): string[] =>
    Array.from(header[2]!.matchAll(new RegExp(`^# ${key}: ?(.*)`, 'gm')), (match) => match[1]!);
  const [before = '', after = before] = text.slice(header[0].length).split(/^#=== fixed\r?\n/m);
  const prints = valuesOf('prints');
  return {
    rule,
    name,
    description: header[1]!,
    expected: valuesOf('expect').filter((value) => value !== 'none'),
    options: optionsOf(rule, valuesOf('flags')),
    fatal: valuesOf('fatal')[0],
    prints: prints.length > 0 ? `${prints.join('\n')}\n` : undefined,
    files: filesIn(before),
    fixed: filesIn(after),
  };
}

export const fixtureFolders = (): string[] => fs.readdirSync(ROOT).filter((name) => !name.startsWith('.'));

export function fixturesOf(rule: string): Fixture[] {
  const folder = path.join(ROOT, rule);
  return fs
    .readdirSync(folder)
    .sort()
    .map((name) => parseFixture(rule, name, fs.readFileSync(path.join(folder, name), 'latin1')));
}
