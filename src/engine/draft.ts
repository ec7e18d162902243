import { applyEdits } from '../edit/apply.js';
import type { Edit, Finding } from '../edit/fix.js';
import { type RuleOptions, type Settlement, settle } from '../transforms/settle.js';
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

/** The project in memory, after some fixes. A draft never changes, so going back is keeping the old one. */
export class Draft {
  private constructor(
    readonly files: ReadonlyMap<string, DraftFile>,
    /** In the order of applying, so each fix comes after those that made it possible. */
    readonly applied: readonly Fix[],
    private readonly options: RuleOptions,
    private readonly scanner: Scanner,
  ) {}

  static of(sources: readonly ScannedSource[], options: RuleOptions, scanner: Scanner): Draft {
    const files = sources.map((source) => [source.path, { ...source, source, history: [] }] as const);
    return new Draft(new Map(files), [], options, scanner);
  }

  file(path: string): DraftFile {
    const file = this.files.get(path);
    if (!file) throw new Error(`a fix refers to ${path}, which was not read`);
    return file;
  }

  /** What the rules find in this draft. */
  survey(): Survey {
    const files = [...this.files.values()].map(({ source, text, scan, unparsed }) => {
      const role = unparsed && source.role === 'target' ? 'context' : source.role;
      return { path: source.path, text, scan, role, readOnly: source.readOnly };
    });
    const settlement = settle(files, this.options);
    const taken = new Set(this.applied.map((fix) => fix.id));
    const fixes = settlement.findings.map((finding) => {
      const origin = this.file(finding.file).history.reduceRight((at, pass) => toOldOffset(pass, at), finding.start);
      const place = `${finding.rule}:${finding.file}:${origin}#`;
      let ordinal = 0;
      while (taken.has(place + ordinal)) ordinal++;
      taken.add(place + ordinal);
      return { id: place + ordinal, origin, finding };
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

  /** The next draft. The edits must not overlap. */
  async apply(fixes: readonly Fix[], edits = fixes.flatMap((fix) => fix.finding.edits)): Promise<Draft> {
    const revisions = this.preview(edits);
    const scans = await this.scanner.scan(revisions.map((revision) => revision.after));
    const files = new Map(this.files);
    revisions.forEach(({ source, after, regions }, index) => {
      const history = [...this.file(source.path).history, regions];
      files.set(source.path, { ...scans[index]!, source, text: after, history });
    });
    const applied = [...this.applied, ...fixes.filter((fix) => !fix.isComment)];
    return new Draft(files, applied, this.options, this.scanner);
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
