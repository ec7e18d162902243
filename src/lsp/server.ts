import {
  type ClientCapabilities,
  type CodeAction,
  createConnection,
  DidChangeWatchedFilesNotification,
  type InitializeResult,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { realPath } from '../workspace/paths.js';
import { CONFIG_NAME } from '../workspace/scope.js';
import { ACTION_KINDS, Actions } from './actions.js';
import type { Configuration } from './live-project.js';
import { openFile, pathOf } from './open-file.js';
import { Projects } from './projects.js';
import { Publisher } from './publisher.js';
import { Workspace } from './workspace.js';

/** Events only make the server look sooner, so these need not cover every Perl file. */
const WATCHED = ['**/*.{pl,pm,t,cgi,psgi,PL}', `**/${CONFIG_NAME}`];

function foldersOf(places: readonly { uri: string }[]): string[] {
  return places.flatMap(({ uri }) => pathOf(uri) ?? []).map(realPath);
}

/** Speaks the protocol on standard input and output. The library ends the process when the editor says so, or goes away. */
export function startServer(configuration: Configuration, version: string): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const projects = new Projects(configuration);
  const workspace = new Workspace(projects, new Publisher(connection));
  let client: ClientCapabilities = {};

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }): InitializeResult => {
    client = capabilities;
    projects.folders = foldersOf(workspaceFolders?.length ? workspaceFolders : rootUri ? [{ uri: rootUri }] : []);
    return {
      serverInfo: { name: 'perlfix', version },
      capabilities: {
        // Whole texts: a file is parsed whole anyway, and editor and server cannot drift apart.
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Full, save: true },
        codeActionProvider: { codeActionKinds: ACTION_KINDS, resolveProvider: true },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  });

  connection.onInitialized(() => {
    void workspace.pollDisk();
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = WATCHED.map((globPattern) => ({ globPattern }));
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
    }
    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = foldersOf(removed);
        projects.folders = [...projects.folders.filter((folder) => !gone.includes(folder)), ...foldersOf(added)];
        workspace.doubtDisk();
      });
    }
  });

  documents.onDidChangeContent(({ document }) => {
    const { uri, languageId } = document;
    const item = { uri, languageId, version: document.version, text: document.getText() };
    workspace.setBuffer(uri, openFile(item, projects.folders[0] ?? process.cwd()));
  });
  documents.onDidOpen(() => workspace.doubtDisk());
  documents.onDidSave(() => workspace.doubtDisk());
  documents.onDidClose(({ document }) => workspace.setBuffer(document.uri));
  connection.onDidChangeWatchedFiles(() => workspace.doubtDisk());

  connection.onCodeAction(async ({ textDocument, range, context }, cancellation) => {
    const actions = await workspace.answer(textDocument.uri, async (name, snapshot) =>
      cancellation.isCancellationRequested ? [] : new Actions(name, snapshot, client).at(range, context),
    );
    return actions ?? [];
  });
  connection.onCodeActionResolve(async (action): Promise<CodeAction> => {
    const { uri } = (action.data ?? {}) as { uri?: string };
    if (!uri) return action;
    const resolved = await workspace.answer(uri, (name, snapshot) => new Actions(name, snapshot, client).fixAll(''));
    return { ...action, edit: resolved?.edit };
  });
  connection.onShutdown(() => workspace.stop());

  documents.listen(connection);
  connection.listen();
}
