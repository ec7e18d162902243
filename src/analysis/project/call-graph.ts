/** Links every call to the subs that it may reach. */
import { append, at, groupBy, lazy, memoize, own } from '../collections.js';
import type { CallFacts } from '../facts.js';
import { isAnyName, matchesName } from '../file/computed-names.js';
import { shortName } from '../file/shapes.js';
import { calledSubs, type Callee, type File, type Group, type Site, type Sub } from './model.js';
import type { Programs } from './programs.js';

const NOTHING: Callee = { groups: [], external: false };

export const qualifiedName = ({ facts }: Sub): string => `${facts.package}::${facts.name ?? ''}`;

export class CallGraph {
  readonly subs: Sub[];
  readonly sites: Site[] = [];
  /** Everything that a call through a code reference may reach. */
  readonly escaping: Group = { subs: [], sites: [] };
  /** Subs that are made into a reference, each with a place where that happens. */
  readonly referenced = new Map<Sub, Site>();
  readonly named: Map<string, Sub[]>;
  readonly packages: Set<string>;
  readonly constants: Set<string>;
  private readonly qualified: Map<string, Sub[]>;
  /** Sites that assign a sub to a glob, by the glob's short name. */
  private readonly installers: Map<string, Site[]>;
  private readonly installed = new Map<string, Group>();
  private readonly callees = new Map<string, Callee>();

  constructor(
    private readonly files: readonly File[],
    private readonly programs: Programs,
  ) {
    this.subs = files.flatMap((file) => file.units);
    const namedSubs = this.subs.filter(({ facts }) => facts.kind === 'named');
    this.named = groupBy(namedSubs, ({ facts }) => facts.name ?? '');
    this.qualified = groupBy(namedSubs, qualifiedName);
    this.packages = new Set([
      ...namedSubs.map(({ facts }) => facts.package),
      ...files.flatMap(({ facts }) => facts.packages),
    ]);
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
    return (this.qualified.get(qualifiedName(sub)) ?? []).filter((other) => this.mayReplace(sub.file, other));
  }

  private addSites(file: File): void {
    for (const facts of file.facts.calls) {
      const site: Site = { sub: at(file.units, facts.unit), facts, step: facts.step, callee: NOTHING };
      file.calls.push(site);
      site.sub.calls.push(site);
      this.sites.push(site);
    }
    for (const sub of file.units) sub.calls.sort((left, right) => left.step - right.step);
  }

  private calleeOf(file: File, call: CallFacts): Callee {
    const { kind, name = '' } = call;
    switch (kind) {
      case 'function':
      case 'reference':
        return this.cached(`${file.index} ${call.package} ${name}`, () => this.functionNamed(file, call.package, name));
      case 'method':
        return this.cached(`${this.audienceOf(file)}>${name}`, () => this.methodNamed(file, name));
      case 'closure':
        return { groups: [this.group([at(file.units, call.target ?? 0)])], external: false };
      case 'computed-method':
      case 'code':
      case 'eval':
      case 'opaque': {
        const byName = kind === 'code' ? this.inPackage(call.package) : this.special('methods');
        const groups = call.anyName && kind !== 'eval' ? [this.escaping, byName] : [this.escaping];
        return { groups: groups.flatMap((group) => this.seenFrom(file, group)), external: true };
      }
      case 'format':
        return { groups: [this.special('formats')], external: false };
      case 'load': {
        const loaded = this.programs.resolve(file, call.name).map((other) => at(other.units, 0));
        return { groups: [call.name === undefined ? this.special('libraries') : this.group(loaded)], external: false };
      }
    }
  }

  private functionNamed(file: File, currentPackage: string, written: string): Callee {
    const name = shortName(written);
    const owner =
      name === written ? currentPackage : written.slice(0, -name.length - 2).replace(/^(main)?::/, '') || 'main';
    const installed = [this.installed.get(name) ?? []].flat();
    const defined = (this.qualified.get(`${owner}::${name}`) ?? []).filter((sub) =>
      this.programs.together(file, sub.file),
    );
    const exact = defined.some((sub) => sub.file === file)
      ? defined.filter((sub) => this.mayReplace(file, sub))
      : defined;
    const source = name === written ? own(file.facts.imports, name) : undefined;
    if (exact.length > 0) {
      const [first] = exact as [Sub];
      const isSure = first.file === file || this.programs.isLibrary(file) || this.programs.mayLoad(file, first.file);
      const only = exact.length === 1 && installed.length === 0 && isSure && !source ? first : undefined;
      return { groups: [this.group(exact, name), ...installed], external: !isSure || source !== undefined, only };
    }
    if (this.constants.has(`${owner}::${name}`)) return NOTHING;
    const home = source ?? (name === written ? undefined : owner);
    const isForeign = home !== undefined && !this.packages.has(home) && !this.holdsModule(file, home);
    if (isForeign && home !== 'main') return { groups: installed, external: true };

    // It is imported or made at run time, so any sub of this name may be behind it.
    const namesakes = (this.named.get(name) ?? []).filter(
      (sub) => sub.file === file || this.programs.isLibrary(sub.file) || this.programs.mayLoad(file, sub.file),
    );
    const imported = namesakes.filter(({ facts }) => facts.package === source);
    const isExported = namesakes.some(
      ({ file: { facts } }) => (own(facts.exports, name) ?? own(facts.quotedNames, name)) !== undefined,
    );
    const [only, ...rivals] = namesakes.filter(({ file: home, facts }) => {
      const isDefault = own(home.facts.exports, name);
      if (isDefault === undefined || name !== written) return false;
      return source ? source === facts.package : isDefault && file.facts.defaultImports.includes(facts.package);
    });
    if (only && rivals.length === 0 && installed.length === 0)
      return { groups: [this.group([only], name)], external: false, only };
    const autoloads = (this.named.get('AUTOLOAD') ?? []).filter(({ facts }) => facts.package === (source ?? owner));
    const groups = [this.group(imported.length > 0 ? imported : namesakes, name), ...installed];
    if (autoloads.length > 0) groups.push(this.group(autoloads));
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
    return this.programs.resolve(file, `${module.replaceAll('::', '/')}.pm`).length > 0;
  }

