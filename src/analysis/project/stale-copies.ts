/** Whether a copy of an argument or of a loop's item can come to differ from the alias that it replaces. */
import { isOverwrite } from '../file/exposure.js';
import type { Global } from './global.js';
import { firstOf } from '../collections.js';
import { INHERITED_TOPIC, type Argument, type Exposure, type Place } from '../facts.js';
import { argumentsAt } from './argument-sources.js';
import type { Stretch } from './stretch.js';
import { calledSubs, callersOf, namedCallsOf, nameOfSub, type Evidence, type Site, type Sub } from './model.js';
import type { Project } from './project.js';

export interface Staleness {
  change: Evidence;
  /** The call that passes the variable which changes. */
  passedAt?: Site;
}

export function changeOfPlaces(project: Project, places: readonly Place[], stretch: Stretch): Staleness | undefined {
  return firstOf(places, (place) => {
    if (typeof place === 'string' && place.startsWith('argument:')) {
      return changeOfArgument(project, place.slice('argument:'.length), stretch, {});
    }
    const change = project.changes.ofPlace(stretch.sub.file, place, stretch);
    return change && { change };
  });
}

/** `exposure` says which callees the alias is handed on to. */
export function changeOfArgument(
  project: Project,
  key: string,
  stretch: Stretch,
  exposure: Exposure,
): Staleness | undefined {
  const { sub } = stretch;
  const changes = project.changes;
  if (changes.isInert(stretch)) return passedTwice(project, sub, key);
  const takesTopic = sub.facts.prototype?.includes('_') === true && !key.startsWith('-');
  const byTopic = takesTopic ? changeOfPlaces(project, ['topic', INHERITED_TOPIC], stretch) : undefined;
  if (byTopic) return byTopic;
  const seen = new Set<Place>();
  return (
    firstOf(project.argumentSources.of(sub, key), ({ place, site }): Staleness | undefined => {
      if ((typeof place === 'string' && seen.has(place)) || !project.programs.together(sub.file, site.sub.file))
        return undefined;
      seen.add(place);
      const change =
        changes.ofPlace(site.sub.file, place, stretch) ??
        (place === 'capture' ? matchInCallee(sub, exposure) : undefined);
      return change && { change, passedAt: site };
    }) ?? passedTwice(project, sub, key)
  );
}

function matchInCallee({ file }: Sub, { passes = [] }: Exposure): Evidence | undefined {
  const callees = passes.flatMap(({ call, indirect }) =>
    !indirect && file.calls[call] ? calledSubs(file.calls[call]) : [],
  );
  const callee = callees.find(
    ({ facts }) => facts.stores.capture ?? Object.values(facts.arguments).some((each) => each.passes),
  );
  return callee && { file: callee.file, start: callee.facts.start, what: `${nameOfSub(callee)} may run a match` };
}

/** `append($x, $x)`: writing one argument changes the other. */
function passedTwice(project: Project, sub: Sub, key: string): Staleness | undefined {
  const mayBeSame = (one: Argument, other: Argument): boolean =>
    one !== other && !one.temporary && !other.temporary && (one.name === other.name || sharePlace(one, other));
  return firstOf(project.argumentWrites().of(sub), ({ key: written, write: change }) => {
    if (change.access === 'vivify' || written === key) return undefined;
    const passedAt = callersOf(sub).find((site) =>
      argumentsAt(site, key).some((one) => argumentsAt(site, written).some((other) => mayBeSame(one, other))),
    );
    return passedAt && { change, passedAt };
  });
}

const sharePlace = (one: Argument, other: Argument): boolean =>
  (one.places ?? []).some((place) => other.places?.includes(place));

/** A sub that clears the very variable which it was passed frees the object at once. A copy would keep it alive. */
export function releaseOfArgument(project: Project, sub: Sub, key: string): Staleness | undefined {
  if (!project.observesLifetimes()) return undefined;
  const passedGlobals = (site: Site): Global[] =>
    argumentsAt(site, key).flatMap(({ places = [] }) =>
      places.flatMap((place) => (typeof place === 'number' && project.globals.get(site.sub.file, place)) || []),
    );
  return firstOf(namedCallsOf(sub), (passedAt) => {
    const change = firstOf(passedGlobals(passedAt), (global) =>
      global.usages.has(sub)
        ? global.find(({ access }, user) => user === sub && isOverwrite(access), 'releases')
        : undefined,
    );
    return change && { change, passedAt };
  });
}
