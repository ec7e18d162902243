/** Package variables and file-level lexicals, and the ways to reach them other than by name. */
import { append, at, groupBy, lazy, memoize } from '../collections.js';
import type { ComputedName, SharedVariable } from '../facts.js';
import { matchesName } from '../file/computed-names.js';
import { contains, shortName } from '../file/shapes.js';
import { isAnyName } from '../file/tracer.js';
import type { Boundaries, ComputedUse, Mention } from '../calls/outside-callers.js';
import type { CodeRange } from '../effects/code-range.js';
import { Global } from './global.js';
import type { Evidence, File, Sub } from '../code.js';
import type { Programs } from '../programs/programs.js';
import type { Reach } from '../calls/reach.js';

interface Part {
  file: File;
  variable: SharedVariable;
}

export class Globals {
  private readonly byName = new Map<string, Part[]>();
  private readonly byNameInHost = new Map<string, Part[]>();

  constructor(
    files: readonly File[],
    private readonly programs: Programs,
    private readonly boundaries: Boundaries,
    private readonly reach: Reach,
  ) {
    for (const file of files) {
      for (const variable of file.facts.variables) {
        if (variable.kind !== 'package') continue;
        append(this.byName, variable.type + variable.name, { file, variable });
        for (const key of this.keysInHosts(file, variable)) append(this.byNameInHost, key, { file, variable });
      }
    }
  }

  /** Undefined for a lexical that only its own routine uses. */
  get(file: File, id: number): Global | undefined {
    const [variable] = this.variablesOf(file).get(id) ?? [];
    return variable && this.views(file)(variable);
  }

  /** A place where the variable can be reached without naming it in code that was understood. */
  readonly hiddenUseOf = memoize((global: Global): Evidence | undefined => {
    const { file, facts, name, label } = global;
    const inText = global.find(({ hidden }) => hidden === true, 'has a string eval or unparsed code that mentions');
    const evaluated = this.boundaries.mention('hiddenWords', `$${name}`, file);
    if (inText) return inText;
    const isInScope =
      evaluated?.file === file &&
      file.facts.calls.some(
        (call) => call.kind === 'eval' && contains(at(file.routines, facts.declaredIn ?? 0).facts, call),
      );
    if (evaluated && (facts.kind === 'package' || isInScope)) {
      return { ...evaluated, what: `a string eval mentions ${label}` };
    }
    if (facts.kind === 'lexical' || facts.type === '*') return undefined;
    const [glob] = this.sharedWith(file, `*${facts.name}`);
    if (glob)
      return {
        file: glob.file,
        start: glob.variable.usages[0]?.start ?? 0,
        what: `*${name} gives ${label} another name`,
      };
    const exported = this.boundaries.mention('quotedNames', `$${name}`, file);
    if (exported) return { ...exported, what: `${label} is exported or imported by name` };
    return this.useAcrossPackages(global) ?? this.computedAliasOf(global);
  });

  /**
   * A place where the variable's name could be put together at run time. An assignment, or a name from another package, counts only where
   * `runsMeanwhile`; a read counts anywhere, unless `onlyMeanwhile`.
   */
  computedUseOf(
    global: Global,
    runsMeanwhile: (sub: Sub, start: number) => boolean,
    onlyMeanwhile = false,
  ): Mention | undefined {
    const found = this.computedUsesOf(global).find(({ file, name: { isWrite, routine, start, pieces, home } }) => {
      // A dereference that could only be symbolic for quoted names is recorded once for its file.
      const needsToRun =
        (onlyMeanwhile || isWrite === true || (home !== undefined && home !== global.package)) && pieces.length > 0;
      return !needsToRun || runsMeanwhile(at(file.routines, routine ?? 0), start);
    });
    return found && { file: found.file, start: found.name.start };
  }

