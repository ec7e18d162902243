/** Links every call to the subs that it may reach. */
import { at, groupBy, memoize, own } from '../collections.js';
import type { CallFacts } from '../facts.js';
import { fileOfModule, shortName } from '../file/shapes.js';
import type { Callee, File, Group, Site, Sub } from '../code.js';
import { Packages } from '../programs/packages.js';
import type { Programs } from '../programs/programs.js';
import { fill, groupOf, qualifiedName, SubGroups } from './sub-groups.js';

const NOTHING: Callee = { groups: [], external: false };

export class CallGraph {
  readonly subs: Sub[];
  readonly sites: Site[] = [];
  /** Everything that a call through a code reference may reach. */
  readonly escaping: Group = { subs: [], sites: [] };
  /** Subs that are made into a reference, each with a place where that happens. */
  readonly referenced = new Map<Sub, Site>();
  readonly named: Map<string, Sub[]>;
  readonly packages: Packages;
  readonly constants: Set<string>;
  private readonly groups: SubGroups;
  /** Sites that assign a sub to a glob, by the glob's short name. */
  private readonly installers: Map<string, Site[]>;
  private readonly installed = new Map<string, Group>();
  private readonly callees = new Map<string, Callee>();

  constructor(
    files: readonly File[],
    private readonly programs: Programs,
  ) {
    this.groups = new SubGroups(files, programs);
    ({ subs: this.subs, named: this.named } = this.groups);
    this.packages = new Packages(files, programs, this.groups.byPackage.keys());
    this.constants = new Set(files.flatMap((file) => file.facts.constants));
    for (const file of files) this.addSites(file);
    const installing = this.sites.filter(({ facts }) => facts.installedAs !== undefined);
    this.installers = groupBy(installing, ({ facts }) => shortName(facts.installedAs ?? ''));
    for (const name of this.installers.keys()) this.installed.set(name, { subs: [], sites: [] });
    // Which subs escape follows from the references, and decides where calls through code references lead.
    const makesReference = ({ facts }: Site): boolean => facts.kind === 'reference' || facts.kind === 'closure';
    for (const site of this.sites) if (makesReference(site)) this.link(site);
    this.findEscapes();
    for (const site of this.sites) if (!makesReference(site)) this.link(site);
  }

  private link(site: Site): void {
    site.callee = this.calleeOf(site.sub.file, site.facts);
    for (const group of site.callee.groups) group.sites.push(site);
  }

  definitionsOf(sub: Sub): Sub[] {
    return (this.groups.qualified.get(qualifiedName(sub)) ?? []).filter((other) => this.mayReplace(sub.file, other));
  }

  private addSites(file: File): void {
    for (const facts of file.facts.calls) {
      const site: Site = { sub: at(file.routines, facts.routine), facts, step: facts.step, callee: NOTHING };
      file.calls.push(site);
      site.sub.calls.push(site);
      this.sites.push(site);
    }
    for (const sub of file.routines) sub.calls.sort((left, right) => left.step - right.step);
  }

  private calleeOf(file: File, call: CallFacts): Callee {
    const { kind, name = '' } = call;
    switch (kind) {
      case 'function':
      case 'reference':
        return this.cached(`${file.index} ${call.package} ${name}`, () => this.functionNamed(file, call.package, name));
      case 'method':
        return this.cached(`${this.programs.isLibrary(file) ? '' : file.index}>${name}`, () =>
          this.methodNamed(file, name),
        );
      case 'closure':
        return { groups: [groupOf([at(file.routines, call.target ?? 0)])], external: false };
      case 'computed-method':
      case 'code':
      case 'eval':
      case 'opaque': {
        const byName = (): Group[] =>
          call.anyName === 'sub'
            ? this.programs.loadingPackages.packagesOf(file, call.package).map(this.groups.inPackage)
            : [this.groups.methods()];
        const groups = call.anyName ? [this.escaping, ...byName()] : [this.escaping];
        return { groups: groups.flatMap((group) => this.groups.seenFrom(file, group)), external: true };
      }
      case 'format':
        return { groups: [this.groups.formats()], external: false };
      case 'load': {
        const groups =
          call.name === undefined
            ? [this.groups.loadable()]
            : this.programs.resolve(file, call.name).map(this.groups.runOnLoad);
        return { groups, external: false };
      }
    }
  }

