/** What the other routines of a program do with a bareword handle. */
import {
  calledSubs,
  handleFactsOf,
  nameOfCall,
  nameOfSub,
  surer,
  surest,
  type Evidence,
  type File,
  type Site,
  type Sub,
} from '../code.js';
import { at, firstOf, memoize, memoizeWeakly } from '../collections.js';
import type { Effect } from '../effects/effect.js';
import { shortName } from '../file/shapes.js';
import { doubtIn } from '../programs/trust.js';
import type { Project } from '../project.js';
import { goesOnAfter, leadingTo, sitesAt } from './callers.js';
import { passedNames } from './passed-names.js';
import type { Giveaways, HandleUser, Holding } from './types.js';

export interface User extends HandleUser {
  sub: Sub;
}

const tablesOf = memoizeWeakly(({ graph: { files } }: Project) => ({
  users: files.index<User>((file, add) => {
    for (const user of handleFactsOf(file).users)
      add(shortName(user.name), { ...user, sub: at(file.routines, user.routine) });
  }),
  computedNames: files.list((file) =>
    handleFactsOf(file).computedNames.map(({ pattern, start }) => ({ file, start, names: new RegExp(`^${pattern}$`) })),
  ),
  giveaways: files.index<{ file: File; start: number }>((file, add) => {
    for (const kind of ['nameAt', 'descriptorAt', 'lastStatAt'] as const) {
      const start = handleFactsOf(file).giveaways[kind];
      if (start !== undefined) add(kind, { file, start });
    }
  }),
  formats: files.index<Sub>((file, add) => {
    for (const sub of file.routines)
      if (sub.facts.kind === 'format') add(shortName(sub.facts.name ?? '').replace(/_TOP$/, ''), sub);
  }),
  keptNames: files.index<{ file: File; start: number }>((file, add) => {
    for (const [name, start] of Object.entries(handleFactsOf(file).keptNames)) add(name, { file, start });
  }),
}));

const packagesOf = ({ programs }: Project, file: File, qualified: string): readonly string[] =>
  programs.loadingPackages.packagesOf(file, qualified.slice(0, qualified.lastIndexOf('::')));

/** A key is the short name of a handle, followed by the packages that it may be in. */
function usersOf(project: Project, key: string): User[] {
  const [label = '', ...packages] = key.split(' ');
  return tablesOf(project)
    .users(label)
    .filter(
      (user) => user.isNamed || packagesOf(project, user.sub.file, user.name).some((each) => packages.includes(each)),
    );
}

const effectOfUsers = (test: (user: User) => boolean): ((project: Project) => (key: string) => Effect) =>
  memoizeWeakly((project: Project) =>
    memoize((key: string) => {
      const users = (): User[] => usersOf(project, key).filter(test);
      return project.effects.of({
        files: () => [...new Set(users().map(({ sub }) => sub.file))],
        seedsIn: (file) =>
          users()
            .filter(({ sub }) => sub.file === file)
            .map(({ sub, start, name }) => [sub, { file, start, what: `${nameOfSub(sub)} uses ${shortName(name)}` }]),
      });
    }),
  );

const using = effectOfUsers(({ isLocal }) => !isLocal);
const borrowing = effectOfUsers((user) => user.borrowsAt !== undefined || strayHandover(user) !== undefined);

/** The calls that can disturb a routine's use of the handle by opening it anew. */
const disturbingCalls = (sub: Sub, { neededAfter, busyOver }: Holding): Site[] =>
  sitesAt(sub, [...busyOver, ...neededAfter]).filter((site) => busyOver.includes(site.step) || goesOnAfter(site));

/** One handle, as the programs that include one file see it. */
export class SharedHandle {
  readonly label: string;
  readonly users: User[];
  private readonly key: string;

  constructor(
    private readonly project: Project,
    private readonly file: File,
    name: string,
  ) {
    this.label = shortName(name);
    this.key = [this.label, ...packagesOf(project, file, name)].join(' ');
    this.users = usersOf(project, this.key).filter(({ sub }) => project.programs.together(file, sub.file));
  }

  /** A user for which `place` gives an offset. In `what`, a `%` stands for the handle. */
  find(place: (user: User) => number | undefined, what: string): Evidence | undefined {
    return surest(this.users, (user) => {
      const { sub } = user;
      const start = place(user);
      if (start === undefined) return undefined;
      const doubt = this.project.programs.doubtBetween(this.file, sub.file);
      return { file: sub.file, start, what: `${nameOfSub(sub)} ${what.replace('%', this.label)}`, doubt };
    });
  }

  /** A place that keeps its glob or its name, and so can use it at any time. */
  escape(except?: number): Evidence | undefined {
    const { project, file, label } = this;
    const isExcepted = ({ sub, escapesAt }: User): boolean => sub.file === file && escapesAt === except;
    return surer(
      this.find((user) => (isExcepted(user) ? undefined : user.escapesAt), 'gives % away'),
      () =>
        this.unknownAmong(
          tablesOf(project).keptNames(label),
          `a string, or code that was not parsed, may name ${label}`,
        ) ??
        this.unknownAmong(this.quotedElsewhere(), `a string may name ${label}`) ??
        this.unknownAmong(
          this.computedUses(),
          `a handle is used by a name that is made at run time, and may be ${label}`,
        ),
    );
  }

