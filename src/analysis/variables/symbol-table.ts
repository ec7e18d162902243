/** Package variables and file-level lexicals, and the other names that they may have. */
import { isReachedByLibrary } from '../../perl/libraries/index.js';
import { at, firstOf, memoize, memoizeWeakly } from '../collections.js';
import type { Boundaries } from '../calls/outside-callers.js';
import type { Evidence, File } from '../code.js';
import type { Effects } from '../effects/effect.js';
import type { ComputedName } from '../facts.js';
import { shortName } from '../file/shapes.js';
import { fits, isAnyName } from '../file/templates.js';
import { moduleOf } from '../programs/loads.js';
import type { Circle } from '../programs/programs.js';
import type { SharedImports } from '../programs/shared-imports.js';
import { doubtIn } from '../programs/trust.js';
import { query, sameFields, sameItems, singleQuery } from '../queries.js';
import { Global } from './global.js';
import { partOf, VariableSymbol, type Layer, type Part } from './symbols.js';

const firstUse = ({ file, facts }: Part, what: string): Evidence => ({
  file,
  start: facts.usages[0]?.start ?? 0,
  what,
});

export class Globals {
  /** By sigil and short name. */
  private readonly namesakes;
  private readonly aliasMakers;

  constructor(
    private readonly effects: Effects,
    private readonly boundaries: Boundaries,
    private readonly imports: SharedImports,
  ) {
    const { files } = effects.graph;
    this.namesakes = files.index<{ file: File; id: number; name: string }>((file, add) => {
      for (const { kind, type, name, id } of file.facts.variables)
        if (kind === 'package') add(type + shortName(name), { file, id, name });
    });
    this.aliasMakers = files.list((file): { file: File; name: ComputedName }[] =>
      file.facts.computedNames.flatMap((name) => (name.makesAlias ? [{ file, name }] : [])),
    );
  }

  /** Undefined for a lexical that only its own routine uses. */
  get(file: File, id: number): Global | undefined {
    const part = partOf(file, id);
    return part && this.viewOf(part);
  }

  symbolOf(part: Part): VariableSymbol {
    const { kind, type, name } = part.facts;
    return kind === 'package' ? this.packageSymbol(type + name) : this.lexicalSymbol(part);
  }

  /** The variables of this sigil and short name in every package. */
  namesakesOf({ facts, name }: Global): VariableSymbol[] {
    return this.symbolsNamed(this.namesakes(facts.type + name)).map((qualified) =>
      this.packageSymbol(facts.type + qualified),
    );
  }

  private readonly symbolsNamed = memoizeWeakly((entries: readonly { name: string }[]) => [
    ...new Set(entries.map(({ name }) => name)),
  ]);

  private readonly lexicalSymbol = memoizeWeakly((part: Part) => {
    const parts = [part];
    return new VariableSymbol(() => parts, this.effects);
  });

  private readonly packageSymbol = memoize((key: string): VariableSymbol => {
    const name = key.slice(1);
    const parts = singleQuery(
      () =>
        this.namesakes(key.charAt(0) + shortName(name)).flatMap((each) =>
          each.name === name ? (partOf(each.file, each.id) ?? []) : [],
        ),
      sameItems<Part>,
    );
    return new VariableSymbol(parts, this.effects);
  });

  private readonly viewOf = query(
    (part: Part): Global => {
      const symbol = this.symbolOf(part);
      const layers = part.facts.kind === 'package' ? this.layersOf(symbol, part.file) : [symbol.parts()];
      return new Global(part, symbol, layers);
    },
    (before, after) => sameItems(before.layers, after.layers),
  );

  private layersOf(symbol: VariableSymbol, file: File): Layer[] {
    return this.effects.programs
      .companionsOf(file)
      .map(symbol.layerIn)
      .filter(({ length }) => length > 0);
  }

  /** A place that gives the variable another name, or that lets code which was not analysed do so. */
  readonly hiddenUseOf = query(
    (global: Global): Evidence | undefined =>
      this.exportOf(global) ?? this.renamingOf(global) ?? this.useByLibrary(global) ?? this.importOf(global),
    sameFields,
  );

  /** A string that holds the variable's name with its sigil, which is how variables are exported. */
  readonly exportOf = query(({ file, facts, name, label }: Global): Evidence | undefined => {
    const mention = (sigil: string): Evidence | undefined => {
      const found = this.boundaries.mention('sharedNames', sigil + name, file);
      return found && { ...found, what: `${label} is exported or imported by name` };
    };
    return facts.kind === 'package' && facts.type !== '*' ? (mention(facts.type) ?? mention('*')) : undefined;
  }, sameFields);

