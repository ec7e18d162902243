/** Which calls can write to the variables that are passed to them. Code that is not known may write to all of them. */
import { append, at } from '../collections.js';
import { overlap, parsePositions, positionsOf } from '../calls/positions.js';
import { nameOfCall, nameOfSub, surest, type Evidence, type File, type Group, type Site, type Sub } from '../code.js';
import type { Access, Exposure, Pass } from '../facts.js';
import { gravityOf } from '../file/exposure.js';
import { doubtAboutCallee, doubtAt } from '../programs/trust.js';
import { query, sameFields, singleQuery } from '../queries.js';
import type { Effects } from './effect.js';
import type { Topics } from './topics.js';

export interface Write extends Evidence {
  access: Access;
  /** Every call on the way to it has one possible target. */
  isCertain?: boolean;
}

const VERBS: Readonly<Partial<Record<Access, string>>> = {
  vivify: 'creates a structure in',
  position: 'uses the pos or existence of',
  escape: 'keeps a reference to',
};

const verbFor = (access: Access): string => VERBS[access] ?? 'writes to';

/** A write to the arguments at the positions of `key`. */
interface Recorded {
  key: string;
  write: Write;
  /** The one script whose code makes it, and whose calls alone can therefore lead to it. */
  script?: File;
  /** It holds only for calls that heed the prototype. */
  isByPrototype?: true;
}

/** Beyond this many entries for one sub, telling scripts apart costs more than it gains. */
const MOST_APART = 24;

const NONE: readonly Recorded[] = [];

const lendsArguments = ({ facts }: Site): boolean => facts.form === 'shared-args' && !facts.tail;

/** After a `&name;` that may have shifted, the positions say nothing. */
function exposuresOf({ facts, calls }: Sub): [string, Exposure][] {
  const exposures = Object.entries(facts.arguments);
  return exposures.length > 0 && calls.some(lendsArguments)
    ? exposures.map(([, exposure]) => ['0+', exposure])
    : exposures;
}

const sameRecords = (before: readonly Recorded[], after: readonly Recorded[]): boolean =>
  before.length === after.length &&
  before.every(
    ({ key, script, write }, index) =>
      key === after[index]?.key &&
      before[index]?.isByPrototype === after[index].isByPrototype &&
      script === after[index].script &&
      sameFields(write, after[index].write),
  );

export class ArgumentWrites {
  constructor(
    private readonly effects: Effects,
    private readonly topics: Topics,
  ) {}

  /** What the sub does to its arguments. */
  readonly of = query(
    (sub: Sub): readonly Pick<Recorded, 'key' | 'write'>[] => this.all().get(sub) ?? NONE,
    sameRecords,
  );

  private readonly ofGroup = query((group: Group): readonly Recorded[] => this.all().get(group) ?? NONE, sameRecords);

  /** The worst that may happen to a value that is exposed like this. */
  through(sub: Sub, exposure: Exposure, subject = 'its argument'): Write | undefined {
    const { change, matchedAt, passes, topics } = exposure;
    if (!change && !passes && !topics && matchedAt === undefined) return undefined;
    const byCalls = (passes ?? []).map(
      (pass) => this.shiftBy(at(sub.file.calls, pass.call)) ?? this.byPass(sub.file, pass),
    );
    return [...this.withoutCalls(sub, exposure, subject), ...byCalls].reduce(graver, undefined);
  }

  byPass(file: File, pass: Pass): Write | undefined {
    const site = at(file.calls, pass.call);
    const write = this.behind(site, pass.argument);
    return write && throughPass(write, site, pass);
  }

  /** The worst that the call may do to one of its arguments. */
  behind(site: Site, argument: number): Write | undefined {
    let found = this.byOutsideCode(site, argument);
    for (const group of site.callee.groups) {
      for (const { write } of this.reaching(this.ofGroup(group), group, site, argument)) found = graver(found, write);
    }
    return found;
  }

  /** Whether a reference that is passed to a call may be used after the call has returned, or by unseen code. */
  keepsReference(file: File, pass: Pass, seen = new Set<Pass>()): boolean {
    if (seen.has(pass)) return false;
    seen.add(pass);
    const site = at(file.calls, pass.call);
    const { only, library, groups, isUnknown } = site.callee;
    if (!only)
      return groups.length > 0 || (isUnknown ? !this.effects.trust.coversCall(site) : library?.references === 'keeps');
    const { first, open } = positionsOf(site.facts.args, pass.argument);
    const onward = open ? undefined : only.facts.borrows[first];
    return !onward || onward.some((next) => this.keepsReference(only.file, next, seen));
  }

