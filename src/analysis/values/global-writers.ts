/** Who writes a variable by name, and through which aliases it can be written otherwise. */
import { append, firstOf, lazy, memoize, memoizeWeakly } from '../collections.js';
import { nameOfCall, nameOfSub, type Evidence, type File, type Sub } from '../code.js';
import type { ArgumentWrites } from '../effects/argument-writes.js';
import type { Effect, Effects } from '../effects/effect.js';
import type { Access, Usage } from '../facts.js';
import { ANY_VARIABLE, type Lvalue } from '../store-keys.js';
import { isHarmless } from '../file/exposure.js';
import { doubtAt } from '../programs/trust.js';
import { query, singleQuery } from '../queries.js';
import type { Global } from '../variables/global.js';
import type { Globals } from '../variables/symbol-table.js';
import { partOf, type Layer, type Part, type VariableSymbol } from '../variables/symbols.js';

export interface Change extends Evidence {
  step: number;
}

export interface Aliasing {
  /** Other names for it. `any-argument` is an element of `@_` in a sub that writes to one. */
  aliases: { file: File; place: Lvalue }[];
  hasEscaped: boolean;
  /** A way for it to change that no code in the project shows. */
  unseen?: Evidence;
}

const MOST_ALIASES = 8;

/** What the file hands to calls, or to loops whose variables it may hand on. */
const passedIn = memoizeWeakly(({ facts: { calls, topics, variables } }: File): ReadonlySet<Lvalue> => {
  const holders = [
    ...calls.flatMap(({ args }) => args),
    ...Object.values(topics),
    ...variables.flatMap(({ usages }) => usages),
  ];
  return new Set(holders.flatMap(({ lvalues = [] }) => lvalues));
});

/** Whether Getopt may set it. */
export const isOption = (global: Global): boolean => global.package !== undefined && global.name.startsWith('opt_');

export class GlobalWriters {
  constructor(
    private readonly effects: Effects,
    private readonly writes: ArgumentWrites,
    private readonly globals: Globals,
  ) {}

  /** Changing the variable through its name. */
  readonly changing = memoizeWeakly((symbol: VariableSymbol): Effect =>
    this.effects.of({
      files: () => symbol.files(),
      seedsIn: (file) => {
        const part = symbol.partIn(file);
        return [...(part ? this.inPart(part).bySub : [])].map(([sub, changes]) => [
          sub,
          changes.find(({ doubt }) => !doubt) ?? (changes[0] as Change),
        ]);
      },
    }),
  );

  /** Getopt sets `$opt_name` while it parses, and at no other time. A call that is not known may be of Getopt. */
  readonly parsingOptions = lazy((): Effect =>
    this.effects.of({
      atCall: (site) => {
        const { name = '', start } = site.facts;
        const isParser = /getopt/i.test(name);
        if (!isParser && (!site.callee.isUnknown || this.effects.trust.coversCall(site))) return undefined;
        const doubt = isParser ? undefined : doubtAt(site);
        return { file: site.sub.file, start, what: `${nameOfCall(site)} may set the variables of Getopt`, doubt };
      },
    }),
  );

  /** Changing any variable that other code can have passed. A value that `local` has just brought in is none. */
  readonly changingAny = memoize((onlyPassed: boolean): Effect =>
    this.effects.of({
      seedsIn: (file) => [...this.allChangesIn(onlyPassed)(file)].map(([sub, changes]) => [sub, changes[0] as Change]),
    }),
  );

  readonly allChangesIn = memoize((onlyPassed: boolean) =>
    query((file: File): Map<Sub, Change[]> => {
      const all = new Map<Sub, Change[]>();
      for (const part of file.facts.variables.flatMap(({ id }) => partOf(file, id) ?? [])) {
        if (part.facts.type === '<' || (onlyPassed && !this.isPassed(part))) continue;
        for (const [sub, changes] of this.inPart(part).bySub) {
          const isOwn = part.facts.kind === 'lexical' && part.facts.declaredIn === sub.index;
          const steps = new Set(part.valueUsages(sub).map(({ step }) => step));
          for (const change of isOwn ? [] : changes) if (steps.has(change.step)) append(all, sub, change);
        }
      }
      return all;
    }),
  );

  /** Otherwise no argument can be an alias of it. A package variable may be passed under the same name anywhere. */
  private isPassed({ file, facts, label }: Part): boolean {
    return facts.kind === 'lexical' ? passedIn(file).has(facts.id) : this.passingFiles()(label).length > 0;
  }

