/** Which calls can write to the variables that are passed to them. */
import { BORROWS_REFERENCES, functionWritesArguments, methodWritesArguments } from '../../perl/known-functions.js';
import { append, at, firstOf } from '../collections.js';
import type { Access, Exposure, Pass } from '../facts.js';
import { gravityOf } from '../file/exposure.js';
import { shortName } from '../file/shapes.js';
import type { CallGraph } from '../calls/call-graph.js';
import { nameOfCall, nameOfSub, type Evidence, type File, type Group, type Site, type Sub } from '../code.js';
import { overlap, parsePositions, positionsOf } from '../calls/positions.js';
import type { Programs } from '../programs/programs.js';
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
}

/** Beyond this many entries for one sub, telling scripts apart costs more than it gains. */
const MOST_APART = 24;

export class ArgumentWrites {
  private readonly bySub = new Map<Sub, Recorded[]>();
  private readonly byGroup = new Map<Group, Recorded[]>();

  constructor(
    graph: CallGraph,
    private readonly topics: Topics,
    private readonly programs: Programs,
  ) {
    const passesTo = new Map<Group, { sub: Sub; key: string; pass: Pass }[]>();
    const changed = new Set<Group>();
    const record = (sub: Sub, entry: Recorded): void => {
      if (!strengthen(this.bySub, sub, entry)) return;
      for (const group of sub.groups) if (strengthen(this.byGroup, group, entry)) changed.add(group);
    };
    for (const sub of graph.subs) {
      const { file, facts } = sub;
      const script = programs.isLibrary(file) ? undefined : file;
      // A prototype such as `\$` hands the sub a reference to the caller's variable.
      if (/\\(\$|\[[^\]]*\$)/.test(facts.prototype ?? '')) {
        record(sub, {
          key: '0+',
          script,
          write: { file, start: facts.start, what: `${nameOfSub(sub)} takes a reference`, access: 'escape' },
        });
      }
      for (const [key, exposure] of Object.entries(facts.arguments)) {
        const write = this.through(sub, {
          ...exposure,
          passes: exposure.passes?.filter((pass) => byLibrary(at(file.calls, pass.call), pass.argument)),
        });
        if (write) record(sub, { key, write, script });
        for (const pass of exposure.passes ?? []) {
          for (const group of at(file.calls, pass.call).callee.groups) append(passesTo, group, { sub, key, pass });
        }
      }
    }
    for (const group of changed) {
      changed.delete(group);
      for (const { sub, key, pass } of passesTo.get(group) ?? []) {
        const site = at(sub.file.calls, pass.call);
        for (const { write, script } of this.reaching(group, site, pass.argument)) {
          const passed = throughPass(write, site, pass);
          if (passed) record(sub, { key, write: passed, script });
        }
      }
    }
  }

  /** What the sub does to its arguments. */
  of(sub: Sub): readonly Pick<Recorded, 'key' | 'write'>[] {
    return this.bySub.get(sub) ?? [];
  }

  /** The worst that may happen to a value that is exposed like this. */
  through(sub: Sub, { change, passes = [], topics = [] }: Exposure, subject = 'its argument'): Write | undefined {
    const { file } = sub;
    const writes = [
      change && { file, ...change, isCertain: true, what: `${nameOfSub(sub)} ${verbFor(change.access)} ${subject}` },
      ...passes.map((pass) => this.byPass(file, pass)),
      ...topics.map((topic): Write | undefined => {
        const owner = at(file.routines, file.facts.topics[topic]?.routine ?? sub.index);
        const touch = firstOf(this.topics.callsUnder(owner, topic), (site) => this.topics.mayBeWrittenBy(site));
        return touch && { ...touch, access: 'modify' };
      }),
    ];
    return writes.reduce(graver, undefined);
  }

  byPass(file: File, pass: Pass): Write | undefined {
    const site = at(file.calls, pass.call);
    const write = this.behind(site, pass.argument);
    return write && throughPass(write, site, pass);
  }

  /** The worst that the call may do to one of its arguments. */
  behind(site: Site, argument: number): Write | undefined {
    let found = byLibrary(site, argument);
    for (const group of site.callee.groups) {
      for (const { write } of this.reaching(group, site, argument)) found = graver(found, write);
    }
    return found;
  }

  private reaching(group: Group, site: Site, argument: number): Recorded[] {
    const recorded = this.byGroup.get(group);
    if (!recorded) return [];
    const positions = positionsOf(site.facts.args, argument);
    return recorded.filter(({ key, write, script }) => {
      // A method cannot be called on an undefined value.
      if (!overlap(parsePositions(key), positions) || (write.access === 'vivify' && isInvocant(site, argument)))
        return false;
      return !script || this.programs.together(site.sub.file, script);
    });
  }

  /** Whether a reference that is passed to a call may be used after the call has returned, or by unseen code. */
  keepsReference(file: File, pass: Pass, seen = new Set<Pass>()): boolean {
    if (seen.has(pass)) return false;
    seen.add(pass);
    const { facts, callee } = at(file.calls, pass.call);
    if (!callee.only) return !(callee.external && BORROWS_REFERENCES.has(shortName(facts.name ?? '')));
    const { first, open } = positionsOf(facts.args, pass.argument);
    const onward = open ? undefined : callee.only.facts.borrows[first];
    const { file: calleeFile } = callee.only;
    return !onward || onward.some((next) => this.keepsReference(calleeFile, next, seen));
  }
}

const graver = (one: Write | undefined, other: Write | undefined): Write | undefined =>
  !one || (other && gravityOf(other.access) > gravityOf(one.access)) ? other : one;

const isInvocant = ({ facts: { kind } }: Site, argument: number): boolean =>
  argument === 0 && (kind === 'method' || kind === 'computed-method');

/** A write by a well-known function or method from outside the project. */
function byLibrary(site: Site, argument: number): Write | undefined {
  const { kind, name = '', args, start } = site.facts;
  const writes =
    kind === 'method'
      ? argument > 0 && methodWritesArguments(name, args.length)
      : kind === 'function' && site.callee.external && functionWritesArguments(name, args.length);
  return writes
    ? { file: site.sub.file, start, what: `${nameOfCall(site)} works on the variable itself`, access: 'modify' }
    : undefined;
}

/** A callee's write, as it looks to the caller. */
function throughPass(write: Write, site: Site, { indirect }: Pass): Write | undefined {
  if (indirect && write.access === 'position') return undefined;
  const isCertain = write.isCertain && site.callee.only !== undefined;
  return { ...write, through: site, isCertain, access: indirect ? 'vivify' : write.access };
}

/** Records a write unless one at least as grave and as general is known, and says whether it did. */
function strengthen<Owner>(all: Map<Owner, Recorded[]>, owner: Owner, entry: Recorded): boolean {
  const known = all.get(owner) ?? [];
  const covers = ({ key, script, write }: Recorded): boolean =>
    key === entry.key &&
    (!script || script === entry.script) &&
    gravityOf(write.access) >= gravityOf(entry.write.access);
  if (known.some(covers)) return false;
  append(all, owner, known.length < MOST_APART ? entry : { ...entry, script: undefined });
  return true;
}
