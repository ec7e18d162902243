import fs from 'node:fs';
import path from 'node:path';
import type { Finding } from '../edit/fix.js';
import { compareWithBaseline, type Comparison } from '../report/baseline.js';
import { entryMaker } from '../report/fingerprints.js';
import { type BaselineEntry, readBaseline, writeBaseline } from '../workspace/baseline-file.js';
import { contains, relativePath } from '../workspace/paths.js';
import { projectAround, type Scope } from '../workspace/scope.js';
import type { Source } from '../workspace/source.js';
import type { Invocation } from './invocation.js';
import type { Settings } from './settings.js';

/** Where the paths in a baseline start. It must not depend on the current folder, or on where the project is cloned. */
function baseFolder(file: string, { root, projects }: Scope): string {
  const folder = path.dirname(file);
  const own = projectAround(folder) ?? (projects.length > 0 ? root : folder);
  return contains(own, root) ? own : root;
}

/** The findings that a team has accepted for now. */
export class Baseline {
  readonly name: string;
  private readonly base: string;
  private readonly entries: BaselineEntry[];

  constructor(
    private readonly file: string,
    { scope, values }: Settings,
  ) {
    this.name = relativePath(scope.cwd, file);
    this.base = baseFolder(file, scope);
    this.entries = readBaseline(file, this.name, values['update-baseline'] ?? false);
  }

  compare(invocation: Invocation, findings: readonly Finding[]): Comparison {
    const checked = this.checkedFiles(invocation);
    const relevant = this.entries.flatMap((entry) => {
      const file = checked.get(entry.file.normalize());
      return file !== undefined && invocation.rules.rules.has(entry.rule) ? { ...entry, file } : [];
    });
    return compareWithBaseline(invocation.start, findings, relevant);
  }

  /** What this run did not look at stays as it is. Returns the number of entries. */
  update(invocation: Invocation, findings: readonly Finding[]): number {
    const { start, rules } = invocation;
    const checked = this.checkedFiles(invocation);
    const kept = this.entries.filter(({ file, rule }) =>
      checked.has(file.normalize()) ? !rules.rules.has(rule) : fs.existsSync(path.resolve(this.base, file)),
    );
    const found = findings
      .map(entryMaker(start))
      .map((entry) => ({ ...entry, file: this.pathOf(start.file(entry.file).source) }));
    writeBaseline(this.file, this.name, [...kept, ...found]);
    return kept.length + found.length;
  }

  private pathOf({ real }: Source): string {
    return relativePath(this.base, real);
  }

  /** From a file's path in the baseline to its path in this run. Systems differ in how they spell an accent. */
  private checkedFiles({ start }: Invocation): Map<string, string> {
    const checked = [...start.files.values()].filter(({ source, unparsed }) => source.role === 'target' && !unparsed);
    return new Map(checked.map(({ source }) => [this.pathOf(source).normalize(), source.path]));
  }
}
