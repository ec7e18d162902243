/** The half of the work that needs the whole project: the findings of one state of its files. */
import { lazy, memoize } from '../analysis/collections.js';
import { toEdits } from '../edit/changes.js';
import type { Edit, Finding } from '../edit/fix.js';
import { commentAbove } from './comment-above.js';
import type { ProjectFile } from './context.js';
import { asFault } from './faults.js';
import { Fixer, type Repair } from './fixer.js';
import { RULES } from './registry.js';
import type { Rule } from './rule.js';
import type { Settler, State } from './settler.js';
import type { Report, Verdict } from './verdicts.js';

export type { RuleOptions } from './rule.js';

/** Reasons that any rule's finding can have. */
export const COMMON_REASONS = {
  'outside-paths': 'The fix needs an edit in a file that is not among the paths, or is excluded.',
  'read-only': 'The fix needs an edit in a file that cannot be written.',
  'replaced-builtin': 'The code uses a builtin that a module of the project replaces with a sub of its own.',
  'ignored-code': 'The fix needs an edit in code that an ignore comment covers.',
  'internal-fault': "The rule failed, or its fix did not pass perlfix's own check of the result. Please report it.",
};

const ORIGIN = Symbol('origin');

interface Origin {
  verdict: Verdict;
  work: (verdict: Verdict) => Repair;
  repair: Repair | undefined;
}

type Traced = Finding & { [ORIGIN]: Origin };

const NO_REPAIR: Repair = { edits: [], claims: [] };

function repairOf(finding: Traced): Repair {
  const origin = finding[ORIGIN];
  if (!origin.repair) {
    origin.repair = origin.work(origin.verdict);
    if (origin.repair.fault !== undefined) Object.assign(finding, asFault(origin.repair.fault));
  }
  return origin.repair;
}

const ON_DEMAND: PropertyDescriptorMap & ThisType<Traced> = {
  edits: {
    enumerable: true,
    get() {
      return repairOf(this).edits;
    },
  },
  names: {
    enumerable: true,
    get() {
      return repairOf(this).claims.map(({ name }) => name);
    },
  },
};

/** A copy of it is plain data, which holds on to nothing. */
function findingOf(origin: Origin): Finding {
  const finding = Object.defineProperties({ ...origin.verdict.report }, ON_DEMAND);
  return Object.defineProperty(finding, ORIGIN, { value: origin }) as Traced;
}

const turnOf = ({ waits, report }: Verdict): number => (report.isLastResort ? 2 : Number(waits));

/** Nothing is worked out until it is asked for. That may be at any time, even after later settlements. */
export class Settlement {
  private readonly rules: Rule[];
  private fixer: Fixer | undefined;

  constructor(
    private readonly settler: Settler,
    private readonly state: State,
    /** Only the findings of these files. Their fixes go with each other, but perhaps not with those of other files. */
    private readonly paths?: ReadonlySet<string>,
  ) {
    this.rules = RULES.filter(({ meta }) => state.options.rules.has(meta.name));
  }

  /** In the order in which overlapping fixes take precedence. */
  findings(): Finding[] {
    return this.verdicts().map((verdict) =>
      findingOf({ verdict, work: this.work, repair: verdict.hasFix ? undefined : NO_REPAIR }),
    );
  }

  /** Every finding, without its edits. */
  reports(): Report[] {
    return this.verdicts().map(({ report }) => report);
  }

  /** The entries of `trust` that name nothing in the project. */
  unusedTrust(): string[] {
    this.enter();
    return this.settler.project.trust.unused();
  }

  /** The same fix with one of its invented names replaced. */
  rename(finding: Finding, from: string, to: string): Finding | { error: string } {
    if (!(ORIGIN in finding)) return { error: `this fix does not introduce $${from}` };
    const repair = repairOf(finding as Traced);
    const origin = (finding as Traced)[ORIGIN];
    const renamed = this.currentFixer().rename(origin.verdict, repair, from, to);
    return 'error' in renamed ? renamed : findingOf({ ...origin, repair: renamed });
  }

  /** Adds the comment that suppresses a finding. Undefined if its line begins inside quotes. */
  ignoreEdit(finding: Finding): Edit | undefined {
    const source = this.sourceAt(finding.file);
    const change = commentAbove(source, finding.start, `ignore ${finding.rule}`);
    return change && toEdits(source.path, source.text, [change])[0];
  }

  private enter(): void {
    // The fixer's ledgers belong to files that the settler has since let go of.
    if (this.settler.enter(this.state)) this.fixer = undefined;
  }

  private readonly sourcesByPath = lazy(() => new Map(this.state.sources.map((source) => [source.path, source])));

  private sourceAt(path: string): ProjectFile {
    const source = this.sourcesByPath().get(path);
    if (!source) throw new Error(`${path} is not in the project`);
    return source;
  }

  /** Remembered here too, so that a verdict stays the same object when the settler has been elsewhere. */
  private readonly judged = memoize((rule: Rule) =>
    memoize((source: ProjectFile) => this.settler.verdictsOf(rule, source)),
  );

  private verdicts(path?: string, rules = this.rules): Verdict[] {
    this.enter();
    const { paths, state } = this;
    const sources =
      path === undefined ? state.sources.filter((each) => paths?.has(each.path) ?? true) : [this.sourceAt(path)];
    return rules
      .flatMap((rule) => sources.flatMap(this.judged(rule)).sort((left, right) => left.rank - right.rank))
      .sort((left, right) => turnOf(left) - turnOf(right));
  }

  private readonly work = (verdict: Verdict): Repair => this.currentFixer().repairOf(verdict);

  private currentFixer(): Fixer {
    this.enter();
    const keepingNames = this.rules.filter(({ keepsNames }) => keepsNames);
    return (this.fixer ??= new Fixer(this.settler, {
      fileOf: ({ report }) => this.settler.fileAt(report.file),
      verdictsIn: ({ path }) => this.verdicts(path),
      reachingOut: () => this.verdicts(undefined, keepingNames).filter(({ reachesOut }) => reachesOut),
    }));
  }
}
