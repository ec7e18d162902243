import fs from 'node:fs';
import path from 'node:path';
import { decode, type Decoded } from './encoding.js';
import { attempt, causeOf, type Notice } from './errors.js';
import { relativePath, statOf } from './paths.js';
import { TRANSLATION, whyNotPerl } from './sniff.js';

export type Role = 'target' | 'context' | 'library';

export interface Source extends Decoded {
  /** Relative to the working folder, with `/` separators. */
  path: string;
  /** Absolute, with links resolved. */
  real: string;
  role: Role;
  readOnly: boolean;
}

/** What an editor puts between perlfix and the disk. */
export interface LiveView {
  /** The bytes of an open file, which need not exist on disk. */
  bufferOf(real: string): Buffer | undefined;
  /** Called before a file or folder is read or looked for, so that a change there can be noticed. */
  willRead(place: string): void;
}

/** Far past the parser's limit. Such a file is only searched for the names that it mentions. */
const MOST_BYTES_READ = 64 * 1024 * 1024;

export function isWritable(file: string, stats: fs.Stats): boolean {
  // The mode counts even for root, whom access() lets write anything.
  if ((stats.mode & 0o222) === 0) return false;
  const places = stats.nlink > 1 ? [file] : [file, path.dirname(file)];
  return places.every((place) => attempt(() => (fs.accessSync(place, fs.constants.W_OK), true)));
}

/** Reads each file once, however many links lead to it. */
export class SourceSet {
  readonly sources: Source[] = [];
  /** About targets and the folders that hold them. Other files are passed over in silence, unless unreadable. */
  readonly notices: Notice[] = [];
  /** The project's files that do not look like Perl, by base name. */
  readonly others = new Map<string, string[]>();
  /** The files that the user named. */
  readonly named = new Set<string>();
  private readonly seen = new Set<string>();

  constructor(
    private readonly cwd: string,
    readonly live?: LiveView,
  ) {}

  has(real: string): boolean {
    return this.seen.has(real);
  }

  notice(place: string, reason: string, failed = false): void {
    this.notices.push({ file: relativePath(this.cwd, place) || '.', reason, failed });
  }

  read(real: string, role: Role): Source | undefined {
    if (this.seen.has(real)) return undefined;
    this.seen.add(real);
    this.live?.willRead(real);
    const buffer = this.live?.bufferOf(real);
    if (buffer) {
      const stats = statOf(real);
      return this.add(real, buffer, role, stats !== undefined && !isWritable(real, stats));
    }
    try {
      const stats = fs.statSync(real);
      if (!stats.isFile()) return this.passOver(real, role, 'not a regular file');
      if (stats.size > MOST_BYTES_READ) return this.passOver(real, role, 'far too large to be source code');
      if (stats.nlink > 1) {
        const inode = `${stats.dev}:${stats.ino}`;
        if (this.seen.has(inode)) return undefined;
        this.seen.add(inode);
      }
      return this.add(real, fs.readFileSync(real), role, role === 'target' && !isWritable(real, stats));
    } catch (error) {
      const cause = real.includes('\ufffd') ? 'its name is not valid UTF-8' : causeOf(error);
      this.notice(real, `cannot be read: ${cause}`, role === 'target');
      return undefined;
    }
  }

  /** Takes bytes in place of what is on disk. */
  add(real: string, bytes: Buffer, role: Role, readOnly = false): Source | undefined {
    this.seen.add(real);
    const decoded = decode(bytes);
    const otherKind = whyNotPerl(decoded.text, real);
    if (otherKind) return this.passOver(real, role, otherKind);
    const source = { ...decoded, path: relativePath(this.cwd, real), real, role, readOnly };
    this.sources.push(source);
    return source;
  }

  private passOver(real: string, role: Role, reason: string): undefined {
    if (role === 'target' && (reason !== TRANSLATION || this.named.has(real))) this.notice(real, `skipped: ${reason}`);
    return undefined;
  }
}
