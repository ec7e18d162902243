/** The files of a project, with their routines and calls linked to each other. */
import { memoizeWeakly, own } from './collections.js';
import type { Binding, CallFacts, FileFacts, FlowFacts, RoutineFacts } from './facts.js';
import { unpack } from './packed.js';

export interface SourceFile {
  path: string;
  text: string;
  facts: FileFacts;
}

export interface File extends SourceFile {
  index: number;
  /** The path for messages, which like source text hold one character per byte. */
  label: string;
  routines: Sub[];
  calls: Site[];
}

/** A routine: a sub, a format, or a file's own code. */
export interface Sub {
  file: File;
  index: number;
  facts: RoutineFacts;
  /** In evaluation order. */
  calls: Site[];
  /** The groups that it belongs to, whose sites are its callers. */
  groups: Group[];
}

/** A call. */
export interface Site {
  sub: Sub;
  facts: CallFacts;
  step: number;
  callee: Callee;
}

/** Subs that one kind of call may reach. Calls link to groups, which keeps the graph linear in size. */
export interface Group {
  /** The name that its sites and its subs share, if they do. */
  name?: string;
  subs: Sub[];
  sites: Site[];
}

export interface Callee {
  groups: Group[];
  /** It may be code that the project does not hold. */
  external: boolean;
  /** The one sub that it is certain to be. */
  only?: Sub;
}

/** A place whose effect is not known. The user can vouch for it. */
export interface Doubt {
  file: File;
  start: number;
  /** A stable word for what is not known, such as `string-eval`. */
  code: string;
  text: string;
  /** The `trust` entry that vouches for it. */
  trust: string;
}

/** Where to look, and what is there. */
export interface Evidence {
  file: File;
  start: number;
  /** A clause such as `_tag() reads $_`. */
  what: string;
  /** The call by which it is reached. */
  through?: Site;
  /** With it, the answer is "not known" rather than "yes". */
  doubt?: Doubt;
}

const unpackedFlow = memoizeWeakly((facts: RoutineFacts) => unpack(facts.flow));
const unpackedBindings = memoizeWeakly((facts: FileFacts) => unpack(facts.bindings));

export const flowOf = ({ facts }: Sub): FlowFacts => unpackedFlow(facts);

/** The declarations of a name, given with its sigil. */
export const bindingsOf = ({ facts }: File, label: string): Binding[] => own(unpackedBindings(facts), label) ?? [];

export function calledSubs(sites: Iterable<Site>): Set<Sub> {
  const groups = new Set<Group>();
  const subs = new Set<Sub>();
  for (const { callee } of sites) for (const group of callee.groups) groups.add(group);
  for (const group of groups) for (const sub of group.subs) subs.add(sub);
  return subs;
}

const isOfMethods = ({ sites }: Group): boolean => sites[0]?.facts.kind === 'method';

/** The function calls and references that spell out the sub's name. */
export const functionCallsOf = ({ groups }: Sub): Site[] =>
  groups.flatMap((group) => (group.name === undefined || isOfMethods(group) ? [] : group.sites));

/** The method calls of its name. In a large project there can be very many, so they are not copied. */
export function* methodCallsOf({ groups }: Sub): Generator<Site> {
  for (const group of groups) if (group.name !== undefined && isOfMethods(group)) yield* group.sites;
}

export function nameOfSub({ facts, file }: Sub): string {
  if (facts.kind === 'file') return `the top level of ${file.label}`;
  if (facts.kind === 'anonymous') return 'an anonymous sub';
  if (facts.kind === 'format') return `format ${facts.name ?? ''}`;
  return facts.kind === 'phase' ? `the ${facts.name ?? ''} block` : `${facts.name ?? ''}()`;
}

const UNNAMED_CALLS: Readonly<Record<string, string>> = {
  'computed-method': 'a computed method',
  code: 'a code reference',
  closure: 'an anonymous sub',
  eval: 'a string eval',
  load: 'a file that it loads',
  format: 'a format',
  opaque: 'code that could not be parsed',
};

export const nameOfCall = ({ facts }: Site): string => UNNAMED_CALLS[facts.kind] ?? `${facts.name ?? ''}()`;
