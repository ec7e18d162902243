import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ancestry } from '../workspace/paths.js';

const PACKAGES = 'tree-sitter tree-sitter-perl';

function shellWord(text: string): string {
  return /^[\w@./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The command that builds the native parser for this very installation. */
export function howToBuildParser(): string {
  const own = fileURLToPath(new URL('..', import.meta.url)).replace(/[\\/]$/, '');
  const home = ancestry(own).find((folder) => fs.existsSync(path.join(folder, 'node_modules/tree-sitter')));
  // perlfix's own package.json allows these install scripts. A project that depends on perlfix has to.
  const approval = home === undefined || home === own ? '' : `npm install-scripts approve ${PACKAGES}; `;
  const command = home === undefined ? 'npm install' : `npm rebuild --ignore-scripts=false ${PACKAGES}`;
  const steps = approval ? `{ ${approval}${command}; }` : command;
  return `With python3, make and a C++ compiler installed, run:\n  cd ${shellWord(home ?? own)} && ${steps}`;
}
