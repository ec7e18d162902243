/** A file without a `package` line is compiled in the package of the code that loads it, although it reads like `main`. */
import { append, memoize } from '../collections.js';
import type { File } from '../code.js';
import type { Programs } from './programs.js';

export class LoadingPackages {
  private readonly byName = new Map<File, Set<string>>();
  /** The packages in which a file loads one whose name is not known. */
  private readonly open = new Map<File, string[]>();

  constructor(
    files: readonly File[],
    private readonly programs: Programs,
  ) {
    // A guest hands its own hosts on to what it loads, so it is looked at again whenever it gains one.
    const pending = new Set(files);
    for (const file of pending) {
      pending.delete(file);
      for (const { target, anyOf, package: written } of file.facts.loads) {
        const hosts = written === 'main' ? [...(this.byName.get(file) ?? [])] : written ? [written] : [];
        for (const host of hosts) {
          if (anyOf) append(this.open, file, host);
          for (const guest of programs.resolve(file, target)) if (this.lodge(guest, host)) pending.add(guest);
        }
      }
    }
  }

  private lodge(guest: File, host: string): boolean {
    if (!guest.facts.inheritsPackage) return false;
    const hosts = this.byName.get(guest) ?? new Set();
    const isNew = !hosts.has(host);
    this.byName.set(guest, hosts.add(host));
    return isNew;
  }

  /** Whether the project is seen to load the file into a package other than `main`. */
  isGuest(file: File): boolean {
    return this.byName.has(file);
  }

  /** The packages that a name of this package may really be in, starting with the one given. */
  packagesOf(file: File, name: string): string[] {
    return name === 'main' && file.facts.inheritsPackage ? this.standingForMain(file) : [name];
  }

  private readonly standingForMain = memoize((file: File): string[] => {
    const unnamed = this.programs.isLibrary(file)
      ? [...this.open].flatMap(([loader, hosts]) => (this.programs.mayLoad(loader, file) ? hosts : []))
      : [];
    return [...new Set(['main', ...(this.byName.get(file) ?? []), ...unnamed])];
  });
}
