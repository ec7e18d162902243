import fs from 'node:fs';
import path from 'node:path';
import { attempt } from './errors.js';
import { statOf } from './paths.js';
import { PRIVATE_FILE } from './user-folders.js';

export interface Destination {
  /** A real path, so symbolic links to it stay as they are. */
  path: string;
  /** Beside the file, because a rename cannot cross file systems. */
  temporary: string;
  /** The file has hard links, which a rename would cut. */
  inPlace: boolean;
}

function withOpenFile(file: string, flags: string, action: (descriptor: number) => void): void {
  const descriptor = fs.openSync(file, flags, PRIVATE_FILE);
  try {
    action(descriptor);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function writeDurably(file: string, content: Buffer | string): void {
  withOpenFile(file, 'wx', (descriptor) => fs.writeFileSync(descriptor, content));
}

/** Makes the renames in a folder survive a power cut, on systems that can. */
export function syncFolder(folder: string): void {
  attempt(() => withOpenFile(folder, 'r', () => undefined));
}

/** Does the part of a replacement that needs disk space, and leaves the file itself alone. */
export function stage(destination: Destination, bytes: Buffer): void {
  if (destination.inPlace) return;
  const { mode, uid, gid } = fs.statSync(destination.path);
  discardStaged(destination);
  withOpenFile(destination.temporary, 'wx', (descriptor) => {
    fs.writeFileSync(descriptor, bytes);
    // Only root may give a file away, but its group can often be kept. A new owner clears set-id bits, so the mode is last.
    attempt(() => fs.fchownSync(descriptor, -1, gid));
    attempt(() => fs.fchownSync(descriptor, uid, -1));
    fs.fchmodSync(descriptor, mode & 0o7777);
  });
}

export function install(destination: Destination, bytes: Buffer): void {
  if (!destination.inPlace) return fs.renameSync(destination.temporary, destination.path);
  withOpenFile(destination.path, 'r+', (descriptor) => {
    fs.writeFileSync(descriptor, bytes);
    fs.ftruncateSync(descriptor, bytes.length);
  });
}

export function discardStaged(destination: Destination): void {
  attempt(() => fs.unlinkSync(destination.temporary));
}

/** Writes one file, given by its real path, outside the journal. An old one is replaced whole or not at all. */
export function replaceFile(file: string, bytes: Buffer): void {
  const stats = statOf(file);
  if (!stats?.isFile()) return fs.writeFileSync(file, bytes);
  fs.accessSync(file, fs.constants.W_OK);
  const temporary = path.join(path.dirname(file), `.perlfix-${process.pid}.tmp`);
  const destination = { path: file, temporary, inPlace: stats.nlink > 1 };
  try {
    stage(destination, bytes);
    install(destination, bytes);
  } finally {
    discardStaged(destination);
  }
}
