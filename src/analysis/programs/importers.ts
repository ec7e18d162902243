/** Into which packages the exports of a module of the project can get. */
import type { File } from '../code.js';
import { query, sameItems } from '../queries.js';
import type { Files } from './files.js';
import type { Programs } from './programs.js';
import { memoizeWeakly } from '../collections.js';

const ANY_PACKAGE = '*';

const exportsByHand = ({ facts }: File): boolean =>
  facts.calls.some(({ name = '' }) => /(^|::)(export|export_to_level|into)$/.test(name));

/** It may hand on what it has imported, or import on behalf of its caller. */
const passesOn = memoizeWeakly((file: File): boolean => {
  const { exports, hasComputedExports, routines } = file.facts;
  const defined = new Set(routines.map(({ name }) => name));
  const exportsOthers = hasComputedExports ?? Object.keys(exports).some((name) => !defined.has(name));
  return exportsOthers || defined.has('import') || exportsByHand(file);
});

export class Importers {
  private readonly ofModule;
  private readonly ofUnknownModules;

  constructor(files: Files, programs: Programs) {
    const packagesFor = (file: File, owner: string | undefined): readonly string[] =>
      owner === undefined || passesOn(file) ? [ANY_PACKAGE] : programs.loadingPackages.packagesOf(file, owner);
    this.ofModule = files.index<string>((file, add) => {
      for (const { target, package: owner, imports } of file.facts.loads) {
        const owners = imports === undefined && !passesOn(file) ? [] : packagesFor(file, owner);
        for (const { path } of programs.resolve(file, target)) for (const name of owners) add(path, name);
      }
    });
    this.ofUnknownModules = files.list((file) =>
      file.facts.loads.flatMap(({ target, package: owner, imports }) =>
        target === null && imports !== undefined ? packagesFor(file, owner) : [],
      ),
    );
  }

  mayImport(module: File, packages: ReadonlySet<string>): boolean {
    return this.of(module).some((name) => name === ANY_PACKAGE || packages.has(name));
  }

  /** A module can also export to its own packages, or to any that it is told of. */
  private readonly of = query(
    (module: File): string[] => [
      ...new Set([
        ...(exportsByHand(module) ? [ANY_PACKAGE] : module.facts.packages),
        ...this.ofModule(module.path),
        ...this.ofUnknownModules(),
      ]),
    ],
    sameItems,
  );
}
