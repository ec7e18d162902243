/** The entries of `trust` that name a file: `path/file.pl` and `path/file.pl:sub`. */
import path from 'node:path';
import { realPath, relativePath, statOf } from './paths.js';

const SUB_OR_METHOD = /^(?:->.*|\w*(?:::\w+)*::(?:\w+|\*))$/;
const FILE_AND_SUB = /^(.*[^:])(:\w+(?:::\w+)*)$/s;

function split(entry: string): [file: string, sub: string] {
  const [, file = entry, sub = ''] = FILE_AND_SUB.exec(entry) ?? [];
  return [file, sub];
}

export function namesFileIn(folder: string, entry: string): boolean {
  return !SUB_OR_METHOD.test(entry) && Boolean(statOf(path.resolve(folder, split(entry)[0]))?.isFile());
}

/** The same entry for a reader in another folder. */
export function rebaseTrust(entry: string, from: string, to: string): string {
  if (SUB_OR_METHOD.test(entry)) return entry;
  // One word is a script without an extension only if there is such a script.
  if (/^\w+$/.test(entry) && !namesFileIn(from, entry) && !namesFileIn(to, entry)) return entry;
  const [file, sub] = split(entry);
  return relativePath(to, realPath(path.resolve(from, file))) + sub;
}
