/** The dereferences that may look up a package variable by its name. */
import { at } from '../collections.js';
import { argumentsAt } from '../calls/argument-sources.js';
import type { Boundaries } from '../calls/outside-callers.js';
import type { Evidence, File, Group, Sub } from '../code.js';
import type { Effects } from '../effects/effect.js';
import type { ComputedName } from '../facts.js';
import { ANYTHING, fits, fitsWithPackage } from '../file/templates.js';
import { doubtIn } from '../programs/trust.js';
import { query, queryByName, sameItems, singleQuery } from '../queries.js';
import type { Global } from './global.js';

export interface Lookup {
  /** Lookups that can reach the same variables have the same key. */
  key: string;
  sub: Sub;
  name: ComputedName;
  evidence: Evidence;
}

type Shape = Pick<ComputedName, 'type' | 'package' | 'pieces'>;

const keyOf = ({ type, package: owner, pieces }: Shape): string => JSON.stringify({ type, package: owner, pieces });

export class SymbolicReferences {
  readonly filesWith;
  private readonly quotedShapes;
  private readonly keys;

  constructor(
    private readonly effects: Effects,
    private readonly boundaries: Boundaries,
  ) {
    const { files } = effects.graph;
    this.filesWith = files.index<File>((file, add) =>
      new Set(this.in(file).map(({ key }) => key)).forEach((key) => add(key, file)),
    );
    this.keys = files.list((file) => [...new Set(this.in(file).map(({ key }) => key))]);
    this.quotedShapes = files.list((file) => file.facts.quotedShapes.map((pieces) => ({ file, pieces })));
  }

  readonly in = query((file: File): Lookup[] =>
    file.facts.computedNames.flatMap((name) => {
      const { of, routine, parameter, start, type } = name;
      if (of !== 'variable' || routine === undefined || !name.steps?.length) return [];
      const passed = parameter ? this.passedAs(at(file.routines, parameter.routine), parameter.position) : 'unknown';
      const pieces = passed === 'text' ? ANYTHING : name.pieces;
      const isExact = pieces.length === 1;
      if (passed === 'reference' || (!isExact && this.effects.trust.covers(file, start))) return [];
      const sub = at(file.routines, routine);
      const doubt = isExact
        ? undefined
        : doubtIn(sub, start, 'computed-name', 'without strict refs, this may use any variable by its name');
      return {
        key: keyOf({ type, package: name.package, pieces }),
        sub,
        name,
        evidence: { file, start, what: 'a name is looked up', doubt },
      };
    }),
  );

  /** What the project's calls give a parameter, also through callers that only hand on their own. */
  private passedAs(sub: Sub, position: number): 'text' | 'unknown' | 'reference' {
    const pending = new Map([[`${sub.serial} ${position}`, { sub, position }]]);
    let isUnknown = false;
    for (const { sub: callee, position: wanted } of pending.values()) {
      for (const group of callee.groups) {
        for (const { holds, caller } of this.passedBy(group)(wanted)) {
          // Against the many calls that are only guessed, a name has to be seen.
          if (holds === 'text') return holds;
          if (group.isGuess) continue;
          if (holds === undefined) isUnknown = true;
          else if (holds !== 'reference') pending.set(`${caller.serial} ${holds}`, { sub: caller, position: holds });
        }
      }
    }
    return isUnknown ? 'unknown' : 'reference';
  }

  private readonly passedBy = query(({ sites }: Group) =>
    queryByName((position: number) => {
      const all = sites.flatMap((site) =>
        argumentsAt(site, `${position}`).map(({ holds }) => ({ holds, caller: site.sub })),
      );
      const firstWith = (holds: 'text' | undefined): typeof all =>
        all.filter((each) => each.holds === holds).slice(0, 1);
      return [...firstWith('text'), ...firstWith(undefined), ...all.filter(({ holds }) => typeof holds === 'number')];
    }),
  );

  private readonly distinctKeys = singleQuery(() => [...new Set(this.keys())], sameItems);

  private readonly shapes = singleQuery(() =>
    this.distinctKeys().map((key) => ({ key, ...(JSON.parse(key) as Shape) })),
  );

  private readonly shapesFitting = queryByName((label: string) =>
    this.shapes().filter(
      ({ type, pieces }) =>
        (type === '*' || type === label[0]) && (pieces.length === 0 || fits(pieces, label.slice(1))),
    ),
  );

  /** The shapes that reach into a package below their own, by an unknown piece that holds `::`. */
  private readonly shapesReaching = queryByName((label: string) =>
    this.shapes().filter(({ type, pieces, package: owner }) => {
      const prefix = owner === undefined || owner === 'main' ? '' : `${owner}::`;
      const isBelow = (type === '*' || type === label[0]) && label.startsWith(prefix, 1);
      return isBelow && fitsWithPackage(pieces, label.slice(1 + prefix.length));
    }),
  );

  private readonly filesShaping = queryByName((name: string): File[] =>
    this.quotedShapes().flatMap(({ file, pieces }) => (fits(pieces, name) ? [file] : [])),
  );

  /** The keys of the lookups that can reach the variable. */
  keysFor({ file, facts, name, package: owner }: Global): string[] {
    if (owner === undefined) return [];
    const { programs } = this.effects;
    const isSpelledOut = (): boolean =>
      this.boundaries.mention('quotedNames', name, file) !== undefined ||
      this.filesShaping(name).some((other) => programs.together(file, other));
    const owners = programs.loadingPackages.packagesOf(file, owner);
    const fitting = this.shapesFitting(facts.type + name).filter(
      (shape) =>
        (shape.package === undefined || shape.package === 'main' || owners.includes(shape.package)) &&
        (shape.pieces.length > 0 || isSpelledOut()),
    );
    return [...new Set([...fitting, ...this.shapesReaching(facts.type + facts.name)].map(({ key }) => key))];
  }
}
