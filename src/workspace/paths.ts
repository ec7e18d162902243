import fs from 'node:fs';
import path from 'node:path';
import { attempt } from './errors.js';

/** True also when the two are the same. Both must be absolute and normalised. */
export function contains(folder: string, inner: string): boolean {
  return inner === folder || inner.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

export function relativePath(from: string, to: string): string {
  return path.relative(from, to).split(path.sep).join('/');
}

/** The folder and each one above it, nearest first. */
export function ancestry(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestry(parent)];
}

export function commonFolder(folders: readonly [string, ...string[]]): string {
  const candidates = ancestry(folders[0]);
  return candidates.find((outer) => folders.every((folder) => contains(outer, folder))) ?? folders[0];
}

export function statOf(file: string): fs.Stats | undefined {
  return attempt(() => fs.statSync(file, { throwIfNoEntry: false }));
}

/** Resolves links as far as the path exists. */
export function realPath(file: string): string {
  const parent = path.dirname(file);
  if (parent === file) return file;
  return attempt(() => fs.realpathSync.native(file)) ?? path.join(realPath(parent), path.basename(file));
}