  /** A file outside the project that may share the variable, and that runs or is called during the stretch. */
  outsideFileUsing({ file, package: owner }: Global, codeRange: CodeRange): Evidence | undefined {
    const load = this.boundaries.outsideLoads().find(({ sub, facts }) => {
      if (owner === undefined || (owner !== 'main' && owner !== facts.package)) return false;
      if (!this.programs.mayLoad(file, sub.file) && !this.programs.mayLoad(sub.file, file)) return false;
      // What it defines can be called later, but only a known path is taken for a library.
      const isRunning = sub === codeRange.sub ? codeRange.includes(facts.step) : codeRange.reached().has(sub);
      return isRunning || (facts.name !== undefined && codeRange.callsOut());
    });
    return (
      load && {
        file: load.sub.file,
        start: load.facts.start,
        what: 'a file outside the project, which may use it, is loaded',
      }
    );
  }

  private readonly computedUsesOf = memoize((global: Global): ComputedUse[] => {
    const { file, facts, name } = global;
    const { boundaries, programs } = this;
    const isQuoted = lazy(() => boundaries.mention('quotedNames', name, file) !== undefined);
    const isInText = lazy(
      () => boundaries.mention('quotedCalls', `$${name}`, file) ?? boundaries.mention('quotedNames', `$${name}`, file),
    );
    // A string eval in a sub is assumed to leave it alone, unless it fills a template or some string here spells it out.
    const mayName = ({ of, routine, fillsTemplate }: ComputedName): boolean =>
      of === 'code' && (routine === 0 || fillsTemplate === true || isInText() !== undefined);
    if (facts.kind === 'lexical') {
      const scope = at(file.routines, facts.declaredIn ?? 0).facts;
      return file.facts.computedNames
        .filter((each) => contains(scope, each) && mayName(each))
        .map((each) => ({ file, name: each }));
    }
    const owners = programs.loadingPackages.packagesOf(file, global.package ?? '');
    return owners.flatMap(boundaries.computedIn).filter(({ file: where, name: computed }) => {
      if (computed.of !== 'variable')
        return computed.package !== undefined && mayName(computed) && programs.together(file, where);
      if (computed.type !== facts.type && computed.type !== '*') return false;
      return (
        (computed.pieces.length === 0 ? isQuoted() : matchesName(computed, name)) && programs.together(file, where)
      );
    });
  });

  private sharedWith(file: File, key: string, index = this.byName): Part[] {
    return (index.get(key) ?? []).filter((part) => this.programs.together(file, part.file));
  }

  /** The other names that a variable has if its file is loaded into another package. */
  private keysInHosts(file: File, { type, name }: SharedVariable): string[] {
    if (!/^main::\w+$/.test(name)) return [];
    return this.programs.loadingPackages
      .packagesOf(file, 'main')
      .slice(1)
      .map((host) => `${type}${host}::${shortName(name)}`);
  }

  /** A use that looks like one of another package's variable, because one of the two files has no `package` line. */
  private useAcrossPackages({ file, facts, label }: Global): Evidence | undefined {
    const [part] = [
      ...this.sharedWith(file, facts.type + facts.name, this.byNameInHost),
      ...this.keysInHosts(file, facts).flatMap((key) => this.sharedWith(file, key)),
    ];
    const what = `a file without a package line takes the package that loads it, and so may share ${label}`;
    return part && { file: part.file, start: part.variable.usages[0]?.start ?? 0, what };
  }

  /** A glob with a computed name, or a computed export list, that may make it one with another variable. */
  private computedAliasOf(global: Global): Evidence | undefined {
    // A name that could be anything is taken to be in the module itself, or in a package that loads it.
    const isLoaded = (other: File): boolean =>
      [...global.usages.keys()].some(
        ({ file }) => file.facts.packages.includes(global.package ?? '') && this.programs.loadsByName(file, other),
      );
    const found = this.computedUsesOf(global).find(
      ({ file, name }) => name.makesAlias && (!isAnyName(name.pieces) || isLoaded(file)),
    );
    const what = `a name made at run time may export or import ${global.label}`;
    return found && { file: found.file, start: found.name.start, what };
  }

  private readonly variablesOf = memoize((file: File) => groupBy(file.facts.variables, ({ id }) => id));

  private readonly views = memoize((file: File) =>
    memoize((variable: SharedVariable): Global => {
      const parts =
        variable.kind === 'package' ? this.sharedWith(file, variable.type + variable.name) : [{ file, variable }];
      return new Global(file, variable, parts, this.reach);
    }),
  );
}
