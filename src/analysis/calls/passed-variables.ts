/**
 * The variables to which a callee does something through `@_`, as `$_[0] = Real->new` and `\$_[0]` do. The call graph
 * needs this to bound a method call, so callees are told by their names alone.
 */
import { append, at } from '../collections.js';
import type { File } from '../code.js';
import type { Access, Argument } from '../facts.js';
import { shortName } from '../file/shapes.js';
import type { Files } from '../programs/files.js';
import { query, queryByName, sameItems, singleQuery } from '../queries.js';
import { argumentsAt } from './argument-sources.js';

/** Some positions among the arguments of the subs with a name. */
interface Parameter {
  name: string;
  key: string;
}

/** A sub does it to the parameter itself, or else hands it on to a call. */
interface Handling extends Parameter {
  to?: { file: File; call: number; argument: number };
}

/** Stands for the name in a call of a code reference. */
const UNNAMED = '';

function handlingsIn(file: File, counts: (access: Access) => boolean): Handling[] {
  const referenced = new Set(file.facts.calls.map(({ kind, name = '' }) => kind === 'reference' && shortName(name)));
  return file.facts.routines.flatMap(({ name, arguments: exposures }) =>
    Object.entries(exposures).flatMap(([key, { change, passes = [] }]): Handling[] => {
      if (change && counts(change.access))
        return [{ name: name ?? UNNAMED, key }, ...(name && referenced.has(name) ? [{ name: UNNAMED, key }] : [])];
      return passes.flatMap((pass) => (pass.indirect || !name ? [] : { name, key, to: { file, ...pass } }));
    }),
  );
}

export class PassedVariables {
  private readonly handlings;

  constructor(files: Files, counts: (access: Access) => boolean) {
    this.handlings = files.list((file) => handlingsIn(file, counts));
  }

  readonly argumentsIn = query(
    ({ calls }: File): readonly Argument[] =>
      calls.flatMap((site) => this.keysOf(shortName(site.facts.name ?? '')).flatMap((key) => argumentsAt(site, key))),
    sameItems,
  );

  /** As `Argument.name` has them. */
  readonly namesIn = query(
    (file: File): ReadonlySet<string | undefined> =>
      new Set(this.argumentsIn(file).flatMap(({ name, temporary }) => (temporary ? [] : (name ?? [])))),
  );

  private readonly keysOf = queryByName((name: string) => this.all().get(name) ?? [], sameItems);

  private readonly all = singleQuery((): Map<string, string[]> => {
    const byCallee = new Map<string, Handling[]>();
    const pending: Parameter[] = [];
    for (const handling of this.handlings()) {
      const { to } = handling;
      if (to) append(byCallee, shortName(at(to.file.calls, to.call).facts.name ?? ''), handling);
      else pending.push(handling);
    }
    const keys = new Map<string, string[]>();
    for (const { name, key } of pending) {
      if (keys.get(name)?.includes(key)) continue;
      append(keys, name, key);
      for (const handling of byCallee.get(name) ?? []) {
        const site = handling.to && at(handling.to.file.calls, handling.to.call);
        const argument = site?.facts.args[handling.to?.argument ?? 0];
        if (argument && argumentsAt(site, key).includes(argument)) pending.push(handling);
      }
    }
    return keys;
  });
}