  private withoutCalls(sub: Sub, { change, matchedAt, topics = [] }: Exposure, subject: string): (Write | undefined)[] {
    const { file } = sub;
    const what = (access: Access): string => `${nameOfSub(sub)} ${verbFor(access)} ${subject}`;
    return [
      change && { file, ...change, isCertain: true, what: what(change.access) },
      matchedAt !== undefined && this.meetsAnchor(file)
        ? { file, start: matchedAt, access: 'position', what: what('position') }
        : undefined,
      ...topics.map((topic): Write | undefined => {
        const owner = at(file.routines, file.facts.topics[topic]?.routine ?? sub.index);
        const touch = surest(this.topics.callsUnder(owner, topic), (site) => this.topics.mayBeWrittenBy(site));
        return touch && { ...touch, access: 'modify' };
      }),
    ];
  }

  /** A pattern that is made at run time can only use `pos` through a `\G`, which some file would have to hold. */
  private meetsAnchor(file: File): boolean {
    return this.anchored().some((other) => this.effects.programs.areLoadedTogether(file, other));
  }

  private readonly anchored = singleQuery(() => this.effects.graph.files.all().filter(({ facts }) => facts.hasAnchor));

  /** An invocant is the object that a method works on, and not a buffer for it to fill. */
  private byOutsideCode(site: Site, argument: number): Write | undefined {
    const { library, isUnknown } = site.callee;
    const { args, start } = site.facts;
    const here = (what: string, access: Access): Write => ({
      file: site.sub.file,
      start,
      what: `${nameOfCall(site)} ${what}`,
      access,
    });

    const { first, open } = positionsOf(args, argument);
    const count = args.some(({ list }) => list) ? Infinity : args.length;
    const accesses = library
      ? Array.from({ length: open ? 8 : 1 }, (_, offset) => library.access(first + offset, count))
      : [];
    if (accesses.some((access) => access !== 'read')) return here('works on the variable itself', 'modify');
    if (!isUnknown || isInvocant(site, argument) || this.effects.trust.coversCall(site)) return undefined;
    return { ...here('is not in the project, and may write to its argument', 'modify'), doubt: doubtAboutCallee(site) };
  }

  /** After `&name;` of a sub that shifts, each `$_[N]` of the caller means another argument. */
  private shiftBy(site: Site): Write | undefined {
    if (!lendsArguments(site)) return undefined;
    const { groups, isUnknown } = site.callee;
    const shifts = isUnknown === true || groups.some(({ subs }) => subs.some(({ facts }) => facts.reshapesArguments));
    return shifts
      ? {
          file: site.sub.file,
          start: site.facts.start,
          what: `${nameOfCall(site)} shares @_ and may shift it`,
          access: 'escape',
        }
      : undefined;
  }

  private reaching(recorded: readonly Recorded[], group: Group, site: Site, argument: number): Recorded[] {
    if (recorded.length === 0) return [];
    const { programs, trust } = this.effects;
    const positions = positionsOf(site.facts.args, argument);
    const reached = recorded.filter(({ key, write, script, isByPrototype }) => {
      if (!overlap(parsePositions(key), positions)) return false;
      if (isByPrototype && (site.facts.kind !== 'function' || site.facts.ampersand)) return false;
      // A method cannot be called on an undefined value.
      if (write.access === 'vivify' && isInvocant(site, argument)) return false;
      if (script && !programs.together(site.sub.file, script)) return false;
      return !((group.isGuess ?? write.doubt) && trust.coversCall(site));
    });
    if (!group.isGuess || reached.length === 0) return reached;
    const doubt = group.doubt ?? doubtAt(site);
    return reached.map((entry) => ({ ...entry, write: { ...entry.write, doubt } }));
  }