  private functionNamed(file: File, currentPackage: string, written: string): Callee {
    const name = shortName(written);
    const owner =
      name === written ? currentPackage : written.slice(0, -name.length - 2).replace(/^(main)?::/, '') || 'main';
    const installed = [this.installed.get(name) ?? []].flat();
    const owners = name === written ? this.programs.loadingPackages.packagesOf(file, owner) : [owner];
    const defined = [...new Set(owners.flatMap((each) => this.groups.qualified.get(`${each}::${name}`) ?? []))].filter(
      (sub) => this.programs.together(file, sub.file),
    );
    const exact = defined.some((sub) => sub.file === file)
      ? defined.filter((sub) => this.mayReplace(file, sub))
      : defined;
    const source = name === written ? own(file.facts.imports, name) : undefined;
    if (exact.length > 0) {
      const [first] = exact as [Sub];
      const isLoaded = first.file === file || this.programs.isLibrary(file) || this.programs.mayLoad(file, first.file);
      const isSure = isLoaded && first.facts.package === owner;
      const only = exact.length === 1 && installed.length === 0 && isSure && !source ? first : undefined;
      return { groups: [groupOf(exact, name), ...installed], external: !isSure || source !== undefined, only };
    }
    if (this.constants.has(`${owner}::${name}`)) return NOTHING;
    const home = source ?? (name === written ? undefined : owner);
    const isForeign = home !== undefined && !this.packages.has(home) && !this.holdsModule(file, home);
    if (isForeign && home !== 'main') return { groups: installed, external: true };

    return this.importedFunction(file, name, owner, name === written);
  }

  /** A function that is imported or made at run time, so that any sub of its name may be behind it. */
  private importedFunction(file: File, name: string, owner: string, isUnqualified: boolean): Callee {
    const source = isUnqualified ? own(file.facts.imports, name) : undefined;
    const installed = [this.installed.get(name) ?? []].flat();
    const autoloads = (this.named.get('AUTOLOAD') ?? []).filter(({ facts }) => facts.package === (source ?? owner));
    const namesakes = (this.named.get(name) ?? []).filter(
      (sub) =>
        sub.file === file ||
        this.programs.isLibrary(sub.file) ||
        this.programs.mayLoad(file, sub.file) ||
        (autoloads.length > 0 && this.programs.together(file, sub.file)),
    );
    const imported = namesakes.filter(({ facts }) => facts.package === source);
    const isExported = namesakes.some(
      ({ file: { facts } }) => (own(facts.exports, name) ?? own(facts.quotedNames, name)) !== undefined,
    );
    const { defaultImports } = file.facts;
    const [only, ...rivals] = namesakes.filter(({ file: home, facts }) => {
      const isDefault = own(home.facts.exports, name);
      if (isDefault === undefined || !isUnqualified) return false;
      return source
        ? source === facts.package
        : (isDefault && defaultImports.includes(facts.package)) || defaultImports.includes(`:${facts.package}`);
    });
    if (only && rivals.length === 0 && installed.length === 0)
      return { groups: [groupOf([only], name)], external: false, only };
    const groups = [groupOf(imported.length > 0 ? imported : namesakes, name), ...installed];
    if (autoloads.length > 0) groups.push(groupOf(autoloads));
    if (!isExported) groups.push(...this.madeAtRunTime(namesakes.length === 0));
    return { groups, external: !isExported && installed.length === 0 };
  }

  /** Whether a definition elsewhere can take the place of one in `file`. */
  private mayReplace(file: File, other: Sub): boolean {
    if (other.file === file) return true;
    const { programs } = this;
    return (programs.isLibrary(file) || programs.isLibrary(other.file)) && programs.together(file, other.file);
  }

  private holdsModule(file: File, module: string): boolean {
    return this.programs.resolve(file, fileOfModule(module)).length > 0;
  }

  private methodNamed(file: File, name: string): Callee {
    const named = this.groups.seenFrom(file, this.groups.namesakes(name));
    const external = named.every(({ subs }) => subs.length === 0);
    const installed = [this.installed.get(name) ?? []].flat();
    const others = [this.groups.autoloads(), ...installed, ...this.madeAtRunTime(external)];
    return { groups: [...named, ...others.flatMap((group) => this.groups.seenFrom(file, group))], external };
  }

  /** Subs assigned to globs with computed names. `*{$name} = $code` can only explain a name that no sub has. */
  private madeAtRunTime(isUndefined: boolean): Group[] {
    const installed = this.installed.get('*');
    if (!installed) return [];
    return isUndefined && this.installsAnything('*') ? [installed, this.escaping] : [installed];
  }

  private readonly installsAnything = memoize((name: string): boolean =>
    (this.installers.get(name) ?? []).some(({ facts }) => facts.kind === 'code'),
  );

  private findEscapes(): void {
    for (const site of this.sites) {
      if (site.facts.kind !== 'closure' && site.facts.kind !== 'reference') continue;
      for (const sub of site.callee.groups[0]?.subs ?? [])
        if (!this.referenced.has(sub)) this.referenced.set(sub, site);
    }
    const escaping = new Set([...this.referenced.keys(), ...this.groups.reachedByName()]);
    fill(this.escaping, escaping);
    for (const [name, group] of this.installed) {
      const sites = (this.installers.get(name) ?? []).filter(({ facts }) => facts.kind !== 'code');
      const subs = sites.flatMap((site) => site.callee.groups[0]?.subs ?? []);
      fill(group, name !== '*' && this.installsAnything(name) ? escaping : new Set(subs));
    }
  }

  private cached(key: string, resolve: () => Callee): Callee {
    let callee = this.callees.get(key);
    if (!callee) this.callees.set(key, (callee = resolve()));
    return callee;
  }
}