  /** A file that has no handle of that name takes only a word in capitals for one. */
  private quotedElsewhere(): { file: File; start: number }[] {
    const { project, file, label } = this;
    const mention = /[a-z]/.test(label) ? project.boundaries.mention('quotedNames', label, file) : undefined;
    return mention && mention.file !== file ? [mention] : [];
  }

  private computedUses(): { file: File; start: number }[] {
    const { project, file, label } = this;
    const isNear = (other: { file: File }): boolean => project.programs.together(file, other.file);
    const passed = passedNames(project).find((each) => each.names.test(label) && isNear(each));
    return [
      ...tablesOf(project)
        .computedNames()
        .filter(({ names }) => names.test(label)),
      ...(passed ? [passed.use && isNear(passed.use) ? passed.use : passed] : []),
    ];
  }

  /** Code that may see this of any handle. */
  giveaway(kind: keyof Giveaways, what: string): Evidence | undefined {
    const text = 'it is not known which handle this asks about';
    return this.unknownAmong(tablesOf(this.project).giveaways(kind), what, text);
  }

  /** A format that `write` would find by the name of the handle. */
  format(): Evidence | undefined {
    const { project, file, label } = this;
    const sub = tablesOf(project)
      .formats(label)
      .find((each) => project.programs.together(file, each.file));
    return (
      sub && {
        file: sub.file,
        start: sub.facts.start,
        what: `a format is found by the name ${label}`,
        doubt: project.programs.doubtBetween(file, sub.file),
      }
    );
  }

  /** A routine that uses the handle without having opened it. */
  borrower(): Evidence | undefined {
    const certain = surer(
      this.find(({ borrowsAt, opens }) => (opens ? undefined : borrowsAt), 'uses % without opening it'),
      () => this.find(strayHandover, 'hands % on by name without opening it'),
    );
    // One that opens it on some paths may well use it only on those.
    return surer(certain, () =>
      firstOf(this.users, ({ sub, borrowsAt, opens }) =>
        opens && borrowsAt !== undefined
          ? this.unknownIn(sub, borrowsAt, `${nameOfSub(sub)} may use ${this.label} without opening it`)
          : undefined,
      ),
    );
  }

  /** A sub that is given the name of the handle and seems to open it, but may as well use it as it is or leave it open. */
  openerByName(): Evidence | undefined {
    return firstOf(this.users.flatMap(openingCalls), (site) => {
      const what = `${nameOfCall(site)} is given the name ${this.label}, and may use that handle or leave it open`;
      if (this.project.trust.coversCall(site)) return undefined;
      return firstOf(calledSubs([site]), (callee) =>
        this.unknownIn(callee, callee.facts.open ?? callee.facts.start, what),
      );
    });
  }

  /** Other code that uses the handle while the sub is working with it. */
  usedDuring(sub: Sub, holding: Holding): Evidence | undefined {
    const { project, key, file } = this;
    return surer(
      using(project)(key)
        .from(file)
        .during({ sub, sites: disturbingCalls(sub, holding) }),
      () =>
        borrowing(project)(key)
          .from(file)
          .during({ sub, sites: sitesAt(sub, holding.heldOver) }),
    );
  }

  /** A routine that is working with the handle while it calls the sub. */
  heldAbove(callee: Sub): Evidence | undefined {
    const holders = this.users.filter(
      (user) => user.heldOver.length > 0 && (!user.isOnlyNamed || openingCalls(user).length > 0),
    );
    return surest(holders, (user) => {
      const { sub, start } = user;
      const call = leadingTo(this.project, callee, disturbingCalls(sub, user));
      const what = `${nameOfSub(sub)} calls ${nameOfSub(callee)} while it uses ${this.label}`;
      return call && { file: sub.file, start, what, through: call.through, doubt: call.doubt };
    });
  }

  private unknownAmong(
    places: readonly { file: File; start: number }[],
    what: string,
    text?: string,
  ): Evidence | undefined {
    return surest(places, ({ file, start }) => {
      const sub = file.routines.findLast(({ facts }) => facts.start <= start && start < facts.end);
      return sub && this.project.programs.together(this.file, file)
        ? this.unknownIn(sub, start, what, text)
        : undefined;
    });
  }

  private unknownIn(
    sub: Sub,
    start: number,
    what: string,
    text = 'it is not known whether this uses a handle that other code has opened',
  ): Evidence | undefined {
    if (this.project.trust.covers(sub.file, start)) return undefined;
    return { file: sub.file, start, what, doubt: doubtIn(sub, start, 'shared-handle', text) };
  }
}

const openingCalls = ({ sub, handovers }: User): Site[] =>
  sitesAt(
    sub,
    handovers.flatMap(({ step }) => step ?? []),
  ).filter(opensWhatItIsGiven);

/** Where it hands the name to code that does not open it. */
function strayHandover(user: User): number | undefined {
  const opening = openingCalls(user);
  return user.handovers.find(({ step }) => !opening.some((site) => site.step === step))?.start;
}

function opensWhatItIsGiven(site: Site): boolean {
  const opens = ({ file, index }: Sub): boolean => handleFactsOf(file).openers.includes(index);
  const namedCalls = (sub: Sub): Site[] => sub.calls.filter(({ facts }) => facts.kind === 'function');
  const callees = site.callee.groups.flatMap(({ subs, isGuess }) => (isGuess ? [] : subs));
  return (
    callees.length > 0 && callees.every((callee) => opens(callee) || [...calledSubs(namedCalls(callee))].some(opens))
  );
}