  private readonly ownIn = query((file: File): [Sub, Recorded][] => {
    const script = this.effects.programs.isLibrary(file) ? undefined : file;
    return file.routines.flatMap((sub) => {
      const { facts } = sub;
      const found: Recorded[] = exposuresOf(sub).flatMap(([key, exposure]) => {
        const outside = (exposure.passes ?? []).map((pass) => {
          const site = at(file.calls, pass.call);
          const write = this.byOutsideCode(site, pass.argument);
          return write && throughPass(write, site, pass);
        });
        return [...this.withoutCalls(sub, exposure, 'its argument'), ...outside].flatMap((write) =>
          write ? [{ key, write, script }] : [],
        );
      });
      // A prototype such as `\$` hands the sub a reference to the caller's variable.
      if (/\\[$@%[]/.test(facts.prototype ?? ''))
        found.push({
          key: '0+',
          script,
          isByPrototype: true,
          write: { file, start: facts.start, what: `${nameOfSub(sub)} takes a reference`, access: 'escape' },
        });
      const hidden = surest(sub.calls, (site) =>
        site.facts.kind === 'eval' ? this.effects.unknownCodeAt(site, 'write to the arguments') : undefined,
      );
      if (hidden) found.push({ key: '0+', script, write: { ...hidden, access: 'modify' } });
      return found.map((entry): [Sub, Recorded] => [sub, entry]);
    });
  });

  private readonly all = singleQuery((): Map<Sub | Group, Recorded[]> => {
    const { graph } = this.effects;
    const { bundlesOf } = graph.callers();
    const all = new Map<Sub | Group, Recorded[]>();
    const passesTo = new Map<Group, { sub: Sub; key: string; pass: Pass }[]>();
    const changed = new Set<Group>();
    const record = (sub: Sub, entry: Recorded): void => {
      if (!strengthen(all, sub, entry)) return;
      for (const bundle of at(bundlesOf, sub.slot)) {
        if (!strengthen(all, bundle[0], entry)) continue;
        for (const group of bundle) {
          all.set(group, all.get(bundle[0]) ?? []);
          changed.add(group);
        }
      }
    };
    for (const file of graph.files.all()) {
      for (const [sub, entry] of this.ownIn(file)) record(sub, entry);
      for (const sub of file.routines)
        for (const [key, { passes = [] }] of exposuresOf(sub))
          for (const pass of passes)
            for (const group of at(file.calls, pass.call).callee.groups) append(passesTo, group, { sub, key, pass });
    }
    const handedOn = new Map<Group, number>();
    for (const group of changed) {
      changed.delete(group);
      const known = all.get(group) ?? NONE;
      const fresh = known.slice(handedOn.get(group));
      handedOn.set(group, known.length);
      for (const { sub, key, pass } of passesTo.get(group) ?? []) {
        const site = at(sub.file.calls, pass.call);
        for (const { write, script } of this.reaching(fresh, group, site, pass.argument)) {
          const passed = throughPass(write, site, pass);
          if (passed) record(sub, { key, write: passed, script });
        }
      }
    }
    return all;
  });
}

/** A write that is seen counts before one that is not known, unless it merely creates a structure. */
const weightOf = ({ access, doubt }: Write): number =>
  (access === 'vivify' ? 0 : doubt ? 2 : 6) + (access === 'escape' ? 2 : 0) + Number(!doubt);

const graver = (one: Write | undefined, other: Write | undefined): Write | undefined =>
  !one || (other && weightOf(other) > weightOf(one)) ? other : one;

const isInvocant = ({ facts: { kind } }: Site, argument: number): boolean =>
  argument === 0 && (kind === 'method' || kind === 'computed-method');

/** A callee's write, as it looks to the caller. Through a reference it can at most create what a read would create too. */
function throughPass(write: Write, site: Site, { indirect }: Pass): Write | undefined {
  if (indirect && (write.access === 'position' || write.doubt)) return undefined;
  const isCertain = write.isCertain && site.callee.only !== undefined;
  return { ...write, through: site, isCertain, access: indirect ? 'vivify' : write.access };
}

/** Records a write unless one at least as grave, as sure and as general is known, and says whether it did. */
function strengthen<Owner>(all: Map<Owner, Recorded[]>, owner: Owner, entry: Recorded): boolean {
  const known = all.get(owner) ?? [];
  const covers = ({ key, script, write, isByPrototype }: Recorded): boolean =>
    isByPrototype === entry.isByPrototype &&
    key === entry.key &&
    (!script || script === entry.script) &&
    (!write.doubt || entry.write.doubt !== undefined) &&
    gravityOf(write.access) >= gravityOf(entry.write.access);
  if (known.some(covers)) return false;
  append(all, owner, known.length < MOST_APART ? entry : { ...entry, script: undefined });
  return true;
}
