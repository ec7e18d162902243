// npm runs this after `npm ci`, before `npm pack`, and in its own clone when it installs a git URL.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { installInto } from './build-grammar.js';

const root = fs.realpathSync(fileURLToPath(new URL('..', import.meta.url)));

/**
 * To prepare its clone, npm starts `npm install` there, and passes --global on. That links the clone in as the global
 * package. npm would then unpack perlfix through the link and delete the clone, so the link is made a folder again.
 */
function undoLinkToClone() {
  const { _PACOTE_NO_PREPARE_: isPreparingClone, npm_config_global_prefix: prefix } = process.env;
  if (!isPreparingClone || !prefix) return;
  const installed = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/perlfix');
  if (!fs.existsSync(installed) || !fs.lstatSync(installed).isSymbolicLink()) return;
  if (fs.realpathSync(installed) !== root) return;
  fs.unlinkSync(installed);
  fs.mkdirSync(installed);
}

undoLinkToClone();
// Under --global or --omit=dev, npm leaves out what the build needs.
if (!fs.existsSync(path.join(root, 'node_modules/esbuild'))) installInto(root);
await import('./build.js');