  private methodNamed(file: File, name: string): Callee {
    const named = this.seenFrom(file, this.namesakes(name));
    const external = named.every(({ subs }) => subs.length === 0);
    const installed = [this.installed.get(name) ?? []].flat();
    const others = [this.autoloads(), ...installed, ...this.madeAtRunTime(external)];
    return { groups: [...named, ...others.flatMap((group) => this.seenFrom(file, group))], external };
  }

  /** All libraries see the same subs, but a script does not see those of other scripts. */
  private audienceOf(file: File): number {
    return this.programs.isLibrary(file) ? -1 : file.index;
  }

  private seenFrom(file: File, group: Group): Group[] {
    return this.programs.isLibrary(file) ? [group] : this.divided(group)(file);
  }

  private readonly divided = memoize((group: Group) => {
    const inScripts = group.subs.filter((sub) => !this.programs.isLibrary(sub.file));
    if (inScripts.length === 0) return (): Group[] => [group];
    const inLibraries = this.group(
      group.subs.filter((sub) => this.programs.isLibrary(sub.file)),
      group.name,
    );
    const byScript = groupBy(inScripts, (sub) => sub.file);
    return memoize((file: File): Group[] => [
      this.group(
        [...byScript].flatMap(([script, subs]) => (this.programs.together(file, script) ? subs : [])),
        group.name,
      ),
      inLibraries,
    ]);
  });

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
    const escaping = new Set([...this.referenced.keys(), ...this.reachedByName()]);
    this.fill(this.escaping, escaping);
    for (const [name, group] of this.installed) {
      const sites = (this.installers.get(name) ?? []).filter(({ facts }) => facts.kind !== 'code');
      const subs = sites.flatMap((site) => site.callee.groups[0]?.subs ?? calledSubs(site));
      this.fill(group, name !== '*' && this.installsAnything(name) ? escaping : new Set(subs));
    }
  }

  /** Subs that a string eval or a computed name can reach. */
  private reachedByName(): Set<Sub> {
    const reached = new Set<Sub>();
    const patterns = new Map<string, File['facts']['computedNames'][number]>();
    const words = new Set<string>();
    for (const { facts } of this.files) {
      for (const word of Object.keys(facts.hiddenWords)) words.add(word);
      for (const name of facts.computedNames) {
        if (name.of !== 'sub' && name.of !== 'method') continue;
        if (name.pieces.length === 1) words.add(at(name.pieces, 0));
        else if (!isAnyName(name.pieces)) patterns.set(name.pieces.join('\0'), name);
        else if (name.package !== undefined) this.inPackage(name.package).subs.forEach((sub) => reached.add(sub));
      }
    }
    const computed = [...patterns.values()];
    for (const [name, subs] of this.named) {
      if (words.has(name) || computed.some((pattern) => matchesName(pattern, name)))
        subs.forEach((sub) => reached.add(sub));
    }
    return reached;
  }

  private readonly namesakes = memoize((name: string): Group => this.group(this.named.get(name) ?? [], name));

  private readonly autoloads = lazy((): Group => this.group(this.named.get('AUTOLOAD') ?? []));

  private readonly subsByPackage = lazy((): Map<string, Sub[]> => {
    const byPackage = new Map<string, Sub[]>();
    for (const sub of this.subs) if (sub.facts.kind === 'named') append(byPackage, sub.facts.package, sub);
    return byPackage;
  });

  private readonly inPackage = memoize((name: string): Group => this.group(this.subsByPackage().get(name) ?? []));

  private readonly special = memoize((which: 'methods' | 'formats' | 'libraries'): Group =>
    this.group(
      this.subs.filter(({ facts, file }) => {
        if (which === 'formats') return facts.kind === 'format';
        if (which === 'libraries')
          return (
            facts.kind === 'file' &&
            (this.programs.isLibrary(file) || !(file.text.startsWith('#!') || file.path.endsWith('.t')))
          );
        return facts.kind === 'named' && (facts.package !== 'main' || file.facts.classes.includes('main'));
      }),
    ),
  );

  private cached(key: string, resolve: () => Callee): Callee {
    let callee = this.callees.get(key);
    if (!callee) this.callees.set(key, (callee = resolve()));
    return callee;
  }

  private group(subs: Iterable<Sub>, name?: string): Group {
    return this.fill({ name, subs: [], sites: [] }, subs);
  }

  private fill(group: Group, subs: Iterable<Sub>): Group {
    for (const sub of subs) {
      group.subs.push(sub);
      sub.groups.push(group);
    }
    return group;
  }
}