  private readonly passingFiles = lazy(() =>
    this.effects.graph.files.index<File>((file, add) => {
      for (const id of passedIn(file)) {
        const part = typeof id === 'number' ? partOf(file, id) : undefined;
        if (part?.facts.kind === 'package') add(part.label, file);
      }
    }),
  );

  changesIn(symbol: VariableSymbol, sub: Sub): Change[] {
    const part = symbol.partIn(sub.file);
    return (part && this.inPart(part).bySub.get(sub)) ?? [];
  }

  readonly aliasingOf = query((global: Global): Aliasing => {
    const merged = merge(global.layers.map(this.inLayer));
    const byLibrary = isOption(global)
      ? undefined
      : (this.globals.useByLibrary(global) ?? this.globals.importOf(global));
    return { ...merged, unseen: merged.unseen ?? this.globals.renamingOf(global) ?? byLibrary };
  });

  private readonly inLayer = query((layer: Layer): Aliasing => merge(layer.map(this.inPart)));

  private readonly inPart = query((part: Part): Aliasing & { bySub: Map<Sub, Change[]> } => {
    const { file, facts, label } = part;
    const changesValue = (access: Access): boolean => {
      if (access === 'vivify')
        return facts.kind !== 'lexical' || !this.globals.get(file, facts.id)?.isAlwaysReference();
      // These set a scalar aside and put it back, and leave its value alone.
      return !isHarmless(access) && !((access === 'localize' || access === 'iterate') && facts.type === '$');
    };
    const bySub = new Map<Sub, Change[]>();
    const aliases = new Set<Lvalue>();
    let unseen: Evidence | undefined;
    let hasEscaped = false;
    for (const [sub, usages] of part.usages) {
      for (const usage of usages) {
        const { start, step, access } = usage;
        const write = this.writes.through(sub, usage);
        const isOwn = changesValue(access);
        if (isOwn || (write && changesValue(write.access)))
          append(bySub, sub, {
            file,
            start,
            step,
            what: `${nameOfSub(sub)} ${isOwn || !write?.doubt ? 'changes' : 'may change'} ${label}`,
            doubt: isOwn ? undefined : write?.doubt,
          });
        const byAlias = write?.doubt ? undefined : write?.access;
        if (byAlias && byAlias !== 'vivify' && usage.passes) aliases.add('any-argument');
        if (usage.passes?.some(({ call }) => file.calls[call]?.facts.name?.endsWith('weaken')))
          unseen ??= { file, start, what: `${label} is a weak reference` };
        // The callee may have given `\@_` away.
        if (byAlias === 'escape' && usage.passes) aliases.add('[');
        if (byAlias && usage.topics) aliases.add('topic');
        if (facts.kind === 'package') for (const place of usage.lvalues ?? []) aliases.add(place);
        if (access !== 'escape' && byAlias !== 'escape') continue;
        hasEscaped = true;
        if (facts.type === '$' && !usage.hidden && this.mayReachLibrary(file, usage))
          unseen ??= { file, start, what: `${nameOfSub(sub)} keeps a reference to ${label}` };
      }
    }
    return { bySub, hasEscaped, unseen, aliases: [...aliases].map((place) => ({ file, place })) };
  });

  private readonly bindsColumns = singleQuery(() =>
    this.effects.graph.files.all().some(({ facts }) => facts.calls.some(({ name }) => name?.startsWith('bind_'))),
  );

  /** Whether `\$x` may end up with a library or a handle, which write to it without any `$$reference = ...`. */
  private mayReachLibrary(file: File, { lentTo, tabledFor }: Usage): boolean {
    if (lentTo) return this.writes.keepsReference(file, lentTo);
    if (
      tabledFor === undefined ||
      this.bindsColumns() ||
      this.effects.programs.filesIn(this.effects.programs.loadedWith(file)).some(({ facts }) => facts.opensElement)
    )
      return true;
    const { only, library, isUnknown } = file.calls[tabledFor]?.callee ?? {};
    return tabledFor >= 0 && !only && (!library || isUnknown === true || library.references === 'keeps');
  }
}

function merge(all: readonly Aliasing[]): Aliasing {
  let aliases = all.flatMap((each) => each.aliases);
  if (aliases.filter(({ place }) => typeof place === 'number').length > MOST_ALIASES)
    aliases = aliases.map((alias) => (typeof alias.place === 'number' ? { ...alias, place: ANY_VARIABLE } : alias));
  return {
    aliases: [
      ...new Map(aliases.map((alias) => [typeof alias.place === 'string' ? alias.place : alias, alias])).values(),
    ],
    hasEscaped: all.some(({ hasEscaped }) => hasEscaped),
    unseen: firstOf(all, ({ unseen }) => unseen),
  };
}
