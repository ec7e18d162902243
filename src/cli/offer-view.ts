/** What the review shows of one fix. */
import type { Draft, Revision } from '../engine/draft.js';
import type { Offer } from '../engine/review.js';
import { causeFrame, placeOf, quotedEntry } from '../report/causes.js';
import { formatDiffView } from '../report/diff-view.js';
import { foldedPages } from '../report/folded-diff.js';
import { locatorsFor } from '../report/locator.js';
import { paragraph, printable, rowsOf, wrap } from '../report/terminal.js';
import { reasonLine, safetyLabel } from '../report/text.js';
import type { Invocation } from './invocation.js';
import { widthOf } from './output.js';
import { showDiff } from './preview.js';

/** The question, and the gaps above and below the diff. */
const OTHER_ROWS = 3;
/** Enough to read most loops and subs whole. */
const WHOLE_CONTEXT = 20;
const LEAST_DIFF_ROWS = 5;

export class OfferView {
  private readonly revisions: Revision[];
  private readonly heading: string[];
  /** Undefined when the diff goes to a pipe, which gets all of it. */
  private readonly pages: string[][] | undefined;
  private page = 0;

  constructor(
    private readonly invocation: Invocation,
    draft: Draft,
    offer: Offer,
    /** What the last answer did. */
    news?: string,
  ) {
    this.revisions = draft.preview(offer.fix.finding.edits);
    const lead = news === undefined ? [] : [invocation.output.errorColors.green(wrap(news, widthOf(process.stderr)))];
    this.heading = [...lead, ...this.headingOf(draft, offer)];
    if (!process.stdout.isTTY) return;
    const columns = widthOf(process.stdout);
    const free = (process.stdout.rows || 24) - rowsOf(this.heading, columns) - OTHER_ROWS;
    this.pages = foldedPages(this.revisions, invocation.output.colors, {
      rows: Math.max(LEAST_DIFF_ROWS, free),
      columns,
    });
  }

  get hasMore(): boolean {
    return (this.pages?.length ?? 1) > 1;
  }

  async show(): Promise<void> {
    const { output } = this.invocation;
    output.say(`\n${this.heading.join('\n')}\n\n`);
    if (!this.pages) return showDiff(this.invocation, this.revisions);
    const note = `Page ${this.page + 1} of ${this.pages.length}. Press m for the next, or v for the whole diff.`;
    const lines = [...(this.pages[this.page] ?? []), ...(this.hasMore ? [output.colors.bold(note)] : [])];
    await output.print(`${lines.join('\n')}\n\n`);
  }

  showNextPage(): Promise<void> {
    this.page = (this.page + 1) % (this.pages?.length ?? 1);
    return this.show();
  }

  async showWhole(): Promise<void> {
    const { output } = this.invocation;
    if (!this.pages) return showDiff(this.invocation, this.revisions);
    for (const revision of this.revisions) await output.print(formatDiffView(revision, output.colors, WHOLE_CONTEXT));
  }

  private headingOf(draft: Draft, { fix: { finding }, position, total }: Offer): string[] {
    const { output, spellTrust } = this.invocation;
    const colors = output.errorColors;
    const width = widthOf(process.stderr);
    const locate = locatorsFor(draft);
    const { rule, safety, file, start, message, cause } = finding;
    const level = safety === 'safe' ? safetyLabel(safety, colors) : colors.bold(colors.yellow('UNSAFE'));
    const reach = this.revisions.length > 1 ? `, in ${this.revisions.length} files` : '';
    const place = `${printable(file)}:${locate(file).position(start).line}`;
    const lines = [
      `${colors.bold(`${position} of ${total}`)}  ${colors.cyan(rule)} (${level}${reach})  ${place}`,
      paragraph(message, width),
      ...reasonLine(finding, width).map((reason) => colors.yellow(reason)),
    ];
    if (!cause) return lines;
    return [
      ...lines,
      paragraph(`Root cause at ${placeOf(cause, locate)}: ${cause.text}`, width),
      ...causeFrame(cause, locate, colors).slice(0, 1),
      paragraph(`If that is harmless, press t to trust ${quotedEntry(spellTrust(cause.trust))}.`, width),
    ];
  }
}