  /** Any other way for it to get a second name. */
  readonly renamingOf = query((global: Global): Evidence | undefined => {
    const { file, facts, name, label } = global;
    const inText = firstOf(global.layers, this.unparsedUseIn);
    if (inText || facts.kind === 'lexical' || facts.type === '*') return inText;
    const glob = this.layersOf(this.packageSymbol(`*${facts.name}`), file)
      .flat()
      .find((part) => !part.facts.usages.every(({ setsOnlyCode }) => setsOnlyCode));
    if (glob) return firstUse(glob, `*${name} gives ${label} another name`);
    return this.useAcrossPackages(global) ?? this.computedAliasOf(global);
  }, sameFields);

  private readonly unparsedUseIn = query((layer: Layer): Evidence | undefined =>
    firstOf(layer, ({ file, facts, label }) => {
      const usage = facts.usages.find(
        ({ hidden, access, start }) => hidden && access === 'escape' && !this.effects.trust.covers(file, start),
      );
      if (!usage) return undefined;
      const doubt = doubtIn(
        at(file.routines, usage.routine),
        usage.start,
        'string-eval',
        'it is not known what this code does with the variables that it mentions',
      );
      return { file, start: usage.start, what: `a string eval or unparsed code mentions ${label}`, doubt };
    }),
  );

  importOf({ file, label, package: owner }: Global): Evidence | undefined {
    return owner === undefined ? undefined : this.imports.importOf(file, owner, label);
  }

  /** A module that looks it up by name. */
  useByLibrary({ file, label, facts }: Global): Evidence | undefined {
    if (facts.kind === 'lexical' || facts.type === '*') return undefined;
    const module = this.librariesIn(this.effects.programs.loadedBy(file)).find((each) =>
      isReachedByLibrary(each, label),
    );
    return module === undefined
      ? undefined
      : { file, start: facts.usages[0]?.start ?? 0, what: `${module} shares ${label}, which is used` };
  }

  private readonly librariesIn = query((circle: Circle): string[] => {
    const { programs } = this.effects;
    return [
      ...new Set(
        programs
          .filesIn(circle)
          .flatMap(programs.outsideModules)
          .map(({ target }) => moduleOf(target ?? '')),
      ),
    ];
  }, sameItems);

  /** A use that looks like one of another package's variable, because one of the two files has no `package` line. */
  private useAcrossPackages(global: Global): Evidence | undefined {
    const { programs, graph } = this.effects;
    const { loadingPackages } = programs;
    const mayBeLoadedInto = (file: File, owner: string): boolean =>
      loadingPackages.packagesOf(file, 'main').includes(owner) ||
      (loadingPackages.mayBeInAnyPackage(file) &&
        !graph.packages.has(owner) &&
        !graph.packages.isLoadedFromOutside(owner));
    const ownerOf = (name: string): string => name.slice(0, -global.name.length - 2);
    const isMain = global.package === 'main';
    const part = firstOf(this.namesakesOf(global), (symbol) => {
      const owner = ownerOf(symbol.parts()[0]?.facts.name ?? '');
      if (symbol === global.symbol || (isMain ? !mayBeLoadedInto(global.file, owner) : owner !== 'main'))
        return undefined;
      return symbol
        .parts()
        .find(
          ({ file }) => programs.together(global.file, file) && (isMain || mayBeLoadedInto(file, global.package ?? '')),
        );
    });
    return (
      part &&
      firstUse(part, `a file without a package line takes the package that loads it, and so may share ${global.label}`)
    );
  }

  /** A glob with a computed name, or a computed export list, that may make it one with another variable. */
  private computedAliasOf(global: Global): Evidence | undefined {
    const { programs, trust } = this.effects;
    const owners = programs.loadingPackages.packagesOf(global.file, global.package ?? '');
    // A name that could be anything is taken to be in the module itself, or in a package that loads it.
    const isLoaded = (other: File): boolean =>
      [other, ...programs.loadersOf(other)].some(
        (file) =>
          file.facts.packages.includes(global.package ?? '') &&
          global.symbol.partIn(file) &&
          programs.together(global.file, file),
      );
    const found = this.aliasMakers().find(({ file, name }) => {
      if ((name.type !== '*' && name.type !== global.facts.type) || !fits(name.pieces, global.name)) return false;
      if ((name.package !== undefined && !owners.includes(name.package)) || !programs.together(global.file, file))
        return false;
      return (
        name.pieces.length === 1 ||
        (!trust.covers(file, name.start) &&
          (!isAnyName(name.pieces) || name.package === global.package || isLoaded(file)))
      );
    });
    if (!found) return undefined;
    const {
      file,
      name: { start, routine = 0, pieces },
    } = found;
    const doubt =
      pieces.length === 1
        ? undefined
        : doubtIn(
            at(file.routines, routine),
            start,
            'computed-name',
            'it is not known which variables this gives another name',
          );
    return { file, start, what: `a name made at run time may export or import ${global.label}`, doubt };
  }
}
