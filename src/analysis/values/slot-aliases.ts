/** What an element that is reached through a reference may be besides, because of what some other code has done to it. */
import type { ArgumentSources } from '../calls/argument-sources.js';
import type { PassedVariables } from '../calls/passed-variables.js';
import type { File } from '../code.js';
import { groupBy, memoizeWeakly } from '../collections.js';
import type { Argument } from '../facts.js';
import { forwardedKey, OUTPUT, PASSED_VARIABLE, RELEASE, type Lvalue } from '../store-keys.js';
import { isSlot, mayBeOneSlot, shortName } from '../file/shapes.js';
import type { Circle, Programs } from '../programs/programs.js';
import { query } from '../queries.js';

/** An lvalue, with the file whose facts name it. */
export interface Alias {
  file: File;
  place: Lvalue;
}

/** A slot, and what else can change it. */
type Link = readonly [slot: string, place: string];

const slotsAmong = (args: readonly Argument[]): string[] => args.flatMap(({ lvalues = [] }) => lvalues.filter(isSlot));

/** `weaken`, the names that it is given, and the subs that hand it an argument of theirs. */
function weakeningNames(files: readonly File[]): Set<string> {
  const names = new Set(['weaken']);
  for (const name of names) {
    for (const { facts, sub } of files.flatMap((file) => callsIn(file).get(name) ?? [])) {
      for (const pieces of facts.installedAs ?? []) names.add(shortName(pieces.join('')));
      const isHandedOn = facts.args.some(({ lvalues }) => lvalues?.some((place) => forwardedKey(place) !== undefined));
      if (isHandedOn && sub.facts.name !== undefined) names.add(sub.facts.name);
    }
  }
  return names;
}

const callsIn = memoizeWeakly(({ calls }: File) => groupBy(calls, ({ facts }) => shortName(facts.name ?? '?')));

const MOST_VARIABLES = 60;

/** A slot is the same in every file, and a long list of variables is not gone through. */
function distinct(aliases: readonly Alias[]): Alias[] {
  const isLong = aliases.filter(({ place }) => typeof place === 'number').length > MOST_VARIABLES;
  const kept = new Map<Lvalue | Alias, Alias>();
  for (const alias of aliases) {
    const place = isLong && typeof alias.place === 'number' ? PASSED_VARIABLE : alias.place;
    if (!kept.has(place)) kept.set(typeof place === 'string' ? place : alias, { file: alias.file, place });
  }
  return [...kept.values()];
}

export class SlotAliases {
  constructor(
    private readonly programs: Programs,
    private readonly sources: ArgumentSources,
    private readonly kept: PassedVariables,
  ) {}

  of(file: File, slot: string): readonly Alias[] {
    const circle = this.programs.loadedWith(file);
    const places = this.linksIn(circle).flatMap(([other, place]) => (mayBeOneSlot(other, slot) ? place : []));
    return [
      ...[...new Set(places)].map((place) => ({ file, place })),
      ...(slot === '[' ? this.keptArgumentsIn(circle) : []),
    ];
  }

  private readonly linksIn = query((circle: Circle): Link[] => {
    const files = this.programs.filesIn(circle);
    const weakening = [...weakeningNames(files)].flatMap((name) =>
      files.flatMap((file) => callsIn(file).get(name) ?? []),
    );
    const linked = (slots: readonly string[], place: string): Link[] =>
      [...new Set(slots)].map((slot) => [slot, place]);
    const kept = files.flatMap((file) => slotsAmong(this.kept.argumentsIn(file)));
    return [
      // A weak reference is cleared when some other is let go of.
      ...linked(
        [
          ...slotsAmong(weakening.flatMap(({ facts }) => facts.args)),
          ...files.flatMap(({ facts }) => facts.weakSlots ?? []),
        ],
        RELEASE,
      ),
      // A callee has kept `\$_[0]` or `\@_`.
      ...linked(kept, '$'),
      ...linked(kept, '['),
      // A callee may have opened a handle on it.
      ...linked(
        files.flatMap(({ facts }) => facts.lentSlots ?? []),
        OUTPUT,
      ),
    ];
  });

  /** Once a sub has given `\@_` away, an element of any array may be a variable that was passed to it. */
  private readonly keptArgumentsIn = query((circle: Circle): Alias[] =>
    distinct(this.programs.filesIn(circle).flatMap(this.keptArgumentsOf)),
  );

  private readonly keptArgumentsOf = query(({ routines }: File): Alias[] =>
    routines
      .filter(({ facts }) => facts.givesArgumentsAway)
      .flatMap((sub) =>
        distinct(Array.from(this.sources.of(sub, '0+'), ({ site, place }) => ({ file: site.sub.file, place }))),
      ),
  );
}
