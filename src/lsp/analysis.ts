import { groupBy, lazy } from '../analysis/collections.js';
import type { Finding } from '../edit/fix.js';
import { Draft, type Revision } from '../engine/draft.js';
import { runPasses } from '../engine/passes.js';
import type { ScannedSource } from '../engine/project.js';
import { Scanner } from '../engine/scanner.js';
import type { RuleOptions } from '../transforms/rule.js';

/** All that the server asks of the engine. */
export class Analysis {
  private readonly draft: Draft;
  private readonly byFile = lazy(() =>
    groupBy(
      this.draft.survey().fixes.map(({ finding }) => finding),
      ({ file }) => file,
    ),
  );

  constructor(files: readonly ScannedSource[], options: RuleOptions) {
    this.draft = Draft.of(files, options, new Scanner({ jobs: 1 }));
  }

  findingsIn(path: string): Finding[] {
    return this.byFile().get(path) ?? [];
  }

  fix(finding: Finding): Promise<Revision[]> {
    return Promise.resolve(this.draft.preview(finding.edits));
  }

  /** The safe fixes of one file's findings, and those that they make possible. */
  async fixAll(path: string): Promise<Revision[]> {
    const { draft } = await runPasses(this.draft, (fix) =>
      fix.finding.file === path && fix.finding.safety === 'safe' ? fix : undefined,
    );
    return draft.revisions();
  }
}
