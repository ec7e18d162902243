import { pathToFileURL } from 'node:url';
import { type Connection, type Diagnostic, MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { relativePath } from '../workspace/paths.js';
import { configDiagnostic, diagnosticsOf } from './diagnostics.js';
import type { OpenFile } from './open-file.js';
import { explain, type Update } from './projects.js';
import type { Snapshot } from './snapshot.js';

/** Tells the editor what has changed since it was last told. */
export class Publisher {
  private readonly published = new Map<string, { json: string; basis?: Snapshot }>();
  private failures = new Set<string>();
  private lastFault = '';

  constructor(private readonly connection: Connection) {}

  /** A project that cannot be read has no findings: its configuration may be what excludes them. */
  file({ uri, version, real }: OpenFile, snapshot: Snapshot | undefined): void {
    if (snapshot && this.published.get(uri)?.basis === snapshot) return;
    let diagnostics: Diagnostic[] = [];
    try {
      if (snapshot) diagnostics = diagnosticsOf(snapshot.nameOf(real), snapshot);
    } catch (error) {
      this.fault(error);
    }
    this.send(uri, diagnostics, version, snapshot);
  }

  /** Shows why projects cannot be read, each reason once, and clears the files that are no longer spoken of. */
  overview(updates: readonly Update[]): void {
    const current = new Set(updates.flatMap(({ files }) => files.map(({ uri }) => uri)));
    const failures = new Set<string>();
    for (const update of updates) {
      if (!('failure' in update)) continue;
      const { failure, project } = update;
      if (!this.failures.has(failure) && !failures.has(failure)) this.showError(failure);
      failures.add(failure);
      const { configFile, home } = project;
      const diagnostic = configFile && configDiagnostic(failure, relativePath(home.root, configFile));
      if (!diagnostic) continue;
      const uri = pathToFileURL(configFile).href;
      current.add(uri);
      this.send(uri, [diagnostic]);
    }
    this.failures = failures;
    for (const uri of this.published.keys()) if (!current.has(uri)) this.clear(uri);
  }

  clear(uri: string): void {
    if (this.published.delete(uri)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** The same fault would come back with each keystroke, so it is shown once. */
  fault(error: unknown): void {
    const message = explain(error);
    if (message === this.lastFault) return;
    this.lastFault = message;
    this.showError(message);
    if (error instanceof Error && error.stack) this.connection.console.error(error.stack);
  }

  /** A notification, since some editors stop the user with a prompt for the request that the library would send. */
  private showError(message: string): void {
    const params = { type: MessageType.Error, message: `perlfix: ${message}` };
    void this.connection.sendNotification(ShowMessageNotification.type, params);
  }

  private send(uri: string, diagnostics: Diagnostic[], version?: number, basis?: Snapshot): void {
    const params = { uri, version, diagnostics };
    const json = JSON.stringify(params);
    if (this.published.get(uri)?.json !== json) void this.connection.sendDiagnostics(params);
    this.published.set(uri, { json, basis });
  }
}
