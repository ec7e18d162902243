/** What the user has vouched for, and how to name a place that is not known so that they can. */
import { moduleOf } from './loads.js';
import type { Span } from '../../syntax/tree.js';
import { at, memoizeWeakly } from '../collections.js';
import { nameOfCall, type Callee, type Doubt, type File, type Site, type Sub } from '../code.js';
import type { CallFacts } from '../facts.js';
import { contains, shortName } from '../file/shapes.js';
import { Input, query, queryByName, sameItems, singleQuery } from '../queries.js';
import type { Files } from './files.js';

/** The entries that cover a routine and everything in it. */
function entriesFor({ file, facts }: Sub): string[] {
  const { kind, name = '', package: owner } = facts;
  if (kind === 'file')
    return [file.path, ...(file.facts.packages.length === 2 ? [`${at(file.facts.packages, 1)}::*`] : [])];
  return kind === 'named' ? [`${file.path}:${name}`, `${owner}::${name}`, `${owner}::*`, `->${name}`] : [];
}

/** The entries that cover a call of code outside the project. The first is the one to suggest. */
function entriesForCallee(
  { kind, name = '', package: caller, invocant }: CallFacts,
  { origins = [] }: Pick<Callee, 'origins'>,
): string[] {
  const short = shortName(name);
  const inPackages = (owners: readonly string[]): string[] =>
    owners.flatMap((owner) => [`${owner}::${short}`, `${owner}::*`]);
  if (kind === 'method')
    return [`->${name}`, ...inPackages([...(invocant?.classes ?? []), ...(invocant?.objects ?? [])])];
  if (kind !== 'function' && kind !== 'reference') return [];
  if (short !== name) return inPackages([name.slice(0, -short.length - 2) || 'main']);
  return origins.length === 1
    ? [...inPackages(origins), `${caller}::${name}`]
    : [`${caller}::${name}`, ...inPackages(origins)];
}

export class Trust {
  private readonly input = new Input<readonly string[]>([], sameItems);
  private readonly entries = singleQuery(() => new Set(this.input.get()));
  /** The entries that can name a callee, so that vouching for a place does not disturb every call. */
  private readonly names = singleQuery(() => this.input.get().filter((entry) => /^->|::/.test(entry)), sameItems);

  constructor(private readonly files: Files) {}

  set(entries: readonly string[]): void {
    this.input.set(entries);
  }

  readonly has = queryByName((entry: string): boolean => this.entries().has(entry));

  /** Mostly nothing is, and then this one answer spares a lookup for each call. */
  private readonly isAnythingCovered = singleQuery(
    () => this.input.get().length > 0 || this.files.all().some(({ trusted }) => trusted.length > 0),
  );

  covers(file: File, start: number): boolean {
    if (!this.isAnythingCovered()) return false;
    const spans = this.spansIn(file);
    return spans.length > 0 && spans.some((span) => contains(span, { start }));
  }

  /** Whether what is not known about the call, or about anything behind it, is vouched for. */
  coversCall(site: Site): boolean {
    if (!this.isAnythingCovered()) return false;
    return (
      this.covers(site.sub.file, site.facts.start) ||
      (this.names().length > 0 && this.coversCallee(site.facts, site.callee))
    );
  }

  coversCallee(call: CallFacts, callee: Pick<Callee, 'origins'>): boolean {
    const names = this.names();
    return names.length > 0 && entriesForCallee(call, callee).some((entry) => names.includes(entry));
  }

  /** The entries that name nothing in the project. */
  unused(): string[] {
    const left = new Set(this.input.get());
    for (const file of left.size > 0 ? this.files.all() : []) {
      for (const sub of file.routines) for (const entry of entriesFor(sub)) left.delete(entry);
      for (const name of file.facts.packages) left.delete(`${name}::*`);
      for (const { target } of file.facts.loads) if (target?.endsWith('.pm')) left.delete(`${moduleOf(target)}::*`);
      for (const site of left.size > 0 ? file.calls : [])
        for (const entry of entriesForCallee(site.facts, site.callee)) left.delete(entry);
    }
    return [...left];
  }

  private readonly spansIn = query((file: File): readonly Span[] => {
    const entries = this.entries();
    const named =
      entries.size === 0 ? [] : file.routines.filter((sub) => entriesFor(sub).some((entry) => entries.has(entry)));
    return [...file.trusted, ...named.map(({ facts }) => facts)];
  }, sameItems);
}

/** Something in a routine that is not known. It is vouched for with the named sub around it, or else with its file. */
export function doubtIn({ file, facts }: Sub, start: number, code: string, text: string): Doubt {
  const owner = facts.owner === undefined ? undefined : file.routines[facts.owner]?.facts.name;
  return { file, start, code, text, trust: owner === undefined ? file.label : `${file.label}:${owner}` };
}

const DOUBTS: Readonly<Record<string, [code: string, text: string]>> = {
  eval: ['string-eval', 'this string eval may run any code'],
  opaque: ['not-understood', 'this code could not be parsed'],
  load: ['computed-load', 'it is not known which file this loads'],
  'computed-method': ['computed-method', 'it is not known which method this calls'],
};

/** The doubt about what a call runs. */
export const doubtAt = memoizeWeakly(({ sub, facts }: Site): Doubt => {
  const { kind, name, handler, installedAs, start } = facts;

  if (kind === 'method' && !handler)
    return {
      file: sub.file,
      start,
      code: 'unknown-class',
      text: `it is not known which class's ${name ?? ''}() this calls`,
      trust: `->${name ?? ''}`,
    };
  const verb = handler ? 'installs as a handler' : installedAs ? 'installs' : 'calls';
  const [code, text] = DOUBTS[kind] ?? ['code-reference', `it is not known which sub this ${verb}`];
  return doubtIn(sub, start, code, text);
});

/** The doubt about a function or method whose source is not in the project. */
export function doubtAboutCallee(site: Site): Doubt {
  const [trust] = entriesForCallee(site.facts, site.callee);
  if (trust === undefined) return doubtAt(site);
  const text = `${site.facts.kind === 'method' ? 'the method ' : ''}${nameOfCall(site)} may be code that is not in the project`;
  return { file: site.sub.file, start: site.facts.start, code: 'unknown-sub', text, trust };
}
