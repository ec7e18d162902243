import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { attempt } from './errors.js';
import type { FileChange } from './journal.js';
import { ancestry, commonFolder, contains, realPath } from './paths.js';

/** Maps a real path to its place in the mirror. */
export type Reflect = (real: string) => string;

/**
 * Shows the project as it would be after some changes, without touching it. The changed files are
 * copies in a temporary folder and all around them are links, so `use lib "$Bin/../lib"` still works.
 */
export async function withMirror<T>(
  root: string,
  changes: readonly Pick<FileChange, 'real' | 'after'>[],
  action: (reflect: Reflect) => Promise<T>,
): Promise<T> {
  const parents = changes.map(({ real }) => path.dirname(real));
  const top = path.dirname(commonFolder([root, ...parents]));
  const mirror = realPath(fs.mkdtempSync(path.join(os.tmpdir(), 'perlfix-verify-')));
  const reflect: Reflect = (real) => (contains(top, real) ? path.join(mirror, path.relative(top, real)) : real);
  try {
    const folders = new Set([root, ...parents].flatMap(ancestry).filter((folder) => contains(top, folder)));
    const copies = new Set(changes.map(({ real }) => real));
    for (const folder of folders) fs.mkdirSync(reflect(folder), { recursive: true });
    for (const { real, after } of changes) fs.writeFileSync(reflect(real), after, { flag: 'wx' });
    for (const folder of folders) {
      for (const name of attempt(() => fs.readdirSync(folder)) ?? []) {
        const real = path.join(folder, name);
        if (!folders.has(real) && !copies.has(real)) attempt(() => fs.symlinkSync(real, reflect(real)));
      }
    }
    return await action(reflect);
  } finally {
    fs.rmSync(mirror, { recursive: true, force: true });
  }
}
