/** A file without a `package` line is compiled in the package of the code that loads it, although it reads like `main`. */
import type { File } from '../code.js';
import { query, sameItems, singleQuery } from '../queries.js';
import type { Files } from './files.js';
import { RANKS, type Loads } from './loads.js';

export class LoadingPackages {
  constructor(
    private readonly files: Files,
    private readonly loads: Loads,
  ) {}

  /** Whether the project is seen to load the file into a package other than `main`. */
  readonly isGuest = query((file: File): boolean => this.all().byFile.has(file));

  /** The packages that a name of this package may really be in, starting with the one given. */
  packagesOf(file: File, name: string): readonly string[] {
    return name === 'main' && file.facts.inheritsPackage ? this.standingForMain(file) : [name];
  }

  /** Whether the file may be loaded into a package whose name is made at run time. */
  readonly mayBeInAnyPackage = query(
    (file: File): boolean =>
      file.facts.inheritsPackage && this.loads.rankOf(file) <= RANKS.library && this.all().isAnyPossible,
  );

  private readonly standingForMain = query((file: File): string[] => {
    const { byFile, ofUnknownFiles } = this.all();
    const unnamed = this.loads.isLibrary(file)
      ? [...ofUnknownFiles].filter(([, rank]) => rank >= this.loads.rankOf(file))
      : [];
    return [...new Set(['main', ...[...(byFile.get(file) ?? [])].sort(), ...unnamed.map(([name]) => name).sort()])];
  }, sameItems);

  private readonly all = singleQuery(() => {
    const byFile = new Map<File, Set<string>>();
    const ofUnknownFiles = new Map<string, number>();
    let isAnyPossible = false;
    // A file hands its own loading packages on to what it loads, so it is looked at again whenever it gains one.
    const pending = new Set(this.files.all());
    for (const file of pending) {
      pending.delete(file);
      for (const { target, anyOf, package: written, atRunTime, call } of file.facts.loads) {
        const isEvaluated = call !== undefined && file.facts.calls[call]?.kind !== 'load';
        isAnyPossible ||= isEvaluated || (written === undefined && atRunTime);
        for (const name of written === 'main' ? [...(byFile.get(file) ?? [])] : written ? [written] : []) {
          if (anyOf && !isEvaluated) ofUnknownFiles.set(name, Math.max(RANKS[anyOf], ofUnknownFiles.get(name) ?? 0));
          for (const guest of this.loads.resolve(file, target)) {
            if (!guest.facts.inheritsPackage || byFile.get(guest)?.has(name)) continue;
            byFile.set(guest, (byFile.get(guest) ?? new Set<string>()).add(name));
            pending.add(guest);
          }
        }
      }
    }
    return { byFile, ofUnknownFiles, isAnyPossible };
  });
}
