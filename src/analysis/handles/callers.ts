/** What the code that leads to a sub can notice of the sub's handles, other than by their names. */
import {
  flowOf,
  handleFactsOf,
  functionCallsOf,
  nameOfSub,
  surer,
  surest,
  type Evidence,
  type File,
  type Site,
  type Sub,
} from '../code.js';
import { at, memoizeWeakly, own } from '../collections.js';
import type { Range } from '../effects/code-range.js';
import type { Reach } from '../effects/effect.js';
import { exitStep, Liveness } from '../flow.js';
import type { Project } from '../project.js';

export const sitesAt = (sub: Sub, steps: readonly number[]): Site[] => {
  const wanted = new Set(steps);
  return wanted.size === 0 ? [] : sub.calls.filter(({ step }) => wanted.has(step));
};

const running = memoizeWeakly(({ effects }: Project) =>
  memoizeWeakly((sub: Sub) => {
    const { file, facts } = sub;
    const files = [file];
    return effects.of({ files: () => files, seedsIn: () => [[sub, { file, start: facts.start, what: '' }]] });
  }),
);

const reachOf = (project: Project, sub: Sub): Reach => running(project)(sub).from(sub.file);

/** One of the calls that may lead to the sub, as the `through` of the evidence. */
export function leadingTo(project: Project, sub: Sub, sites: readonly Site[]): Evidence | undefined {
  const { programs } = project;
  const reach = sites.length > 0 ? reachOf(project, sub) : undefined;
  return surest(sites, (site) => {
    const evidence = programs.together(sub.file, site.sub.file) ? reach?.behind(site) : undefined;
    return (
      evidence && {
        ...evidence,
        through: site,
        doubt: evidence.doubt ?? programs.doubtBetween(sub.file, site.sub.file),
      }
    );
  });
}

const isGuarded = ({ sub, step }: Site): boolean =>
  flowOf(sub).guards.some(({ from, handler }) => from <= step && step < handler);

const canReturn = memoizeWeakly((sub: Sub): boolean => {
  const flow = flowOf(sub);
  return new Liveness(flow, [exitStep(flow)], []).after(0) !== undefined;
});

/** False for a call of a sub that always dies or exits, such as `open(...) or fail()`. */
export function goesOnAfter(site: Site): boolean {
  const { groups, external } = site.callee;
  if (site.facts.kind !== 'function' || external || groups.length === 0 || isGuarded(site)) return true;
  return groups.some(({ subs }) => subs.some(canReturn));
}

const listsOf = memoizeWeakly(({ graph: { files } }: Project) => ({
  guarded: files.list(({ calls }) => calls.filter((site) => site.facts.kind === 'eval' || isGuarded(site))),
  endings: files.list(({ routines }) =>
    routines.filter(({ facts }) => facts.name === (facts.kind === 'phase' ? 'END' : 'DESTROY')),
  ),
  counters: files.list((file) =>
    handleFactsOf(file).counters.map((counter) => ({ ...counter, sub: at(file.routines, counter.routine) })),
  ),
}));

const setsAlarm = memoizeWeakly(({ file, facts }: Sub): boolean =>
  /\balarm\b/.test(file.text.slice(facts.start, facts.end)),
);

/** An `eval` that may catch an exception of the sub. With `onlyTimed`, one whose `alarm` can make it die at any point. */
export function catcherOf(project: Project, sub: Sub, onlyTimed = false): Evidence | undefined {
  const sites = listsOf(project).guarded();
  const { through, doubt } =
    leadingTo(project, sub, onlyTimed ? sites.filter((site) => setsAlarm(site.sub)) : sites) ?? {};
  return through && { file: through.sub.file, start: through.facts.start, what: 'an eval catches it', doubt };
}

/** Whether an END block or a destructor may run after perl has freed the file's lexicals, and before it closes barewords. */
export const hasEnding = (project: Project, near: File): boolean =>
  listsOf(project)
    .endings()
    .some(({ file }) => file === near || project.programs.mayLoad(near, file) || project.programs.mayLoad(file, near));

