/** The files of a project, with their routines and calls linked to each other. */
import type { LibraryCall } from '../perl/libraries/index.js';
import type { Span } from '../syntax/tree.js';
import { at, memoizeWeakly, own } from './collections.js';
import type { Binding, CallFacts, FileFacts, FlowFacts, RoutineFacts } from './facts.js';
import { unpack } from './packed.js';
import { sameFields, singleQuery } from './queries.js';

export interface SourceFile {
  path: string;
  text: string;
  facts: FileFacts;
  /** What its `# perlfix: trust` comments cover. */
  trusted?: readonly Span[];
}

/** The answers that depend on other files. Each is a query, so the objects below never change. */
export interface Links {
  calleesIn(file: File): Callee[];
  groupsOf(sub: Sub): readonly Group[];
  sitesOf(group: Group): readonly Site[];
}

let serial = 0;

/** One text at one path. It lasts from one revision of the project to the next, until that text changes. */
export class File implements SourceFile {
  readonly path: string;
  readonly text: string;
  readonly facts: FileFacts;
  readonly trusted: readonly Span[];
  /** The path for messages, which like source text hold one character per byte. */
  readonly label: string;
  readonly routines: Sub[];
  readonly calls: Site[];
  /** Its place among the sources. Only the order of two of these lasts. */
  index = 0;

  constructor(
    source: SourceFile,
    readonly links: Links,
  ) {
    ({ path: this.path, text: this.text, facts: this.facts } = source);
    this.trusted = source.trusted ?? [];
    this.label = Buffer.from(this.path).toString('latin1');
    this.routines = this.facts.routines.map((facts, index) => new Sub(this, index, facts));
    this.calls = this.facts.calls.map((facts, index) => new Site(at(this.routines, facts.routine), index, facts));
    for (const site of this.calls) site.sub.calls.push(site);
    for (const { calls } of this.routines) calls.sort((left, right) => left.step - right.step);
  }

  readonly callees = singleQuery(
    (): Callee[] => this.links.calleesIn(this),
    (before, after) => before.every((callee, index) => sameFields(callee, after[index])),
  );
}

/** A routine: a sub, a format, or a file's own code. */
export class Sub {
  /** Tells it from every other, in this run. */
  readonly serial = ++serial;
  /** Its number among the subs and groups of the current call graph. */
  slot = -1;
  /** In evaluation order. */
  readonly calls: Site[] = [];

  constructor(
    readonly file: File,
    readonly index: number,
    readonly facts: RoutineFacts,
  ) {}

  /** The groups that it belongs to, whose sites are its callers. */
  get groups(): readonly Group[] {
    return this.file.links.groupsOf(this);
  }
}

/** A call. */
export class Site {
  readonly step: number;

  constructor(
    readonly sub: Sub,
    readonly index: number,
    readonly facts: CallFacts,
  ) {
    this.step = facts.step;
  }

  get callee(): Callee {
    return this.sub.file.callees()[this.index] as Callee;
  }
}

export interface GroupKind {
  /** The name that its sites and its subs share, if they do. */
  name?: string;
  isOfMethods?: boolean;
  /** Its subs are called only if something that is not known turns out that way. */
  isGuess?: boolean;
  /** That something, unless it is the call itself. */
  doubt?: Doubt;
  /** The guesses that it stands for, each with its own doubt. */
  parts?: readonly Group[];
}

/** Subs that one kind of call may reach. Calls link to groups, which keeps the graph linear in size. */
export class Group implements GroupKind {
  readonly name?: string;
  readonly isOfMethods?: boolean;
  readonly isGuess?: boolean;
  readonly doubt?: Doubt;
  readonly parts?: readonly Group[];
  /** These two are as for a sub. */
  readonly serial = ++serial;
  slot = -1;

  /** It has at least one sub. */
  constructor(
    readonly subs: readonly Sub[],
    kind: GroupKind,
  ) {
    ({
      name: this.name,
      isOfMethods: this.isOfMethods,
      isGuess: this.isGuess,
      doubt: this.doubt,
      parts: this.parts,
    } = kind);
  }

  /** The doubt that calls get to this one of its subs. */
  doubtAbout(sub: Sub): Doubt | undefined {
    return (this.parts?.find(({ subs }) => subs.includes(sub)) ?? this).doubt;
  }

  get sites(): readonly Site[] {
    return at(this.subs, 0).file.links.sitesOf(this);
  }
}

export interface Callee {
  groups: Group[];
  /** The project does not account for it, so it is likely to be code from elsewhere. */
  external: boolean;
  /** The one sub that it is certain to be. */
  only?: Sub;
  /** What is known of the library code that it may be. */
  library?: LibraryCall;
  /** It may be code from elsewhere of which nothing is known. */
  isUnknown?: boolean;
  /** Nothing else explains it, so it may be a sub that a string eval has made. */
  isUndefined?: boolean;
  /** The outside modules that it may come from. */
  origins?: string[];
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
  /** The doubt is about the place that has the effect, so it stays whatever other doubts lie on the way there. */
  isBlamed?: true;
  /** For a group: the sub by way of which it has the effect. */
  member?: Sub;
}

const unpackedFlow = memoizeWeakly((facts: RoutineFacts) => unpack(facts.flow));
const unpackedBindings = memoizeWeakly((facts: FileFacts) => unpack(facts.bindings));

export const flowOf = ({ facts }: Sub): FlowFacts => unpackedFlow(facts);

/** The declarations of a name, given with its sigil. */
export const bindingsOf = ({ facts }: File, label: string): Binding[] => own(unpackedBindings(facts), label) ?? [];

export function handleFactsOf({ facts, path }: File): NonNullable<FileFacts['handles']> {
  if (!facts.handles) throw new Error(`${path} was scanned without its handles`);
  return facts.handles;
}

export function calledSubs(sites: Iterable<Site>): Set<Sub> {
  const groups = new Set<Group>();
  const subs = new Set<Sub>();
  for (const { callee } of sites) for (const group of callee.groups) groups.add(group);
  for (const group of groups) for (const sub of group.subs) subs.add(sub);
  return subs;
}

/** The function calls and references that spell out the sub's name. */
export const functionCallsOf = ({ groups }: Sub): Site[] =>
  groups.flatMap((group) => (group.name === undefined || group.isOfMethods ? [] : group.sites));

/** The method calls of its name. In a large project there can be very many, so they are not copied. */
export function* methodCallsOf({ groups }: Sub): Generator<Site> {
  for (const group of groups) if (group.name !== undefined && group.isOfMethods) yield* group.sites;
}

/** Of two answers, a "yes" counts before a "not known". */
export const surer = <Answer extends { doubt?: Doubt }>(
  one: Answer | undefined,
  other: () => Answer | undefined,
): Answer | undefined => {
  if (one && !one.doubt) return one;
  const second = other();
  return second && !(one && second.doubt) ? second : one;
};

/** The first "yes", or else the first "not known". */
export function surest<Item, Answer extends { doubt?: Doubt }>(
  items: Iterable<Item>,
  ask: (item: Item) => Answer | undefined,
): Answer | undefined {
  let doubted: Answer | undefined;
  for (const item of items) {
    const answer = ask(item);
    if (answer && !answer.doubt) return answer;
    doubted ??= answer;
  }
  return doubted;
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
