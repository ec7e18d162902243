/** The names that some routine works out, and that reach another's use of a handle. */
import { handleFactsOf, type File } from '../code.js';
import { append, memoize, memoizeWeakly } from '../collections.js';
import { shortName } from '../file/shapes.js';
import type { Project } from '../project.js';
import { query } from '../queries.js';
import { PICKS_VALUES } from './made-texts.js';
import { ANY_SUB, ASSIGNED, COMPUTED_KEYS, FILLED, WITHIN } from './name-places.js';
import type { OfferedName } from './types.js';

interface Spot {
  file: File;
  start: number;
}

export interface PassedName extends Spot {
  names: RegExp;
  /** A use as a handle that it reaches, if there are fewer of those to vouch for than of such names. */
  use?: Spot;
}

const tablesOf = memoizeWeakly(({ graph: { files } }: Project) => ({
  taken: files.list((file) => handleFactsOf(file).takenNames.map((each) => ({ ...each, file }))),
  offered: files.index<OfferedName & { file: File }>((file, add) => {
    for (const offer of handleFactsOf(file).offeredNames) add(offer.place, { ...offer, file });
  }),
}));

/** The same argument of the calls that reach the sub by a computed name, or as `AUTOLOAD`. */
function underOtherNames({ graph, boundaries }: Project, place: string): string[] {
  const [name = ANY_SUB, position] = place.split(' ');
  if (position === undefined || position.endsWith(FILLED) || position.endsWith(ASSIGNED)) return [];
  const names = (graph.named.get(name) ?? []).flatMap((sub) => [
    ...sub.groups.flatMap(({ sites, isGuess }) => (isGuess ? [] : sites.map(({ facts }) => facts.name ?? ANY_SUB))),
    ...(boundaries.computedNameOf(sub)?.isAnyName === false ? [ANY_SUB] : []),
  ]);
  return [...new Set(names)].map((each) => `${shortName(each)} ${position}`);
}

/** Functions and methods that are named for the handle that they give, or that never return. */
const GIVES_NO_TEXT =
  /new|open|temp|gen(sym|iosym)|accept|connect|sock|pipe|pty|slave|upload|handle|fh$|^(croak|confess)$/i;

/** What a sub returns that the project does not define by that name may be any text. */
function isUnseenResult({ graph }: Project, place: string): boolean {
  const name = /^&(\w+)(#\d)?$/.exec(place)?.[1];
  return (
    name !== undefined &&
    !GIVES_NO_TEXT.test(name) &&
    !PICKS_VALUES.test(name) &&
    (graph.named.get(name) ?? []).length === 0
  );
}

function sourcesOf(project: Project, place: string): string[] {
  const { offered } = tablesOf(project);
  // A key that no code spells out when it stores must be one of those that are worked out.
  const isUnexplained = place.startsWith(COMPUTED_KEYS) && offered(place.replace(WITHIN, '')).length === 0;
  return [
    ...offered(place).flatMap(({ sources }) => sources),
    ...(isUnexplained ? [COMPUTED_KEYS + (place.endsWith(WITHIN) ? WITHIN : '')] : []),
    ...underOtherNames(project, place),
  ];
}

export const passedNames = query((project: Project): PassedName[] => {
  const { taken, offered } = tablesOf(project);
  const isOpen = ({ file, start }: Spot): boolean => !project.trust.covers(file, start);
  const open = taken().filter(isOpen);
  const uses = new Map<string, Spot>(open.map((use) => [use.place, use]));
  const takers = new Map<string, string[]>();
  for (const [place, use] of uses) {
    for (const source of sourcesOf(project, place)) {
      append(takers, source, place);
      if (!uses.has(source)) uses.set(source, use);
    }
  }
  const made = [...uses].flatMap(([place, use]) =>
    [
      ...offered(place).flatMap(({ file, patterns }) => patterns.map((each) => ({ ...each, file }))),
      ...(isUnseenResult(project, place) ? [{ ...use, pattern: '.*' }] : []),
    ]
      .filter(isOpen)
      .map((each) => ({ ...each, place, use })),
  );
  const reached = new Set(made.map(({ place }) => place));
  for (const place of reached) for (const taker of takers.get(place) ?? []) reached.add(taker);
  const areUsesFewer = open.filter(({ place }) => reached.has(place)).length < made.length;
  const namesOf = memoize((pattern: string) => new RegExp(`^${pattern}$`));
  return made.map(({ file, start, pattern, use }) => ({
    file,
    start,
    names: namesOf(pattern),
    use: areUsesFewer ? use : undefined,
  }));
});
