import { type ClientCapabilities, CreateFile, TextDocumentEdit, type WorkspaceEdit } from 'vscode-languageserver';
import type { Change } from '../edit/changes.js';
import type { Revision } from '../engine/draft.js';
import type { Region } from '../engine/regions.js';
import type { Snapshot } from './snapshot.js';

/** One file's new text, and where it differs from the snapshot's. */
export interface Rewrite {
  name: string;
  after: string;
  regions: readonly Region[];
}

export const rewriteOf = ({ source, after, regions }: Revision): Rewrite => ({ name: source.path, after, regions });

export function rewriteWith(name: string, before: string, { start, end, text }: Change): Rewrite {
  const region = { oldStart: start, oldEnd: end, newStart: start, newEnd: start + text.length };
  return { name, after: before.slice(0, start) + text + before.slice(end), regions: [region] };
}

/**
 * All of the rewrites, or undefined if the client could not make one of them.
 * Where it can take them, edits name the version of their buffer, so that it refuses them after more typing.
 */
export function workspaceEdit(
  rewrites: readonly Rewrite[],
  snapshot: Snapshot,
  client: ClientCapabilities,
): WorkspaceEdit | undefined {
  const { documentChanges, resourceOperations } = client.workspace?.workspaceEdit ?? {};
  const creations: CreateFile[] = [];
  const changes: TextDocumentEdit[] = [];
  for (const { name, after, regions } of rewrites) {
    const { uri, version, text } = snapshot.document(name);
    const edits = text.editsTo(after, regions);
    if (!edits) return undefined;
    if (snapshot.textOf(name) === undefined) creations.push(CreateFile.create(uri, { ignoreIfExists: true }));
    changes.push(TextDocumentEdit.create({ uri, version }, edits));
  }
  if (changes.length === 0) return undefined;
  if (creations.length > 0) {
    return resourceOperations?.includes('create') ? { documentChanges: [...creations, ...changes] } : undefined;
  }
  if (documentChanges) return { documentChanges: changes };
  return { changes: Object.fromEntries(changes.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}
