import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../workspace/errors.js';
import { statOf } from '../workspace/paths.js';
import { hasPerlShebang } from '../workspace/sniff.js';

/** Swap, backup and lock files, which come and go while the user types. */
const EDITOR_SCRATCH = /^\.#|^#.*#$|~$|^\..*\.sw[a-p]$/;

interface Sighting {
  stamp: string;
  /** If only part of a place matters: that part as it was, and how to read it again. */
  gist?: { was: string; read(place: string): string };
}

function stampOf(stats: fs.Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}

function namesIn(folder: string): string[] {
  return (attempt(() => fs.readdirSync(folder)) ?? []).filter((name) => !EDITOR_SCRATCH.test(name)).sort();
}

const listingOf = (folder: string): string => namesIn(folder).join('/');
const kindOf = (file: string): string => (statOf(file)?.isFile() && hasPerlShebang(file) ? 'perl' : 'other');

/**
 * The places that one reading of a project looked at. They are compared, not watched: many clients send no
 * file events, and the system's own are limited in number and missing on network disks.
 */
export class DiskWatch {
  /** Of all the files in the folders that were read. */
  readonly extensions = new Set<string>();
  private readonly sightings = new Map<string, Sighting>();

  /** Call it before reading, so that a change in between is not missed. The place need not exist. */
  note(place: string): void {
    const known = this.sightings.get(place);
    if (known && known.gist?.read !== kindOf) return;
    const stats = statOf(place);
    if (!stats?.isDirectory()) {
      this.sightings.set(place, { stamp: stampOf(stats) });
      return;
    }
    const names = namesIn(place);
    this.sightings.set(place, { stamp: stampOf(stats), gist: { was: names.join('/'), read: listingOf } });
    for (const name of names) {
      const extension = path.extname(name);
      if (extension) this.extensions.add(extension.slice(1));
      else if (name === '.gitignore') this.note(path.join(place, name));
      else if (name === '.git') this.note(path.join(place, name, 'info/exclude'));
      else this.notePossibleScript(path.join(place, name));
    }
  }

  has(place: string): boolean {
    return this.sightings.has(place);
  }

  /** The places that have changed since they were noted, or since the last call. */
  changes(): string[] {
    const changed: string[] = [];
    for (const [place, sighting] of this.sightings) {
      const stamp = stampOf(statOf(place));
      if (stamp === sighting.stamp) continue;
      sighting.stamp = stamp;
      const { gist } = sighting;
      if (!gist || gist.read(place) !== gist.was) changed.push(place);
    }
    return changed;
  }

  /** A file without an extension joins the project when it gains a shebang. */
  private notePossibleScript(file: string): void {
    const stats = this.sightings.has(file) ? undefined : statOf(file);
    if (stats?.isFile()) this.sightings.set(file, { stamp: stampOf(stats), gist: { was: 'other', read: kindOf } });
  }
}
