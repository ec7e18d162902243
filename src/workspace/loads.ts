import fs from 'node:fs';
import path from 'node:path';
import { memoize } from '../analysis/collections.js';
import { toReadable } from './encoding.js';
import { attempt } from './errors.js';
import { ancestry, contains, realPath, statOf } from './paths.js';
import type { Scope } from './scope.js';
import { startsLikePerl } from './sniff.js';
import type { Source, SourceSet } from './source.js';

/** Finds and reads the files that `use`, `require` and `do` name. */
export class LoadResolver {
  private readonly listings = new Map<string, Set<string>>();
  private readonly nearbyFolders = new Map<string, string[]>();

  constructor(
    private readonly set: SourceSet,
    private readonly scope: Scope,
    private readonly include: readonly string[],
  ) {}

  /** The files that a load may mean, apart from those that were read before. */
  read(loader: Source, target: string): Source[] {
    const name = toReadable(target);
    // `@INC` or a computed folder can lead anywhere in the project.
    const namesakes = this.set.others.get(path.basename(name)) ?? [];
    return [this.readNearby(loader, name), ...namesakes.map((real) => this.set.read(real, 'context'))].flatMap(
      (source) => source ?? [],
    );
  }

  /** What a load with a computed path may mean: files that look like Perl, and whose extension the code mentions. */
  readPlugins(): Source[] {
    const isMentioned = memoize((extension: string): boolean => {
      const mention = new RegExp(`[./]${extension}\\b`);
      return this.set.sources.some(({ text }) => mention.test(text));
    });
    const mayBeLoaded = (real: string): boolean => {
      const extension = /\.(\w+)$/.exec(real)?.[1];
      return extension !== undefined && !this.set.has(real) && isMentioned(extension) && startsLikePerl(real);
    };
    return [...this.set.others.values()]
      .flat()
      .filter(mayBeLoaded)
      .flatMap((real) => this.set.read(real, 'context') ?? []);
  }

  private readNearby(loader: Source, name: string): Source | undefined {
    // A leading slash is most often the tail of a computed path, such as "$Bin/util.pl".
    const relative = path.normalize(name.replace(/^\/+/, ''));
    const ownFolder = path.dirname(loader.real);
    const isLibrary = loader.role === 'library';
    const nearby = isLibrary ? undefined : this.find(this.foldersNear(ownFolder), relative);
    const found = nearby ?? this.find(isLibrary ? [...this.include, ownFolder] : this.include, relative);
    if (found === undefined || this.set.has(found)) return undefined;
    const isOwn = nearby !== undefined && !this.include.some((folder) => contains(folder, found));
    return this.set.read(realPath(found), isOwn ? 'context' : 'library');
  }

  private find(folders: readonly string[], relative: string): string | undefined {
    const [first = ''] = relative.split(path.sep, 1);
    for (const folder of folders) {
      if (first !== '..' && !this.listing(folder).has(first)) continue;
      const file = path.join(folder, relative);
      this.set.live?.willRead(file);
      if (this.set.has(file) || statOf(file)?.isFile()) return file;
    }
    return undefined;
  }

  private listing(folder: string): Set<string> {
    this.set.live?.willRead(folder);
    let names = this.listings.get(folder);
    if (!names) this.listings.set(folder, (names = new Set(attempt(() => fs.readdirSync(folder)))));
    return names;
  }

  private foldersNear(folder: string): string[] {
    let folders = this.nearbyFolders.get(folder);
    if (!folders) {
      const above = ancestry(folder);
      const own = above.filter((place) => place === folder || contains(this.scope.root, place));
      const bases = [...own, this.scope.cwd].flatMap((base) => [base, path.join(base, 'lib')]);
      const enclosingLib = above.filter((place) => path.basename(place) === 'lib').slice(0, 1);
      folders = [...new Set([...bases, ...enclosingLib, path.join(path.dirname(folder), 'lib')])];
      this.nearbyFolders.set(folder, folders);
    }
    return folders;
  }
}
