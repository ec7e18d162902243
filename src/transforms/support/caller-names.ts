/** Names that other subs suggest for a value: its callers, its callees and its namesakes. */
import { argumentAt } from '../../analysis/calls/argument-sources.js';
import type { File, Sub } from '../../analysis/code.js';
import { groupBy } from '../../analysis/collections.js';
import type { Pass } from '../../analysis/facts.js';
import { isTellingWord } from '../../edit/ideas/ideas.js';
import { parameterName } from '../../edit/ideas/parameters.js';

/** An object is `$self` only in its own methods. */
const isPortable = (name: string | undefined): name is string =>
  name !== undefined && isTellingWord(name) && !/^(self|class)$/.test(name);

/** The name that more than half of them give. */
function agreedName(names: readonly (string | undefined)[]): string[] {
  const groups = [...groupBy(names.filter(isPortable), (name) => name)];
  return groups.flatMap(([name, same]) => (same.length * 2 > names.length ? [name] : []));
}

/**
 * What the callers agree to call the value at a position. One caller's word describes its own value and not the
 * parameter, unless that is the only call of a script's sub and hands over nothing but plain variables.
 */
export function namesFromCallers(sub: Sub, position: number): string[] {
  // A call that may mean a namesake says nothing about this sub.
  const calls = sub.groups.flatMap(({ name, subs, sites }) =>
    name !== undefined && subs.length === 1 ? sites.slice(0, 200) : [],
  );
  const [only] = calls;
  if (only && calls.length === 1) {
    const { argsSpan, args } = only.facts;
    const isPlain = argsSpan && /^[$\w\s,]+$/.test(only.sub.file.text.slice(argsSpan.start, argsSpan.end));
    if (!isPlain || args.length < 2 || sub.facts.package !== 'main' || only.sub.file !== sub.file) return [];
  }
  return agreedName(calls.flatMap((site) => argumentAt(site, position) ?? []).map(({ name }) => name));
}

const nameAt = ({ file, facts }: Sub, position: number): string | undefined =>
  parameterName(file.text, facts, position);

/** What the subs that are handed the value call it. */
export function namesFromCallees(file: File, passes: readonly Pass[]): string[] {
  return passes.slice(0, 8).flatMap(({ call, argument, indirect }) => {
    const site = file.calls[call];
    if (!site || indirect || site.facts.args.slice(0, argument).some(({ list }) => list)) return [];
    const subs = site.callee.groups.flatMap(({ name, subs: members }) => (name === undefined ? [] : members));
    return subs.length > 8 ? [] : agreedName(subs.map((callee) => nameAt(callee, argument)));
  });
}

/** What other subs of the same name call it: the same method in another class, or the version for another system. */
export function namesFromNamesakes(sub: Sub, position: number): string[] {
  const namesakes = sub.groups.flatMap(({ name, subs }) => (name === undefined ? [] : subs.slice(0, 12)));
  const names = [...new Set(namesakes)].flatMap((other) => (other === sub ? [] : (nameAt(other, position) ?? [])));
  return names.length > 1 ? agreedName(names) : [];
}
