/** The half of the work that needs the whole project: every rule decides on its sites. */
import { at, memoize } from '../analysis/collections.js';
import { contains } from '../analysis/file/shapes.js';
import type { File } from '../analysis/code.js';
import { Project } from '../analysis/project.js';
import { insert, lock, toEdits, type Change } from '../edit/changes.js';
import type { Edit, Finding } from '../edit/fix.js';
import { indentAt, lineEndAt, lineStart } from '../edit/layout.js';
import { isUsableName, scalarPattern, type Claim } from '../edit/names.js';
import type { Span } from '../syntax/tree.js';
import { contextsFor, readable } from './context.js';
import { RULES } from './registry.js';
import { manual, unsafe, type Context, type Objection, type Rule, type RuleOptions } from './rule.js';
import type { FileScan } from './scan.js';
import { covers } from './suppressions.js';

export type { RuleOptions } from './rule.js';

export interface ProjectFile {
  path: string;
  text: string;
  scan: FileScan;
  /** Only a target is reported on and may change. */
  role: 'target' | 'context' | 'library';
  readOnly?: boolean;
}

/** Reasons that any rule's finding can have. */
export const COMMON_REASONS = {
  'outside-paths': 'The fix needs an edit in a file that is not among the paths, or is excluded.',
  'read-only': 'The fix needs an edit in a file that cannot be written.',
  'replaced-builtin': 'The code uses a builtin that a module of the project replaces with a sub of its own.',
  'ignored-code': 'The fix needs an edit in code that an ignore comment covers.',
};

interface Ranked {
  finding: Finding;
  rank: number;
  waits: boolean;
}

export function settle(files: readonly ProjectFile[], options: RuleOptions): Settlement {
  return new Settlement(files, options);
}

export class Settlement {
  /** In the order in which overlapping fixes take precedence. */
  readonly findings: Finding[];
  private readonly contextOf: (file: File) => Context;
  private readonly origins = new WeakMap<Finding, { file: File; claims: Claim[] }>();

  constructor(
    private readonly sources: readonly ProjectFile[],
    options: RuleOptions,
  ) {
    const project = new Project(
      sources.map(({ path, text, scan }) => ({ path, text, facts: scan.facts })),
      options.closedWorld,
    );
    const targets = project.files.filter((file) => this.sourceOf(file).role === 'target');
    const rules = RULES.filter(({ meta }) => options.rules.has(meta.name));
    this.contextOf = contextsFor(project, options, (file) => this.sourceOf(file).scan.style);
    const run = memoize((rule: Rule): Ranked[] =>
      targets
        .flatMap((file) =>
          (this.sourceOf(file).scan.sites[rule.meta.name] ?? []).flatMap((site) => this.decide(rule, file, site) ?? []),
        )
        .sort((left, right) => left.rank - right.rank),
    );
    rules.filter(({ keepsNames }) => keepsNames).forEach(run);
    const ranked = rules.flatMap(run).sort((left, right) => Number(left.waits) - Number(right.waits));
    this.findings = ranked.map(({ finding }) => finding);
  }

  /** The same fix with one of its invented names replaced. */
  rename(finding: Finding, from: string, to: string): Finding | { error: string } {
    const origin = this.origins.get(finding);
    const claim = origin?.claims.find(({ name }) => name === from);
    const name = to.replace(/^\$/, '');
    if (!origin || !claim) return { error: `this fix does not introduce $${from}` };
    if (name === from) return finding;
    if (!isUsableName(name)) return { error: 'a name needs a letter, then letters, digits or _, and cannot be a or b' };
    const { names } = this.contextOf(origin.file);
    if (!names.isFree({ ...claim, name })) return { error: `$${name} is already in use there` };
    const claims = origin.claims.map((each) => (each === claim ? names.claim({ ...claim, name }) : each));
    const edits = finding.edits.map((edit) =>
      edit.file === finding.file ? { ...edit, text: renamedIn(origin.file.text, edit, from, name) } : edit,
    );
    const renamed = { ...finding, edits, names: claims.map((each) => each.name) };
    this.origins.set(renamed, { file: origin.file, claims });
    return renamed;
  }