const ENDS_PROGRAM = /(?<![$@%])\b(exit|die|croak|confess)\b/;

const ending = memoizeWeakly(({ effects, graph }: Project) => {
  const files = graph.files.list((file) => (ENDS_PROGRAM.test(file.text) ? [file] : []));
  return effects.of({
    files: () => [...files()],
    seedsIn: (file) =>
      file.routines.flatMap((sub): [Sub, Evidence][] => {
        const { start, end } = sub.facts;
        const index = file.text.slice(start, end).search(ENDS_PROGRAM);
        return index < 0 ? [] : [[sub, { file, start: start + index, what: `${nameOfSub(sub)} may end the program` }]];
      }),
  });
});

/** An `exit` or a `die` that the calls at these steps may reach. Perl frees the callers' lexicals on its way out. */
export const endingDuring = (project: Project, sub: Sub, steps: readonly number[]): Evidence | undefined =>
  steps.length > 0
    ? ending(project)
        .from(sub.file)
        .during({ sub, sites: sitesAt(sub, steps) })
    : undefined;

/** A use of `$.` or the like, in other code, that may follow a read of the sub's. `isInScope` tells the sub's own calls apart. */
export function counterAfter(project: Project, reader: Sub, isInScope: (site: Site) => boolean): Evidence | undefined {
  return surest(listsOf(project).counters(), ({ sub, start, calls, isInherited }) => {
    if (!project.programs.together(reader.file, sub.file)) return undefined;
    const use = { file: sub.file, start, what: `${nameOfSub(sub)} asks about the handle that was read last` };
    const comesAfter = (site: Site): Pick<Evidence, 'doubt'> | undefined => {
      if (site.sub === reader) return isInScope(site) ? undefined : {};
      return site.sub.file === reader.file && reader.facts.kind === 'file'
        ? {}
        : leadingTo(project, reader, site.sub.calls);
    };
    const inherited = (): Pick<Evidence, 'doubt'> | undefined => {
      if (!isInherited || sub.facts.kind === 'file') return undefined;
      const calls = sub.facts.kind === 'named' ? functionCallsOf(sub) : [];
      // A handler or a method may run at any time.
      return calls.length > 0
        ? surest(calls, comesAfter)
        : { doubt: project.programs.doubtBetween(reader.file, sub.file) };
    };
    const route = surer<Pick<Evidence, 'doubt'>>(leadingTo(project, reader, sitesAt(sub, calls)), inherited);
    return route && { ...use, doubt: route.doubt };
  });
}

/** The variables that hold the selected handle's format and the state of its page. */
const PAGE_SETTINGS = ['~', '^', '=', '-', '%'].map((name) => `special:${name}`);

const settingSelected = memoizeWeakly(({ effects }: Project) =>
  effects.of({
    seedsIn: (file) =>
      file.routines.flatMap((sub) => {
        const sets = [...PAGE_SETTINGS, 'special:|'].some((key) => own(sub.facts.stores, key));
        return sets ? [[sub, { file, start: sub.facts.start, what: `${nameOfSub(sub)} sets it` }] as const] : [];
      }),
    atCall: (site) =>
      site.facts.kind === 'format'
        ? { file: site.sub.file, start: site.facts.start, what: 'write counts the lines of its page' }
        : effects.unknownCodeAt(site, 'set it'),
  }),
);

/** Code that gives the selected handle a state which outlasts `close`. The range's own `$|` is left to its caller. */
export function settingDuring(project: Project, sub: Sub, steps: Range): Evidence | undefined {
  const { file, facts } = sub;
  const range = project.codeRange(sub, steps);
  return PAGE_SETTINGS.some((key) => range.stores(key))
    ? { file, start: facts.start, what: `${nameOfSub(sub)} sets its format` }
    : settingSelected(project).from(file).during(range);
}
