/** `require` runs a file once for each entry of `%INC`, and a second run finds the package variables as the first left them. */
import type { Evidence, File, Site } from '../code.js';
import { at, firstOf, memoizeWeakly } from '../collections.js';
import type { Project } from '../project.js';

const forgetsLoadAt = memoizeWeakly(({ text }: File): number =>
  text.search(/\b(delete|local|undef)[\s(]*[$@%](main)?(::)?INC\b(?![\s)]*[=;[])|\b(local|undef)[\s(]*%INC\b|%INC\s*=/),
);

const forgettersIn = memoizeWeakly(({ graph }: Project) =>
  graph.files.list((file) => (forgetsLoadAt(file) < 0 ? [] : [file])),
);

/** Code that makes perl forget the file, or that loads it under a second path. */
export function reloadOf(project: Project, file: File): Evidence | undefined {
  const { programs } = project;
  const loads = at(file.routines, 0)
    .groups.flatMap(({ sites, isGuess }) => (isGuess ? [] : sites))
    .filter(({ facts }) => facts.kind === 'load' && programs.resolve(file, facts.name ?? null).includes(file));
  const what = `${file.label} may be loaded a second time`;
  const forgotten = firstOf(loads.length > 0 ? forgettersIn(project)() : [], (other) =>
    programs.areLoadedTogether(file, other) ? { file: other, start: forgetsLoadAt(other), what } : undefined,
  );
  const spellings = [...new Map(loads.map((site) => [site.facts.name, site])).values()];
  const isSecond = ({ sub, facts }: Site): boolean =>
    spellings.some((other) => other.facts.name !== facts.name && programs.areLoadedTogether(sub.file, other.sub.file));
  const second = spellings.length > 1 ? loads.find(isSecond) : undefined;
  return forgotten ?? (second && { file: second.sub.file, start: second.facts.start, what });
}
