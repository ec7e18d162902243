import { Draft } from '../../src/engine/draft.js';
import { scanSources } from '../../src/engine/project.js';
import { Scanner } from '../../src/engine/scanner.js';
import { ruleOptions } from '../../src/engine/select-rules.js';
import { decode } from '../../src/workspace/encoding.js';

/** A project in memory. Strings hold one character per byte. */
export async function draftOf(files: Record<string, string>, only?: string[]) {
  const scanner = new Scanner({ jobs: 1, remember: true });
  const sources = Object.entries(files).map(([path, text]) => ({
    ...decode(Buffer.from(text, 'latin1')),
    path,
    real: path,
    role: 'target' as const,
    readOnly: false,
  }));
  return Draft.of(await scanSources(sources, scanner), ruleOptions({ only }), scanner);
}

export const textsOf = (draft: Draft) => Object.fromEntries([...draft.files].map(([path, { text }]) => [path, text]));
