/** Which calls can write to the variables that are passed to them. */
import { BORROWS_REFERENCES, functionWritesArguments, methodWritesArguments } from '../../perl/known-functions.js';
import { append, at, firstOf, memoize } from '../collections.js';
import type { Access, Argument, Exposure, Pass } from '../facts.js';
import { gravityOf } from '../file/exposure.js';
import { shortName } from '../file/shapes.js';
import type { CallGraph } from './call-graph.js';
import { nameOfCall, nameOfSub, type Evidence, type File, type Group, type Site, type Sub } from './model.js';
import type { Topics } from './topics.js';

export interface Write extends Evidence {
  access: Access;
  /** Every call on the way to it has one possible target. */
  isCertain?: boolean;
}

/** Argument positions: exactly `first`, or when `open` any from there on. */
export interface Positions {
  first: number;
  open: boolean;
}

export const parsePositions = memoize((key: string): Positions => ({
  first: parseInt(key, 10),
  open: key.endsWith('+'),
}));

export function positionsOf(args: readonly Argument[], index: number): Positions {
  let lists = 0;
  for (let earlier = 0; earlier < index; earlier++) if (args[earlier]?.list) lists++;
  return { first: index - lists, open: lists > 0 || args[index]?.list === true };
}

export const overlap = (one: Positions, other: Positions): boolean =>
  one.first === other.first || (one.first < other.first ? one.open : other.open);

const VERBS: Readonly<Partial<Record<Access, string>>> = {
  vivify: 'creates a structure in',
  position: 'uses the pos or existence of',
  escape: 'keeps a reference to',
};

export const verbFor = (access: Access): string => VERBS[access] ?? 'writes to';

export class ArgumentWrites {
  private readonly bySub = new Map<Sub, Map<string, Write>>();
  private readonly byGroup = new Map<Group, Map<string, Write>>();

  constructor(
    graph: CallGraph,
    private readonly topics: Topics,
  ) {
    const passesTo = new Map<Group, { sub: Sub; key: string; pass: Pass }[]>();
    const changed = new Set<Group>();
    const record = (sub: Sub, key: string, write: Write | undefined): void => {
      if (!write || !strengthen(this.bySub, sub, key, write)) return;
      for (const group of sub.groups) if (strengthen(this.byGroup, group, key, write)) changed.add(group);
    };
    for (const sub of graph.subs) {
      // A prototype such as `\$` hands the sub a reference to the caller's variable.
      if (/\\(\$|\[[^\]]*\$)/.test(sub.facts.prototype ?? '')) {
        record(sub, '0+', {
          file: sub.file,
          start: sub.facts.start,
          what: `${nameOfSub(sub)} takes a reference`,
          access: 'escape',
        });
      }
      for (const [key, exposure] of Object.entries(sub.facts.arguments)) {
        record(sub, key, this.through(sub, exposure));
        for (const pass of exposure.passes ?? []) {
          for (const group of at(sub.file.calls, pass.call).callee.groups) append(passesTo, group, { sub, key, pass });
        }
      }
    }
    for (const group of changed) {
      changed.delete(group);
      for (const { sub, key, pass } of passesTo.get(group) ?? []) record(sub, key, this.byPass(sub.file, pass));
    }
  }

  /** What the sub does to the arguments at some positions. */
  of(sub: Sub): ReadonlyMap<string, Write> {
    return this.bySub.get(sub) ?? new Map();
  }

  /** The worst that may happen to a value that is exposed like this. */
  through(sub: Sub, { change, passes = [], topics = [] }: Exposure, subject = 'its argument'): Write | undefined {
    const { file } = sub;
    const writes = [
      change && { file, ...change, isCertain: true, what: `${nameOfSub(sub)} ${verbFor(change.access)} ${subject}` },
      ...passes.map((pass) => this.byPass(file, pass)),
      ...topics.map((topic): Write | undefined => {
        const owner = at(file.units, file.facts.topics[topic]?.unit ?? sub.index);
        const touch = firstOf(this.topics.callsUnder(owner, topic), (site) => this.topics.mayBeWrittenBy(site));
        return touch && { ...touch, access: 'modify' };
      }),
    ];
    return writes.reduce(graver, undefined);
  }

  byPass(file: File, { call, argument, indirect }: Pass): Write | undefined {
    const write = this.byCall(at(file.calls, call), argument);
    if (!write || !indirect) return write;
    return write.access === 'position' ? undefined : { ...write, access: 'vivify' };
  }

  byCall(site: Site, argument: number): Write | undefined {
    const { kind, name = '', args, start } = site.facts;
    const isInvocant = argument === 0 && (kind === 'method' || kind === 'computed-method');
    const isKnownWriter =
      kind === 'method'
        ? !isInvocant && methodWritesArguments(name, args.length)
        : kind === 'function' && site.callee.external && functionWritesArguments(name, args.length);
    if (isKnownWriter) {
      return { file: site.sub.file, start, what: `${nameOfCall(site)} works on the variable itself`, access: 'modify' };
    }
    let found: Write | undefined;
    let positions: Positions | undefined;
    for (const group of site.callee.groups) {
      for (const [key, write] of this.byGroup.get(group) ?? []) {
        if (!overlap(parsePositions(key), (positions ??= positionsOf(args, argument)))) continue;
        // A method cannot be called on an undefined value.
        if (!(isInvocant && write.access === 'vivify')) found = graver(found, write);
      }
    }
    return found && { ...found, through: site, isCertain: found.isCertain && site.callee.only !== undefined };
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

/** Records a write unless one at least as strong is known, and says whether it did. */
function strengthen<Owner>(all: Map<Owner, Map<string, Write>>, owner: Owner, key: string, write: Write): boolean {
  const writes = all.get(owner) ?? new Map<string, Write>();
  const known = writes.get(key);
  if (known && gravityOf(known.access) >= gravityOf(write.access)) return false;
  all.set(owner, writes.set(key, write));
  return true;
}
