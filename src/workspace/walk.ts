import fs from 'node:fs';
import path from 'node:path';
import { causeOf } from './errors.js';
import { isSpareWorktree } from './git.js';
import { contains, realPath, statOf } from './paths.js';
import { hasPerlExtension, hasPerlShebang } from './sniff.js';

const LEFT_OUT = /[\\/](?:blib|\.build|node_modules|\.git|\.hg|\.svn|\.bzr|\.jj|_darcs|CVS|local[\\/]lib[\\/]perl5)$/;
/** What a write that was killed may have left beside a file. */
const STAGED = /^\.perlfix-.*\.tmp$/;

export interface Visitor {
  /** Links are followed only into these folders. */
  bounds: readonly string[];
  /** Real paths of the folders already walked. This is what ends a loop of links. */
  walked: Set<string>;
  willRead(folder: string): void;
  /** False for a link to a folder that is not to be entered this way. */
  follows(link: string): boolean;
  /** `foundAs` differs from `real` for a link. */
  file(real: string, foundAs: string): void;
  /** A file that does not look like Perl, though some code may still load it. */
  otherFile(real: string): void;
  outsideLink(link: string, real: string, isFolder: boolean): void;
  unreadable(folder: string, cause: string): void;
}

/** Visits the Perl files below a folder, those that git ignores too: they can still call and be called. */
export function walk(folder: string, visitor: Visitor, isNamed = true): void {
  if (visitor.walked.has(folder)) return;
  visitor.willRead(folder);
  let entries: fs.Dirent[] = [];
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    visitor.unreadable(folder, causeOf(error));
  }
  if (!isNamed && entries.some((entry) => entry.name === '.git') && isSpareWorktree(folder)) return;
  visitor.walked.add(folder);

  for (const entry of entries) {
    const place = path.join(folder, entry.name);
    if (LEFT_OUT.test(place) || STAGED.test(entry.name)) continue;
    if (entry.isDirectory()) walk(place, visitor, false);
    else if (entry.isSymbolicLink()) followLink(place, visitor);
    else if (hasPerlExtension(entry.name) || (entry.isFile() && hasPerlShebang(place))) visitor.file(place, place);
    else if (entry.isFile()) visitor.otherFile(place);
  }
}

function followLink(link: string, visitor: Visitor): void {
  const stats = statOf(link);
  // Editors leave dangling links as lock files, such as .#Foo.pm.
  if (!stats) return;
  const isFolder = stats.isDirectory();
  if (!isFolder && !hasPerlExtension(link) && !(stats.isFile() && hasPerlShebang(link))) return;
  const real = realPath(link);
  const bound = visitor.bounds.find((folder) => contains(folder, real));
  if (bound === undefined) return visitor.outsideLink(link, real, isFolder);
  for (let place = real; place !== bound; place = path.dirname(place)) if (LEFT_OUT.test(place)) return;
  if (!isFolder) visitor.file(real, link);
  else if (visitor.follows(link)) walk(real, visitor, false);
}
