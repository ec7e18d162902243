/** Reads ignore files where git cannot be asked: outside a repository, or without git. */
import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { memoize } from '../analysis/collections.js';
import { attempt } from './errors.js';
import { contains, relativePath } from './paths.js';

/** The ignore files that apply in a folder, innermost first. */
type Rules = readonly { folder: string; patterns: Ignore }[];

const noPatterns = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

function withFile(outer: Rules, folder: string, name: string): Rules {
  const file = path.join(folder, name);
  const text = attempt(() => (fs.statSync(file).isFile() ? fs.readFileSync(file, 'utf8') : undefined));
  return text === undefined ? outer : [{ folder, patterns: noPatterns().add(text) }, ...outer];
}

function matches(rules: Rules, place: string, suffix: '' | '/'): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(relativePath(folder, place) + suffix);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Once an inner file has taken a folder back, an outer pattern for that folder no longer covers what is in it. */
function admitting(rules: Rules, admitted: string): Rules {
  return rules.map((rule) => {
    const name = `${relativePath(rule.folder, admitted)}/`;
    if (!rule.patterns.ignores(name)) return rule;
    const exception = `!/${name.replace(/[\\*?[\]]/g, '\\$&')}`;
    return { folder: rule.folder, patterns: noPatterns().add(rule.patterns).add(exception) };
  });
}

/** Tests places against the ignore files from `top` down. */
export function ignoreFilesBelow(top: string): (place: string, isFolder?: boolean) => boolean {
  // Undefined in an ignored folder.
  const rulesIn = memoize((folder: string): Rules | undefined => {
    const outer = folder === top ? [] : rulesIn(path.dirname(folder));
    if (!outer || matches(outer, folder, '/')) return undefined;
    return withFile(withFile(admitting(outer, folder), folder, '.git/info/exclude'), folder, '.gitignore');
  });
  return (place, isFolder = false) => {
    if (place === top || !contains(top, place)) return false;
    const rules = rulesIn(path.dirname(place));
    return !rules || matches(rules, place, isFolder ? '/' : '');
  };
}
