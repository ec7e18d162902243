import fs from 'node:fs';
import { PassThrough } from 'node:stream';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import {
  type ClientCapabilities,
  type CodeAction,
  type CodeActionContext,
  createMessageConnection,
  type Diagnostic,
  type InitializeParams,
  type PublishDiagnosticsParams,
  Range,
  type ShowMessageParams,
  TextDocumentEdit,
  type TextEdit,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { BIN, type Sandbox } from '../cli/harness.js';

export const MODERN: ClientCapabilities = {
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ['create'] } },
};

/** Only ends a hang, with a message that says what was last seen. */
const PATIENCE = { timeout: 60_000, interval: 10 };

export const codes = (diagnostics: Diagnostic[]) => diagnostics.map(({ code }) => code);

/** A client of the built `perlfix --lsp`. Its buffers hold characters, as an editor's do. */
export class Editor {
  readonly messages: string[] = [];
  readonly connection;
  private readonly process;
  private readonly buffers = new Map<string, { text: string; version: number }>();
  private readonly published = new Map<string, PublishDiagnosticsParams>();

  private constructor(
    readonly box: Sandbox,
    flags: string[],
  ) {
    this.process = box.start(process.execPath, [BIN, '--lsp', ...flags], { cwd: '..' });
    const output = new PassThrough();
    this.process.child.stdout.on('data', (chunk) => output.write(Buffer.from(chunk, 'latin1')));
    this.connection = createMessageConnection(output, this.process.child.stdin);
    this.connection.onNotification('textDocument/publishDiagnostics', (params: PublishDiagnosticsParams) => {
      this.published.set(params.uri, params);
    });
    this.connection.onNotification('window/showMessage', ({ message }: ShowMessageParams) => {
      this.messages.push(message);
    });
    this.connection.listen();
    void this.process.ended.then(() => this.connection.dispose());
    onTestFinished(() => this.connection.dispose());
  }

  static async start(box: Sandbox, { flags = [], ...params }: Partial<InitializeParams> & { flags?: string[] } = {}) {
    const editor = new Editor(box, flags);
    const usual = { processId: null, rootUri: pathToFileURL(box.dir).href, capabilities: MODERN };
    await editor.connection.sendRequest('initialize', { ...usual, ...params });
    await editor.connection.sendNotification('initialized', {});
    return editor;
  }

  uri(name: string) {
    return /^\w+:/.test(name) ? name : pathToFileURL(this.box.path(name)).href;
  }

  /** The buffer, or what an editor would show of the file. */
  text(name: string) {
    const buffer = this.buffers.get(this.uri(name));
    if (buffer) return buffer.text;
    const bytes = fs.readFileSync(fileURLToPath(this.uri(name)));
    return bytes.toString(bytes.toString().includes('\ufffd') ? 'latin1' : 'utf8').replace(/^\ufeff/, '');
  }

  /** Opens the file if need be, and does not wait for the server. */
  send(name: string, text = this.text(name), languageId = 'perl') {
    const uri = this.uri(name);
    const version = (this.buffers.get(uri)?.version ?? 0) + 1;
    this.buffers.set(uri, { text, version });
    if (version === 1) this.notify('didOpen', { textDocument: { uri, version, languageId, text } });
    else this.notify('didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
  }

  /** Returns the diagnostics of just this text. */
  async type(name: string, text?: string) {
    this.send(name, text);
    const uri = this.uri(name);
    await expect.poll(() => this.published.get(uri)?.version, PATIENCE).toBe(this.buffers.get(uri)?.version);
    return this.diagnostics(name);
  }

  open(name: string, text?: string) {
    return this.type(name, text);
  }

  close(name: string) {
    this.buffers.delete(this.uri(name));
    this.notify('didClose', { textDocument: { uri: this.uri(name) } });
  }

  diagnostics(name: string) {
    return this.published.get(this.uri(name))?.diagnostics ?? [];
  }

  /** For what the server is to notice by itself. */
  soon(name: string) {
    const describe = ({ code = 'error', message }: Diagnostic) => `${code}: ${message}`;
    return expect.poll(() => this.diagnostics(name).map(describe).join('\n'), PATIENCE);
  }

  actions(name: string, line: number, context: Partial<CodeActionContext> = {}) {
    return this.connection.sendRequest<CodeAction[]>('textDocument/codeAction', {
      textDocument: { uri: this.uri(name) },
      range: Range.create(line, 0, line, 0),
      context: { diagnostics: [], ...context },
    });
  }

  async action(name: string, line: number, title: RegExp) {
    const actions = await this.actions(name, line);
    expect(actions.map((action) => action.title)).toContainEqual(expect.stringMatching(title));
    return actions.find((action) => title.test(action.title))!;
  }

  /** The text that an action gives each file that it changes. Its versions must be those of the buffers. */
  result({ edit = {} }: CodeAction) {
    const edits: Record<string, TextEdit[]> = { ...edit.changes };
    const created = new Set<string>();
    for (const change of edit.documentChanges ?? []) {
      if (TextDocumentEdit.is(change)) {
        const { uri, version } = change.textDocument;
        expect(version).toBe(this.buffers.get(uri)?.version ?? null);
        edits[uri] = change.edits;
      } else if (change.kind === 'create') created.add(change.uri);
    }
    const texts = Object.entries(edits).map(([uri, list]) => {
      const document = TextDocument.create(uri, 'perl', 0, created.has(uri) ? '' : this.text(uri));
      return [decodeURIComponent(uri.replace(`${this.uri('')}/`, '')), TextDocument.applyEdits(document, list)];
    });
    return Object.fromEntries(texts) as Record<string, string>;
  }

  async quit() {
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    return this.process.ended;
  }

  hangUp() {
    this.process.child.stdin.end();
    return this.process.ended;
  }

  private notify(method: string, params: object) {
    void this.connection.sendNotification(`textDocument/${method}`, params);
  }
}
