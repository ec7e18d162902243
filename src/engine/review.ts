import { groupBy } from '../analysis/collections.js';
import type { Settlement } from '../transforms/settle.js';
import type { Notice } from '../workspace/errors.js';
import { applyChecked } from './check/apply.js';
import { faultNotices } from './check/notices.js';
import type { Draft, Fix, Survey } from './draft.js';
import { changesAnything, type Chooser, isAllowed, type Plan, runPasses, withoutConflicts } from './passes.js';
import { comparePaths } from './project.js';

type Renames = readonly (readonly [from: string, to: string])[];

/** The answers so far, and the draft that they give. */
interface State {
  draft: Draft;
  refused: ReadonlySet<string>;
  /** Files whose remaining fixes were answered all at once. */
  closedFiles: ReadonlySet<string>;
  ignored: ReadonlySet<string>;
  renames: ReadonlyMap<string, Renames>;
  /** The `trust` entries that the user has added. */
  vouched: readonly string[];
  /** The file of the last answer, which is finished before the next one is begun. */
  file: string;
  answered: number;
  notices: readonly Notice[];
}

export interface Offer {
  fix: Fix;
  position: number;
  /** It can change, as an accepted fix may make others possible or needless. */
  total: number;
}

/** Offers fixes one at a time. Each is found in the text that the earlier answers have made. */
export class Review {
  private state: State;
  /** Where the offer comes from. Surveying a large project takes seconds, so it may be of the current file alone. */
  private survey: Survey;
  private isWhole = true;
  /** The open fixes of each file, when it was last surveyed. */
  private readonly openCounts = new Map<string, number>();
  private readonly earlier: State[] = [];
  private renames: Renames = [];
  offer: Offer | undefined;

  constructor(
    start: Draft,
    /** Whether the answers for many fixes at once include unsafe ones. */
    private readonly unsafe: boolean,
  ) {
    const none = new Set<string>();
    this.state = {
      draft: start,
      refused: none,
      closedFiles: none,
      ignored: none,
      renames: new Map(),
      vouched: [],
      file: '',
      answered: 0,
      notices: [],
    };
    this.survey = start.survey();
    this.findOffer();
  }

  get draft(): Draft {
    return this.state.draft;
  }

  get vouched(): readonly string[] {
    return this.state.vouched;
  }

  /** What has been accepted so far. */
  plan(): Plan {
    const { fixes } = this.widen();
    return {
      draft: this.draft,
      remaining: fixes,
      notices: [...this.state.notices, ...faultNotices(this.draft, fixes)],
    };
  }

  /** Gives the same answers again to the accepted fixes that have one of the ids. */
  chooser(ids: ReadonlySet<string>): Chooser {
    const { ignored, renames, draft } = this.state;
    const unsafeIds = new Set(draft.applied.flatMap(({ id, finding }) => (finding.safety === 'unsafe' ? [id] : [])));
    const commented = new Set<Settlement>();
    return (fix, settlement) => {
      if (ignored.has(fix.id)) {
        // Two comments for one line would collide, so each pass takes one.
        const edit = commented.has(settlement) ? undefined : settlement.ignoreEdit(fix.finding);
        commented.add(settlement);
        return edit && { ...fix, isComment: true, finding: { ...fix.finding, edits: [edit] } };
      }
      if (!ids.has(fix.id) || !isAllowed(fix.finding, this.unsafe || unsafeIds.has(fix.id))) return undefined;
      let { finding } = fix;
      for (const [from, to] of renames.get(fix.id) ?? []) {
        const renamed = settlement.rename(finding, from, to);
        if (!('error' in renamed)) finding = renamed;
      }
      return { ...fix, finding };
    };
  }

  /** False when the fix failed the engine's check, and was left out. */
  async accept({ fix }: Offer): Promise<boolean> {
    const draft = await applyChecked(this.draft, [fix]);
    const isSound = draft.applied.length > this.draft.applied.length;
    this.advance(fix, { draft, renames: new Map(this.state.renames).set(fix.id, this.renames) });
    return isSound;
  }

  refuse({ fix }: Offer): void {
    this.advance(fix, { refused: new Set(this.state.refused).add(fix.id) });
  }

  /** Refuses a fix for good. False when there is no place for the comment. */
  async ignore({ fix }: Offer): Promise<boolean> {
    const edit = this.survey.settlement.ignoreEdit(fix.finding);
    if (!edit) return false;
    const { refused, ignored } = this.state;
    const draft = await this.draft.apply([], [edit]);
    this.advance(fix, { draft, refused: new Set(refused).add(fix.id), ignored: new Set(ignored).add(fix.id) });
    return true;
  }

  refuseFile({ fix }: Offer): void {
    const { file } = fix.finding;
    const count = this.openCounts.get(file);
    this.advance(fix, { closedFiles: new Set(this.state.closedFiles).add(file) }, count);
  }

