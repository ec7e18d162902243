import fs from 'node:fs';
import { quotedEntry } from '../report/causes.js';
import { addTrust } from '../workspace/add-trust.js';
import { attempt } from '../workspace/errors.js';
import type { FileChange } from '../workspace/journal.js';
import { realPath, relativePath, statOf } from '../workspace/paths.js';
import { isWritable } from '../workspace/source.js';
import type { Invocation } from './invocation.js';

export interface Vouching {
  /** To be written together with the fixes, so that --undo takes back both. */
  changes: FileChange[];
  /** Call it once they are written. */
  finish(): void;
}

/** Plans to save the `trust` entries of a review. If that cannot be done, the user is told what to add. */
export function saveTrust(
  { configFile, scope, values, output, spellTrust }: Invocation,
  trust: readonly string[],
): Vouching {
  if (trust.length === 0) return { changes: [], finish: () => undefined };
  const entries = trust.map(spellTrust);
  const [name, list] = [relativePath(scope.cwd, configFile), entries.map(quotedEntry).join(', ')];
  const saved = (): void => output.inform([`Added ${list} to trust in ${name}.`]);
  const unsaved = (): void => output.alert(`${name} was not changed. To keep vouching, add ${list} to its trust list.`);
  if (values.config === '') return { changes: [], finish: unsaved };

  const real = realPath(configFile);
  const stats = statOf(real);
  const before = stats ? attempt(() => fs.readFileSync(real)) : Buffer.alloc(0);
  const after = before && addTrust(before, entries);
  if (!after || (stats && !isWritable(real, stats))) return { changes: [], finish: unsaved };
  if (stats) return { changes: [{ real, before, after }], finish: saved };
  // The journal only knows how to restore a file, so a new one is written apart from it.
  const create = (): boolean | undefined => attempt(() => (fs.writeFileSync(real, after, { flag: 'wx' }), true));
  return { changes: [], finish: () => (create() ? saved() : unsaved()) };
}
