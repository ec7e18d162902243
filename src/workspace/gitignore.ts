import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { attempt } from './errors.js';
import { ancestry, relativePath } from './paths.js';

/** The ignore files that apply in a folder, innermost first. */
export type IgnoreRules = readonly { folder: string; patterns: Ignore }[];

function withFile(outer: IgnoreRules, folder: string, name: string): IgnoreRules {
  const file = path.join(folder, name);
  const text = attempt(() => (fs.statSync(file).isFile() ? fs.readFileSync(file, 'utf8') : undefined));
  if (text === undefined) return outer;
  return [{ folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }, ...outer];
}

export function withGitignore(outer: IgnoreRules, folder: string): IgnoreRules {
  return withFile(outer, folder, '.gitignore');
}

export function withRepositoryExcludes(outer: IgnoreRules, folder: string): IgnoreRules {
  return withFile(outer, folder, '.git/info/exclude');
}

/** The rules that a file or folder inherits from the folders above it, as far as the top of its repository. */
export function rulesAbove(place: string, root: string): IgnoreRules {
  const folders = ancestry(place);
  const repository = folders.findIndex((folder) => fs.existsSync(path.join(folder, '.git')));
  const top = repository >= 0 ? repository : folders.indexOf(root);
  return folders
    .slice(1, top + 1)
    .reduceRight<IgnoreRules>((rules, folder) => withGitignore(withRepositoryExcludes(rules, folder), folder), []);
}

export function isIgnored(rules: IgnoreRules, place: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(relativePath(folder, place) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}