  /** Adds the comment that suppresses a finding. Undefined if its line begins inside quotes. */
  ignoreEdit(finding: Finding): Edit | undefined {
    const file = this.origins.get(finding)?.file;
    if (!file) return undefined;
    const { text } = file;
    const start = Math.max(lineStart(text, finding.start), text.startsWith('\xef\xbb\xbf') ? 3 : 0);
    if (this.sourceOf(file).scan.quoted.some((span) => span.start <= start && start <= span.end)) return undefined;
    const comment = `${indentAt(text, start)}# perlfix: ignore ${finding.rule}${lineEndAt(text, start)}`;
    return toEdits(file.path, text, [insert(start, comment)])[0];
  }

  private sourceOf(file: File): ProjectFile {
    return at(this.sources, file.index);
  }

  private isSuppressed(rule: Rule, file: File, place: { start: number }): boolean {
    return this.sourceOf(file).scan.suppressions.some((each) => contains(each, place) && covers(each, rule.meta));
  }

  private decide(rule: Rule, file: File, site: Span): Ranked | undefined {
    const proposal = this.isSuppressed(rule, file, site) ? undefined : rule.decide(site, this.contextOf(file));
    if (!proposal) return undefined;
    const fix = proposal.objection?.level === 'manual' ? undefined : proposal.fix?.();
    const changes = new Map(fix ? [[file, fix.changes], ...(fix.elsewhere ?? [])] : []);
    const barrier = [...changes].map(([target, list]) => this.barrierTo(rule, target, list)).find((each) => each);
    const awaited = (fix && proposal.waitsFor?.filter((place) => this.sourceOf(place.file).role === 'target')) ?? [];
    for (const { file: other, start } of awaited) {
      // A fix there inserts text in front of the reference, or replaces its name.
      const locks = [start - 1, start + 1].filter((at) => at >= 0).map((at) => lock(other.text, at));
      changes.set(other, [...(changes.get(other) ?? []), ...locks]);
    }
    const objection = barrier ?? proposal.objection ?? this.importObjection(file, proposal.extent ?? site);
    const claims = (!barrier && fix?.claims) || [];
    const finding: Finding = {
      rule: rule.meta.name,
      safety: objection?.level ?? 'safe',
      file: file.path,
      start: site.start,
      end: site.end,
      message: readable(proposal.message),
      reason: objection ? { code: objection.code, text: readable(objection.text) } : null,
      cause: objection?.doubt && {
        ...objection.doubt,
        file: objection.doubt.file.path,
        text: readable(objection.doubt.text),
        trust: readable(objection.doubt.trust),
      },
      edits: barrier ? [] : [...changes].flatMap(([target, list]) => toEdits(target.path, target.text, list)),
      names: claims.map(({ name }) => name),
    };
    this.origins.set(finding, { file, claims });
    return { finding, rank: proposal.rank ?? 0, waits: awaited.length > 0 };
  }

  private importObjection(file: File, extent: Span): Objection | undefined {
    const { project, place } = this.contextOf(file);
    const call = project.imports.replacedBuiltinIn(file, extent);
    return (
      call &&
      unsafe(
        'replaced-builtin',
        `${call.name} at ${place(call.start)} may be an imported sub, but was read as the builtin`,
      )
    );
  }

  private barrierTo(rule: Rule, file: File, changes: readonly Change[]): Objection | undefined {
    const { role, readOnly } = this.sourceOf(file);
    const { place } = this.contextOf(file);
    const where = (): string => place(changes[0]?.start ?? 0);
    if (role !== 'target')
      return manual('outside-paths', `the fix must also change ${where()}; add that file to the paths`);
    if (readOnly) return manual('read-only', `the fix must change ${where()}, and that file is read-only`);
    const ignored = changes.find(
      ({ start, end, text }) =>
        file.text.slice(start, end) !== text &&
        start < end + Number(!text.endsWith('\n')) &&
        this.isSuppressed(rule, file, { start }),
    );
    return (
      ignored && manual('ignored-code', `the fix must change ${place(ignored.start)}, which an ignore comment covers`)
    );
  }
}

/** The old name was free wherever the fix edits, so each mention of it in the new text is the fix's own. */
function renamedIn(source: string, { start, text }: Edit, from: string, to: string): string {
  // An edit may begin just after the sigil.
  const sigil = /[$@%]#?\{?\s*$/.exec(source.slice(Math.max(0, start - 4), start)) ? '$' : '';
  return (sigil + text)
    .replace(scalarPattern(from), (mention) => mention.slice(0, -from.length) + to)
    .slice(sigil.length);
}
