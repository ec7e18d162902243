import fs from 'node:fs';
import path from 'node:path';
import { memoize } from '../analysis/collections.js';
import { ruleOptions } from '../engine/select-rules.js';
import type { SpellTrust } from '../report/causes.js';
import type { RuleOptions } from '../transforms/settle.js';
import type { Selection } from '../workspace/discover.js';
import { UserError } from '../workspace/errors.js';
import { realPath, relativePath, statOf } from '../workspace/paths.js';
import { CONFIG_NAME, findScope, type Scope } from '../workspace/scope.js';
import { hasPerlExtension, hasPerlShebang } from '../workspace/sniff.js';
import { namesFileIn, rebaseTrust } from '../workspace/trust-entries.js';
import type { CommandLine } from './flags.js';
import type { Values } from './options.js';

export interface Settings {
  values: Values;
  scope: Scope;
  selection: Selection;
  rules: RuleOptions;
  /** The configuration file, which need not exist. Paths in `trust` entries start from its folder. */
  configFile: string;
  baselineFile: string | undefined;
  spellTrust: SpellTrust;
  /** Each entry of `rules.trust`, as the user wrote it. */
  trustAsWritten: ReadonlyMap<string, string>;
  /** About the configuration. */
  warnings: string[];
}

/** `--changed lib` most likely means the path, if there is no such ref. */
async function withChangedPath(line: CommandLine, cwd: string): Promise<CommandLine> {
  const ref = line.flags.changed;
  if (!ref || !fs.existsSync(ref)) return line;
  const { isGitRef } = await import('../workspace/changed.js');
  return isGitRef(cwd, ref) ? line : { flags: { ...line.flags, changed: 'HEAD' }, paths: [ref, ...line.paths] };
}

async function readConfiguration(
  flags: Values,
  scope: Scope,
  warnings: string[],
): Promise<{ config: Values; file: string }> {
  const given = flags.config ? path.resolve(scope.cwd, flags.config) : path.join(scope.root, CONFIG_NAME);
  const file = path.join(realPath(path.dirname(given)), path.basename(given));
  if (flags.config === '' || (!flags.config && !fs.existsSync(file))) return { config: {}, file };
  const { configValues } = await import('./config-values.js');
  return { config: configValues(file, relativePath(scope.cwd, given), (message) => warnings.push(message)), file };
}

/**
 * The analysis knows files by their paths from the current folder. A flag's path is first tried from the
 * configuration's folder, so that an entry which --blockers prints means the same in both places.
 */
function trustEntries(config: Values, flags: Values, folder: string, cwd: string): Map<string, string> {
  const baseOfFlag = (entry: string): string => (!entry.startsWith('./') && namesFileIn(folder, entry) ? folder : cwd);
  return new Map([
    ...(config.trust ?? []).map((entry) => [rebaseTrust(entry, folder, cwd), entry] as const),
    ...(flags.trust ?? []).map((entry) => [rebaseTrust(entry, baseOfFlag(entry), cwd), entry] as const),
  ]);
}

function merge(config: Values, flags: Values): Values {
  const wanted = [...(flags.only ?? []), ...(flags.enable ?? [])];
  const skip = flags.skip ?? config.skip?.filter((rule) => !wanted.includes(rule));
  const enable = flags.enable ?? (flags.only ? [] : config.enable);
  return { ...config, ...flags, skip, enable };
}

function includeFolder(base: string, given: string): string {
  const folder = realPath(path.resolve(base, given));
  if (!statOf(folder)?.isDirectory()) throw new UserError(`-I ${given}: there is no such folder`);
  return folder;
}

function mayBePerl(place: string): boolean {
  return !statOf(place)?.isFile() || hasPerlExtension(place) || hasPerlShebang(place);
}

async function readInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

/** Joins the flags with the project's configuration. Paths in each are relative to where they were written. */
export async function resolveSettings(commandLine: CommandLine, cwd = process.cwd()): Promise<Settings> {
  const { flags, paths: named } = await withChangedPath(commandLine, cwd);
  const paths = flags['perl-only'] ? named.filter((given) => mayBePerl(path.resolve(cwd, given))) : named;
  const inputName = paths[0] === '-' ? (flags['stdin-filename'] ?? '-') : undefined;
  const scope = findScope(cwd, inputName === undefined ? paths : [inputName]);
  const warnings: string[] = [];
  const { config, file: configFile } = await readConfiguration(flags, scope, warnings);
  const folder = path.dirname(configFile);
  const values = merge(config, flags);

  // Exclusions add up, so that a flag cannot expose the generated code that a project has fenced off.
  const filters: ((real: string) => boolean)[] = [];
  for (const [globs, base] of [
    [config.exclude, folder],
    [flags.exclude, scope.cwd],
  ] as const) {
    if (!globs?.length) continue;
    const isExcluded = (await import('../workspace/exclude.js')).excluder(globs, base);
    filters.push((real) => !isExcluded(real));
  }
  if (values.changed && inputName === undefined && !flags.undo) {
    const changed = (await import('../workspace/changed.js')).changedFiles(scope, values.changed);
    filters.push((real) => changed.has(real));
  }

  const selection: Selection = {
    paths: inputName !== undefined ? [] : named.length > 0 ? paths : ['.'],
    include: [
      ...(flags.include ?? []).map((given) => includeFolder(scope.cwd, given)),
      ...(config.include ?? []).map((given) => includeFolder(folder, given)),
    ],
    mayChange: (real) => filters.every((filter) => filter(real)),
  };
  if (inputName !== undefined)
    selection.input = { real: realPath(path.resolve(cwd, inputName)), bytes: await readInput() };

  const trustAsWritten = trustEntries(config, flags, folder, scope.cwd);
  const rules = ruleOptions({
    ...values,
    trust: [...trustAsWritten.keys()],
    argStyle: values['arg-style'],
    maxParams: values['max-params'],
    closedWorld: values['closed-world'],
    perlVersion: values['perl-version'],
  });
  const baselineFile = values.baseline
    ? realPath(path.resolve(flags.baseline ? scope.cwd : folder, values.baseline))
    : undefined;
  if (flags['update-baseline'] && baselineFile === undefined) {
    throw new UserError(`--update-baseline needs --baseline FILE, or a baseline in ${CONFIG_NAME}`);
  }
  const spellTrust = memoize((entry: string) => rebaseTrust(entry, scope.cwd, folder));
  return { values, scope, selection, rules, configFile, baselineFile, spellTrust, trustAsWritten, warnings };
}
