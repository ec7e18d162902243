import { groupBy } from '../../analysis/collections.js';
import { argumentAt } from '../../analysis/calls/argument-sources.js';
import type { Sub } from '../../analysis/code.js';

/** What most callers call the value that they pass at a position. */
export function namesFromCallers(sub: Sub, position: number): string[] {
  // A call that may mean a namesake says nothing about this sub.
  const calls = sub.groups.flatMap(({ name, subs, sites }) =>
    name !== undefined && subs.length === 1 ? sites.slice(0, 200) : [],
  );
  const passed = calls.flatMap((site) => argumentAt(site, position) ?? []);
  const labels = passed.flatMap(({ name }) =>
    name === undefined || /^(.\d*|te?mp\d*|STD(IN|OUT|ERR))$/.test(name) ? [] : [name],
  );
  const byLabel = [...groupBy(labels, (label) => label).values()].sort((left, right) => right.length - left.length);
  // A name that only a few of many callers use describes their value, not the parameter.
  return byLabel
    .filter((same) => same.length * 2 >= labels.length && same.length * 4 >= passed.length)
    .map(([label = '']) => label);
}
