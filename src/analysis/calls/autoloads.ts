/** The subs that answer for a name which has no sub of its own. */
import { at, own } from '../collections.js';
import type { File, Sub } from '../code.js';
import { shortName } from '../file/shapes.js';
import { splitName } from '../file/templates.js';
import type { Files } from '../programs/files.js';
import { sameItems, singleQuery } from '../queries.js';
import type { SubGroups } from './sub-groups.js';

/** A sub that is assigned to `*AUTOLOAD`. Without a package, that may be in any. */
interface Installed {
  sub: Sub;
  package?: string;
}

export class Autoloads {
  private readonly installed;
  private readonly stubs;

  constructor(
    files: Files,
    private readonly groups: SubGroups,
  ) {
    this.installed = files.list((file) => this.installedIn(file));
    this.stubs = files.index<File>((file, add) => stubsIn(file).forEach((name) => add(name, file)));
  }

  readonly all = singleQuery(
    (): Sub[] => [...new Set([...this.groups.named('AUTOLOAD'), ...this.installed().map(({ sub }) => sub)])],
    sameItems,
  );

  /** Those that may be in one of the packages, which an exported one is. */
  in(owners: readonly string[]): Sub[] {
    const defined = this.groups
      .named('AUTOLOAD')
      .filter((sub) => this.groups.isIn(sub, owners) || own(sub.file.facts.exports, 'AUTOLOAD') !== undefined);
    const installed = this.installed().filter((each) => each.package === undefined || owners.includes(each.package));
    return [...new Set([...defined, ...installed.map(({ sub }) => sub)])];
  }

  /** A sub that is declared and never defined hides an inherited one, and sends the call to `AUTOLOAD`. */
  hasStub(name: string): boolean {
    return this.stubs(name).length > 0;
  }

  private installedIn({ facts, routines }: File): Installed[] {
    return facts.calls.flatMap(({ installedAs = [], kind, target, name = '', package: current }) =>
      installedAs.flatMap((template) => {
        const { pieces, package: owner } = splitName(template, current);
        if (pieces.length > 1 || pieces[0] !== 'AUTOLOAD') return [];
        const subs = kind === 'closure' ? [at(routines, target ?? 0)] : this.groups.named(shortName(name));
        return subs.map((sub) => ({ sub, package: owner }));
      }),
    );
  }
}

function stubsIn({ facts: { forwardDeclarations, loads, routines } }: File): string[] {
  const declared = [
    ...forwardDeclarations.map(({ name }) => name),
    ...loads.flatMap(({ target, imports }) => (target === 'subs.pm' && Array.isArray(imports) ? imports : [])),
  ];
  // In a file of several classes, the sub of that name may be another's.
  const owners = new Set(routines.flatMap(({ kind, package: owner }) => (kind === 'named' ? owner : [])));
  const defined = new Set(owners.size === 1 ? routines.map(({ name }) => name) : []);
  return declared.filter((name) => !defined.has(name));
}
