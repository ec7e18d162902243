import { memoize } from '../analysis/collections.js';
import type { Finding } from '../edit/fix.js';
import { checked } from '../engine/check/apply.js';
import type { Draft, Fix, Revision } from '../engine/draft.js';
import { runPasses } from '../engine/passes.js';

/** All that the server asks of the engine. A file's findings are decided only when they are asked for. */
export class Analysis {
  private readonly fixesIn = memoize((path: string): Fix[] =>
    this.draft.files.has(path) ? this.draft.survey(path).fixes : [],
  );

  constructor(readonly draft: Draft) {}

  findingsIn(path: string): Finding[] {
    return this.fixesIn(path).map(({ finding }) => finding);
  }

  /** What the fix of each of these findings would do. One that is manual, or fails the engine's check, is left out. */
  async fixes(path: string, findings: readonly Finding[]): Promise<{ finding: Finding; revisions: Revision[] }[]> {
    const fixes = findings.flatMap((finding) => this.fixesIn(path).find((fix) => fix.finding === finding) ?? []);
    return (await checked(this.draft, fixes))
      .filter(({ finding }) => finding.safety !== 'manual')
      .map(({ finding }) => ({ finding, revisions: this.draft.preview(finding.edits) }));
  }

  /** The safe fixes of one file's findings, and those that they make possible. */
  async fixAll(path: string): Promise<Revision[]> {
    const choose = (fix: Fix): Fix | undefined => (fix.finding.safety === 'safe' ? fix : undefined);
    return (await runPasses(this.draft, choose, undefined, path)).draft.revisions();
  }
}
