import { memoizeWeakly } from '../analysis/collections.js';
import { applyEdits } from '../edit/apply.js';
import type { Edit, Finding } from '../edit/fix.js';
import type { ProjectFile } from '../transforms/context.js';
import { flawed } from '../transforms/faults.js';
import { type RuleOptions, Settlement } from '../transforms/settle.js';
import { Settler } from '../transforms/settler.js';
import type { ScannedSource } from './project.js';
import { compose, type Region, regionsOf, toOldOffset } from './regions.js';
import type { Scanned, Scanner } from './scanner.js';

export interface Fix {
  /** The same in every pass and every plan: the rule, its place in the file as read, and an ordinal. */
  id: string;
  /** Where it starts in the file as read. */
  origin: number;
  finding: Finding;
  /** Its edit only adds an ignore comment, so it does not count as applied. */
  isComment?: boolean;
}

export interface DraftFile extends Scanned {
  source: ScannedSource;
  text: string;
  /** What each pass changed, oldest first. */
  history: readonly (readonly Region[])[];
}

/** One file's old and new text, and where they differ. */
export interface Revision {
  source: ScannedSource;
  before: string;
  after: string;
  regions: readonly Region[];
}

export interface Survey {
  settlement: Settlement;
  /** Every finding, manual ones too, in priority order. */
  fixes: Fix[];
}

interface Setup {
  options: RuleOptions;
  scanner: Scanner;
  /** Shared by all drafts that come from one, so that each settles only what is different about it. */
  settler: Settler;
}

/** What is known of a source stays the same object for as long as the source does. */
const asRead = memoizeWeakly((source: ScannedSource): DraftFile => ({ ...source, source, history: [] }));

const asProjectFile = memoizeWeakly(({ source, text, scan, unparsed }: DraftFile): ProjectFile => {
  const role = unparsed && source.role === 'target' ? 'context' : source.role;
  return { path: source.path, text, scan, role, readOnly: source.readOnly };
});

const filesOf = (sources: readonly ScannedSource[]): Map<string, DraftFile> =>
  new Map(sources.map((source) => [source.path, asRead(source)]));

/** The project in memory, after some fixes. A draft never changes, so going back is keeping the old one. */
export class Draft {
  private constructor(
    readonly files: ReadonlyMap<string, DraftFile>,
    /** In the order of applying, so each fix comes after those that made it possible. */
    readonly applied: readonly Fix[],
    /** What was wrong with each fix that failed the check, by its id. */
    private readonly flaws: ReadonlyMap<string, string>,
    private readonly setup: Setup,
  ) {}

  /** The sources are in the order of their paths. */
  static of(sources: readonly ScannedSource[], options: RuleOptions, scanner: Scanner): Draft {
    return new Draft(filesOf(sources), [], new Map(), { options, scanner, settler: new Settler(options) });
  }

  get options(): RuleOptions {
    return this.setup.options;
  }

  get scanner(): Scanner {
    return this.setup.scanner;
  }

  /** The same as `Draft.of`, but it reuses what is known of each file that still has the same scan. */
  reread(sources: readonly ScannedSource[], options = this.options, scanner = this.scanner): Draft {
    return new Draft(filesOf(sources), [], new Map(), { ...this.setup, options, scanner });
  }

  withTrust(...entries: string[]): Draft {
    const options = { ...this.options, trust: [...this.options.trust, ...entries] };
    return new Draft(this.files, this.applied, this.flaws, { ...this.setup, options });
  }

  /** From here on, the findings with these ids are manual. */
  withFlaws(flaws: ReadonlyMap<string, string>): Draft {
    if (flaws.size === 0) return this;
    return new Draft(this.files, this.applied, new Map([...this.flaws, ...flaws]), this.setup);
  }

  file(path: string): DraftFile {
    const file = this.files.get(path);
    if (!file) throw new Error(`a fix refers to ${path}, which was not read`);
    return file;
  }

  settle(paths?: ReadonlySet<string>): Settlement {
    const { settler, options } = this.setup;
    return new Settlement(settler, { sources: Array.from(this.files.values(), asProjectFile), options }, paths);
  }

  /** What the rules find in this draft, or in some of its files. */
  survey(paths?: string | ReadonlySet<string>): Survey {
    const settlement = this.settle(typeof paths === 'string' ? new Set([paths]) : paths);
    const taken = new Set(this.applied.map((fix) => fix.id));
    const fixes = settlement.findings().map((finding) => {
      const origin = this.file(finding.file).history.reduceRight((at, pass) => toOldOffset(pass, at), finding.start);
      const place = `${finding.rule}:${finding.file}:${origin}#`;
      let id = `${place}0`;
      for (let ordinal = 1; taken.has(id); ordinal++) id = place + ordinal;
      taken.add(id);
      const flaw = this.flaws.get(id);
      return { id, origin, finding: flaw === undefined ? finding : flawed(finding, flaw) };
    });
    return { settlement, fixes };
  }

  /** What some edits would do to this draft. */
  preview(edits: readonly Edit[]): Revision[] {
    const byFile = new Map<string, Edit[]>();
    for (const edit of edits) {
      if (!byFile.has(edit.file)) byFile.set(edit.file, []);
      byFile.get(edit.file)?.push(edit);
    }
    return [...byFile].flatMap(([path, fileEdits]) => {
      const { source, text } = this.file(path);
      const regions = regionsOf(text, fileEdits);
      if (regions.length === 0) return [];
      if (source.role !== 'target' || source.readOnly) throw new Error(`a fix edits ${path}, which must not change`);
      return [{ source, before: text, after: applyEdits(text, fileEdits), regions }];
    });
  }

  /** The next draft, unchecked. The edits must not overlap. */
  async apply(fixes: readonly Fix[], edits = fixes.flatMap((fix) => fix.finding.edits)): Promise<Draft> {
    const revisions = this.preview(edits);
    return this.advance(fixes, revisions, await this.scanner.scan(revisions.map((revision) => revision.after)));
  }

  /** The next draft, given what the fixes do to this one and the scan of each new text. */
  advance(fixes: readonly Fix[], revisions: readonly Revision[], scans: readonly Scanned[]): Draft {
    const files = new Map(this.files);
    revisions.forEach(({ source, after, regions }, index) => {
      const history = [...this.file(source.path).history, regions];
      files.set(source.path, { ...scans[index]!, source, text: after, history });
    });
    // A copy of a finding lets go of its settlement.
    const done = fixes.flatMap((fix) => (fix.isComment ? [] : [{ ...fix, finding: { ...fix.finding } }]));
    return new Draft(files, [...this.applied, ...done], this.flaws, this.setup);
  }

  /** How the draft differs from the files as read. */
  revisions(): Revision[] {
    return [...this.files.values()]
      .filter(({ source, text }) => text !== source.text)
      .map(({ source, text, history }) => ({
        source,
        before: source.text,
        after: text,
        regions: history.reduce(compose),
      }));
  }
}
