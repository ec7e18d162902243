#!/usr/bin/env node
// Starts dist/cli.cjs. CommonJS and the bytecode that the build saved make a small run much shorter.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { Script } = require('node:vm');

const filename = path.join(__dirname, '..', 'dist', 'cli.cjs');

/** V8 would take bytecode made from any source of the same length, so a stamp ties it to this build and this Node. */
function savedBytecode(source) {
  const stamp = `${source.slice(0, source.indexOf('\n'))} ${process.version} ${process.platform} ${process.arch}\n`;
  const saved = fs.existsSync(`${filename}.bytecode`) ? fs.readFileSync(`${filename}.bytecode`) : undefined;
  return saved?.toString('utf8', 0, stamp.length) === stamp ? saved.subarray(stamp.length) : undefined;
}

if (fs.existsSync(filename)) {
  const source = fs.readFileSync(filename, 'utf8');
  const load = new Script(source, { filename, cachedData: savedBytecode(source) }).runInThisContext();
  load(require, filename, path.dirname(filename))
    .main(process.argv.slice(2))
    .then((code) => (process.exitCode = code));
} else {
  console.error('error: perlfix is not built yet. Run "npm ci" in its folder.');
  process.exitCode = 2;
}
