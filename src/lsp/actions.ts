import path from 'node:path';
import {
  type ClientCapabilities,
  type CodeAction,
  type CodeActionContext,
  CodeActionKind,
  CodeActionTriggerKind,
  type Range,
} from 'vscode-languageserver';
import type { Cause, Finding } from '../edit/fix.js';
import { commentAbove } from '../transforms/comment-above.js';
import { rebaseTrust } from '../workspace/trust-entries.js';
import { diagnosticOf } from './diagnostics.js';
import type { Snapshot } from './snapshot.js';
import { addTrustEntry } from './trust-list.js';
import { type Rewrite, rewriteOf, rewriteWith, workspaceEdit } from './workspace-edit.js';

const OWN_FIX_ALL = `${CodeActionKind.SourceFixAll}.perlfix`;
export const ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll, OWN_FIX_ALL];

/** Kinds form a tree: asking for `source` also asks for `source.fixAll`. */
function isWanted(kind: string, { only }: CodeActionContext): boolean {
  return !only?.length || only.some((outer) => outer === '' || `${kind}.`.startsWith(`${outer}.`));
}

/** The code actions of one file. */
export class Actions {
  constructor(
    private readonly name: string,
    private readonly snapshot: Snapshot,
    private readonly client: ClientCapabilities,
  ) {}

  async at(range: Range, context: CodeActionContext): Promise<CodeAction[]> {
    const findings = isWanted(CodeActionKind.QuickFix, context) ? this.findingsAt(range) : [];
    const fixes = (await this.snapshot.analysis.fixes(this.name, findings)).map(({ finding, revisions }) =>
      this.fix(finding, revisions.map(rewriteOf)),
    );
    const others = findings.flatMap((finding) => [this.ignore(finding), ...this.vouch(finding)]);
    // Several findings often share one cause.
    const distinct = new Map(others.map((action) => [JSON.stringify(action?.edit), action]));
    return [...fixes, ...distinct.values(), await this.offerFixAll(context)].flatMap((action) => action ?? []);
  }

  async fixAll(kind: string): Promise<CodeAction | undefined> {
    const rewrites = (await this.snapshot.analysis.fixAll(this.name)).map(rewriteOf);
    const edit = workspaceEdit(rewrites, this.snapshot, this.client);
    return edit && { title: `Apply all safe perlfix fixes${this.alsoChanges(rewrites)}`, kind, edit };
  }

  /** It takes several passes, so it is worked out only when the user may really want it. */
  private async offerFixAll(context: CodeActionContext): Promise<CodeAction | undefined> {
    const kind = [CodeActionKind.SourceFixAll, OWN_FIX_ALL].find((each) => isWanted(each, context));
    if (!kind || !this.snapshot.analysis.findingsIn(this.name).some(({ safety }) => safety === 'safe'))
      return undefined;
    if (context.only?.length) return this.fixAll(kind);
    if (this.client.textDocument?.codeAction?.resolveSupport?.properties.includes('edit')) {
      return { title: 'Apply all safe perlfix fixes', kind, data: { uri: this.snapshot.document(this.name).uri } };
    }
    return context.triggerKind === CodeActionTriggerKind.Automatic ? undefined : this.fixAll(kind);
  }

  /** Those that start on these lines, or else those that surround them. Safe ones come first, then inner ones. */
  private findingsAt({ start, end }: Range): Finding[] {
    const { text } = this.snapshot.document(this.name);
    const lastLine = end.character === 0 ? Math.max(start.line, end.line - 1) : end.line;
    const touched = this.snapshot.analysis
      .findingsIn(this.name)
      .filter((finding) => text.lineOf(finding.start) <= lastLine && text.lineOf(finding.end - 1) >= start.line);
    const starting = touched.filter((finding) => text.lineOf(finding.start) >= start.line);
    const rank = ({ safety }: Finding): number => Number(safety !== 'safe');
    return (starting.length > 0 ? starting : touched).sort((a, b) => rank(a) - rank(b) || b.start - a.start);
  }

  private fix(finding: Finding, rewrites: readonly Rewrite[]): CodeAction | undefined {
    const label = finding.reason ? `Unsafe fix (${finding.reason.code})` : 'Fix';
    const action = this.quickFix(`${label}: ${finding.message}${this.alsoChanges(rewrites)}`, finding, rewrites);
    return action && { ...action, isPreferred: finding.safety === 'safe' };
  }

  private ignore(finding: Finding): CodeAction | undefined {
    const rewrites = this.comment(finding, `ignore ${finding.rule}`);
    return this.quickFix(`Ignore ${finding.rule} at ${this.placeOf(finding)}`, finding, rewrites);
  }

  private vouch(finding: Finding): (CodeAction | undefined)[] {
    const { cause } = finding;
    if (!cause) return [];
    const title = `Vouch for ${this.placeOf(cause)} (${cause.code}) with a "# perlfix: trust" comment`;
    return [this.quickFix(title, finding, this.comment(cause, 'trust')), this.vouchInConfig(finding, cause)];
  }

  private vouchInConfig(finding: Finding, cause: Cause): CodeAction | undefined {
    const { configFile, root } = this.snapshot;
    if (!configFile) return undefined;
    const name = this.snapshot.nameOf(configFile);
    const config = this.snapshot.textOf(name) ?? '';
    const entry = rebaseTrust(cause.trust, root, path.dirname(configFile));
    const change = addTrustEntry(config, entry);
    return change && this.quickFix(`Vouch for ${entry} in ${name}`, finding, [rewriteWith(name, config, change)]);
  }

  private comment({ file, start }: { file: string; start: number }, words: string): Rewrite[] {
    const source = this.snapshot.source(file);
    const change = source?.role === 'target' && !source.readOnly && commentAbove(source, start, words);
    return change ? [rewriteWith(file, source.text, change)] : [];
  }

  private quickFix(title: string, finding: Finding, rewrites: readonly Rewrite[]): CodeAction | undefined {
    const edit = workspaceEdit(rewrites, this.snapshot, this.client);
    return edit && { title, kind: CodeActionKind.QuickFix, diagnostics: [diagnosticOf(finding, this.snapshot)], edit };
  }

  private placeOf({ file, start }: { file: string; start: number }): string {
    const line = this.snapshot.document(file).text.lineOf(start) + 1;
    return file === this.name ? `line ${line}` : `${file}:${line}`;
  }

  private alsoChanges(rewrites: readonly Rewrite[]): string {
    const [first, ...more] = rewrites.filter(({ name }) => name !== this.name);
    return first ? ` (also changes ${more.length > 0 ? `${more.length + 1} other files` : first.name})` : '';
  }
}
