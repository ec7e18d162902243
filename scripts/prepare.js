// npm runs this after `npm ci`, before `npm pack`, and in its own clone when it installs a git URL.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { installInto } from './build-grammar.js';

const root = fileURLToPath(new URL('..', import.meta.url));

// Under --global or --omit=dev, npm leaves out what the build needs.
if (!fs.existsSync(`${root}/node_modules/esbuild`)) installInto(root);
await import('./build.js');
