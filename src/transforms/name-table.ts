/** What each name in a file refers to. The engine compares the tables from before and after a fix. */
import type { FileModel, Variable } from '../analysis/file/file-model.js';
import { pack, type Packed } from '../analysis/packed.js';

/** A variable, or a sub that is called by name. */
export type Referent = [
  kind: Variable['kind'] | 'sub',
  /** With its sigil, and qualified unless it is a lexical. */
  name: string,
  /** Where it is declared or bound; -1 if that is nowhere in the file. */
  anchor: number,
];

export interface NameTable {
  referents: Referent[];
  /** Three numbers for each mention: its distance from the one before, its length, and its referent. */
  mentions: number[];
}

export function nameTableOf({ variables, routines, calls }: FileModel): Packed<NameTable> {
  const referents = variables.map(({ kind, type, name, declaration, binder, routine }): Referent => {
    const inheritedAt = routine ? routines[routine]?.start : undefined;
    return [kind, type + name, (declaration ?? binder)?.start ?? inheritedAt ?? -1];
  });
  const mentions: number[] = [];
  let previous = 0;
  const add = (start: number, end: number, referent: number): void => {
    mentions.push(start - previous, end - start, referent);
    previous = start;
  };

  // In `my $i; for $i (...)` the loop has a variable of its own, and the second `$i` declares it.
  const iterators = new Map<number, number>();
  for (const { id, aliasOf, declaration } of variables)
    if (aliasOf && declaration) iterators.set(declaration.start, id);
  for (const { references } of routines) {
    for (const { start, end, variable, access, hidden } of references) {
      if (!hidden) add(start, end, (access === 'iterate' ? iterators.get(start) : undefined) ?? variable.id);
    }
  }

  const subs = new Map<string, number>();
  for (const { kind, node, name, package: home } of calls) {
    if (kind !== 'function' || node.kind !== 'call' || name === undefined) continue;
    // A word on its own may as well be a handle or a string, and is taken for one or the other by its neighbours.
    if (!node.parens && !node.ampersand && node.args.length === 0) continue;
    const qualified = name.includes('::') ? name : `${home}::${name}`;
    let referent = subs.get(qualified);
    if (referent === undefined) subs.set(qualified, (referent = referents.push(['sub', `&${qualified}`, -1]) - 1));
    add(node.nameSpan.start, node.nameSpan.end, referent);
  }
  return pack({ referents, mentions });
}
