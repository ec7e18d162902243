/** A package is one table for the whole program, so what any file imports into it is there for all the others. */
import { at, firstOf, own } from '../collections.js';
import type { Doubt, Evidence, File } from '../code.js';
import type { Load } from '../facts.js';
import { contains } from '../file/shapes.js';
import { query, queryByName } from '../queries.js';
import type { Files } from './files.js';
import { namesImportedBy } from './imports.js';
import { moduleOf } from './loads.js';
import type { Programs } from './programs.js';
import { doubtIn, type Trust } from './trust.js';

interface Importing {
  file: File;
  load: Load;
  /** For one whose names are not known: it can only bring in subs. */
  isOfSubs?: boolean;
}

const UNLISTED = '?';

const definesImport = ({ facts }: File): boolean => facts.routines.some(({ name }) => name === 'import');

export class SharedImports {
  private readonly byName;
  private readonly exporters;

  constructor(
    files: Files,
    private readonly programs: Programs,
    private readonly trust: Trust,
  ) {
    this.byName = files.index<Importing>((file, add) => {
      for (const load of file.facts.loads) {
        if (load.imports === undefined || load.target === 'vars.pm') continue;
        const modules = programs.resolve(file, load.target);
        if (modules.length === 0) {
          for (const name of (load.target && namesImportedBy(load)) || [UNLISTED]) add(name, { file, load });
        } else if (load.imports === 'default' || load.imports.some((word) => word.startsWith(':'))) {
          if (modules.some(({ facts }) => facts.hasComputedExports)) add(UNLISTED, { file, load });
          else if (modules.some(definesImport)) add(UNLISTED, { file, load, isOfSubs: true });
        }
      }
    });
    this.exporters = files.index<File>((file, add) =>
      Object.keys(file.facts.exports).forEach((name) => add(name, file)),
    );
  }

  /** An import from outside the project that is known to bring the name, which has a sigil unless it is a sub's. */
  importOf(file: File, owner: string, name: string): Evidence | undefined {
    const found = this.byName(name).find((each) => this.reaches(each, file, owner));
    const what = `${name} is imported from ${moduleOf(found?.load.target ?? '')}`;
    return found && { file: found.file, start: found.load.start ?? 0, what };
  }

  /** A module of the project that exports a sub of that name, to some file that can run with this one. */
  exporterOf(file: File, name: string): File | undefined {
    return this.exporters(name).find(
      (module) =>
        module !== file && own(module.facts.exports, name) !== undefined && this.programs.together(file, module),
    );
  }

  /** The first import into the package whose names are not known, and that the user has not vouched for. */
  doubtAbout(file: File, owner: string, of: 'sub' | 'variable', before = Infinity): Doubt | undefined {
    const counts = ({ file: importer, load, isOfSubs }: Importing): boolean =>
      // A sub has to be there by the time that perl reads its name.
      of === 'variable' ? !isOfSubs : importer !== file || (!load.atRunTime && (load.start ?? 0) < before);
    return firstOf(this.unlistedIn(file)(owner), (each) => (counts(each) ? this.doubtAt(each) : undefined));
  }

  private readonly unlistedIn = query((file: File) =>
    queryByName((owner: string): Importing[] =>
      this.byName(UNLISTED)
        .filter((each) => this.reaches(each, file, owner))
        .sort((left, right) => Number(right.file === file) - Number(left.file === file)),
    ),
  );

  private reaches({ file: importer, load }: Importing, file: File, owner: string): boolean {
    const { programs } = this;
    const owners = programs.loadingPackages.packagesOf(file, owner);
    return (
      load.package !== undefined &&
      programs.loadingPackages.packagesOf(importer, load.package).some((other) => owners.includes(other)) &&
      programs.areLoadedTogether(file, importer)
    );
  }

  private doubtAt({ file, load: { target, start = 0 } }: Importing): Doubt | undefined {
    const code = 'unknown-import';
    if (target) {
      const trust = `${moduleOf(target)}::*`;
      const text = `what ${moduleOf(target)} exports is not known`;
      return this.trust.has(trust) ? undefined : { file, start, code, text, trust };
    }
    const sub = file.routines.findLast(({ facts }) => contains(facts, { start })) ?? at(file.routines, 0);
    return this.trust.covers(file, start) ? undefined : doubtIn(sub, start, code, 'it is not known what this imports');
  }
}
