/** What an element that is reached through a reference may be besides, because of what some other file has done to it. */
import type { ArgumentSources } from '../calls/argument-sources.js';
import type { File } from '../code.js';
import { RELEASE, type Lvalue } from '../facts.js';
import { mayBeOneSlot } from '../file/shapes.js';
import type { Circle, Programs } from '../programs/programs.js';
import { query } from '../queries.js';

/** An lvalue, with the file whose facts name it. */
export interface Alias {
  file: File;
  place: Lvalue;
}

export class SlotAliases {
  constructor(
    private readonly programs: Programs,
    private readonly sources: ArgumentSources,
  ) {}

  of(file: File, slot: string): readonly Alias[] {
    const circle = this.programs.loadedWith(file);
    // A weak reference is cleared when some other is let go of.
    const isWeak = this.weakSlotsIn(circle).some((weak) => mayBeOneSlot(weak, slot));
    return [...(isWeak ? [{ file, place: RELEASE }] : []), ...(slot === '[' ? this.keptArgumentsIn(circle) : [])];
  }

  private readonly weakSlotsIn = query((circle: Circle): string[] => [
    ...new Set(this.programs.filesIn(circle).flatMap(({ facts }) => facts.weakSlots ?? [])),
  ]);

  /** Once a sub has given `\@_` away, an element of any array may be a variable that was passed to it. */
  private readonly keptArgumentsIn = query((circle: Circle): Alias[] => {
    const aliases = this.programs.filesIn(circle).flatMap(this.keptArgumentsOf);
    return [
      ...new Map(aliases.map((alias) => [typeof alias.place === 'string' ? alias.place : alias, alias])).values(),
    ];
  });

  private readonly keptArgumentsOf = query(({ routines }: File): Alias[] =>
    routines
      .filter(({ facts }) => facts.givesArgumentsAway)
      .flatMap((sub) => [...this.sources.of(sub, '0+')])
      .map(({ site, place }) => ({ file: site.sub.file, place })),
  );
}