  /** Accepts the rest of the offer's file, or of every file. */
  async acceptRest({ fix }: Offer, reach: 'file' | 'all'): Promise<void> {
    const files = new Set(reach === 'file' ? [fix.finding.file] : this.draft.files.keys());
    const count = [...this.openCounts].reduce((sum, [file, open]) => sum + (files.has(file) ? open : 0), 0);
    // The offer goes first, as it was shown, in case it has a new name.
    const keepsName = this.renames.length > 0 && isAllowed(fix.finding, this.unsafe);
    const start = keepsName ? await applyChecked(this.draft, [fix]) : this.draft;
    const choose: Chooser = (other) =>
      this.isOpen(other) && isAllowed(other.finding, this.unsafe) ? other : undefined;
    const { draft, notices } = await runPasses(
      start,
      choose,
      undefined,
      reach === 'file' ? fix.finding.file : undefined,
    );
    const closedFiles = new Set([...this.state.closedFiles, ...files]);
    const renames = new Map(this.state.renames).set(fix.id, this.renames);
    this.advance(fix, { draft, closedFiles, renames, notices: [...this.state.notices, ...notices] }, count);
  }

  /** Trusts the root cause of the offer, which stays open. Returns how many more fixes are safe. */
  vouch({ fix }: Offer, entry: string): number {
    const safeCount = (): number => this.widen().fixes.filter(({ finding }) => finding.safety === 'safe').length;
    const before = safeCount();
    this.advance(fix, { draft: this.draft.withTrust(entry), vouched: [...this.vouched, entry] }, 0);
    const freed = safeCount() - before;
    // The wider survey has its own findings, and a rename needs the offer to be one of them.
    this.findOffer();
    return freed;
  }

  /** Changes a name in the offer, or says why not. */
  rename(offer: Offer, from: string, to: string): string | undefined {
    const finding = this.survey.settlement.rename(offer.fix.finding, from, to);
    if ('error' in finding) return finding.error;
    this.renames = [...this.renames, [from, to]];
    this.offer = { ...offer, fix: { ...offer.fix, finding } };
    return undefined;
  }

  /** Takes back the last answer. False when there is none. */
  goBack(): boolean {
    const state = this.earlier.pop();
    if (state) this.enter(state, state.file === this.offer?.fix.finding.file);
    return state !== undefined;
  }

  private advance(fix: Fix, change: Partial<State>, count = 1): void {
    this.earlier.push(this.state);
    this.enter({ ...this.state, ...change, file: fix.finding.file, answered: this.state.answered + count });
  }

  private enter(state: State, staysInFile = true): void {
    // A rename reserves its name in the settlement, so that one cannot be used again.
    if (state.draft !== this.draft || this.renames.length > 0 || (!staysInFile && !this.isWhole)) {
      this.isWhole = !staysInFile;
      this.survey = state.draft.survey(staysInFile ? state.file : undefined);
    }
    this.state = state;
    this.renames = [];
    this.findOffer();
  }

  private widen(): Survey {
    if (!this.isWhole) this.survey = this.draft.survey();
    this.isWhole = true;
    return this.survey;
  }

  private isOpen(fix: Fix): boolean {
    return !this.state.refused.has(fix.id) && !this.state.closedFiles.has(fix.finding.file);
  }

  private open(): Fix[] {
    return this.survey.fixes.filter((fix) => fix.finding.safety !== 'manual' && this.isOpen(fix));
  }

  /** The first of a file's fixes that waits for no other. Edits are costly, so only those that could be in its way are read. */
  private firstOf(own: readonly Fix[], open: readonly Fix[]): Fix | undefined {
    const useful = own.filter((fix) => changesAnything(this.draft, fix));
    const sooner = useful.filter(({ finding }) => !finding.isLastResort);
    const candidates = new Set(sooner.length > 0 ? sooner : useful);
    const reached = new Set([...candidates].flatMap(({ finding }) => finding.edits.map(({ file }) => file)));
    reached.delete(own[0]?.finding.file ?? '');
    if (reached.size > 0 && !this.isWhole) return undefined;
    const rivals = open.filter(
      (fix) =>
        candidates.has(fix) ||
        (reached.has(fix.finding.file) && !fix.finding.isLastResort && changesAnything(this.draft, fix)),
    );
    return withoutConflicts(this.draft, rivals)
      .filter((fix) => candidates.has(fix))
      .sort((a, b) => a.finding.start - b.finding.start)[0];
  }

  private findOffer(): void {
    const { file, answered } = this.state;
    const open = this.open();
    const byFile = [...groupBy(open, ({ finding }) => finding.file)].sort(
      ([a], [b]) => Number(b === file) - Number(a === file) || comparePaths(a, b),
    );
    let fix: Fix | undefined;
    for (const [, own] of byFile) fix ??= this.firstOf(own, open);
    if (!fix && !this.isWhole) {
      this.widen();
      return this.findOffer();
    }
    if (this.isWhole) this.openCounts.clear();
    for (const [path, own] of byFile) this.openCounts.set(path, own.length);
    const total = [...this.openCounts.values()].reduce((sum, count) => sum + count, answered);
    this.offer = fix && { fix, position: answered + 1, total };
  }
}
