// Times `perlfix --lsp` from an edit inside a sub to its diagnostics. The edits are made in buffers, never on disk.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node.js';

const BIN = fileURLToPath(new URL('../bin/perlfix.js', import.meta.url));
const EDITS_PER_FILE = 5;
/** The end of the line that opens a sub's body. */
const SUB_OPENING = /^sub\s+\w+\s*\{[ \t]*\r?\n/gm;

/** Up to `count` items, evenly spaced. */
function spread(items, count) {
  const taken = Math.min(count, items.length);
  return Array.from({ length: taken }, (_, index) => items[Math.floor(((index + 0.5) * items.length) / taken)]);
}

/** Where the bodies of subs begin, leaving out the examples in POD and data. */
function subBodies(text) {
  const code = text.replace(/^=[a-z][^]*?(?:^=cut|(?![^]))|^__(?:END|DATA)__[^]*/gm, (part) => ' '.repeat(part.length));
  return Array.from(code.matchAll(SUB_OPENING), (match) => match.index + match[0].length);
}

function filesWithSubs(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => /\.(?:pl|pm|cgi)$/.test(name))
    .sort()
    .map((name) => path.join(folder, name))
    .filter((file) => fs.lstatSync(file).isFile() && subBodies(fs.readFileSync(file, 'utf8')).length > 0);
}

async function startServer(folder, env) {
  const child = spawn(process.execPath, [BIN, '--lsp'], { cwd: folder, env, stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const closed = once(child, 'close');
  let awaited;
  const failed = new Promise((_, reject) => {
    connection.onNotification('window/showMessage', ({ message }) => reject(new Error(message)));
    closed.then(([status]) => reject(new Error(`perlfix --lsp ended with status ${status}`)), reject);
  });
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, version }) => {
    if (uri === awaited?.uri && version === awaited.version) awaited.resolve();
  });
  connection.listen();
  const params = { processId: process.pid, rootUri: pathToFileURL(folder).href, capabilities: {} };
  await Promise.race([connection.sendRequest('initialize', params), failed]);
  await connection.sendNotification('initialized', {});
  return {
    /** The milliseconds until the diagnostics of that version arrive. */
    async time(method, params) {
      const start = performance.now();
      const answered = new Promise((resolve) => (awaited = { ...params.textDocument, resolve }));
      await connection.sendNotification(`textDocument/${method}`, params);
      await Promise.race([answered, failed]);
      return performance.now() - start;
    },
    async stop() {
      child.stdin.end();
      await closed;
    },
  };
}

/**
 * Opens files from all over the project, one after another, and adds a statement to several subs of each.
 * All times are in milliseconds; `first` is the wait for the first file's diagnostics, with an empty cache.
 */
export async function editLatency(given, { edits = 50, env = process.env } = {}) {
  const folder = fs.realpathSync(given);
  const files = spread(filesWithSubs(folder), Math.ceil(edits / EDITS_PER_FILE));
  if (files.length === 0) throw new Error(`${given} has no Perl file with a sub`);
  const cache = fs.mkdtempSync(path.join(os.tmpdir(), 'perlfix-bench-'));
  const times = [];
  let first;
  let server;
  try {
    server = await startServer(folder, { ...env, XDG_CACHE_HOME: cache });
    for (const [index, file] of files.entries()) {
      const uri = pathToFileURL(file).href;
      let text = fs.readFileSync(file, 'utf8');
      const opening = await server.time('didOpen', { textDocument: { uri, languageId: 'perl', version: 0, text } });
      first ??= opening;
      const count = Math.ceil((edits - times.length) / (files.length - index));
      for (let version = 1; version <= count; version++) {
        const bodies = subBodies(text);
        const at = bodies[Math.floor(((version - 0.5) * bodies.length) / count)];
        text = `${text.slice(0, at)}my $typed${version} = ${version};\n${text.slice(at)}`;
        times.push(await server.time('didChange', { textDocument: { uri, version }, contentChanges: [{ text }] }));
      }
    }
  } finally {
    await server?.stop();
    fs.rmSync(cache, { recursive: true, force: true });
  }
  times.sort((a, b) => a - b);
  const median = (times[(times.length - 1) >> 1] + times[times.length >> 1]) / 2;
  return { median, slowest: times.at(-1), first, edits: times.length, files: files.length };
}

if (process.argv[1] && fs.realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  try {
    if (process.argv.length !== 3) throw new Error('Usage: node scripts/bench-editor.js FOLDER');
    const { median, slowest, first, edits, files } = await editLatency(process.argv[2]);
    const ms = (time) => `${time.toFixed(0)} ms`;
    console.log(`${edits} edits in ${files} files: median ${ms(median)}, slowest ${ms(slowest)}; start ${ms(first)}`);
  } catch (error) {
    console.error(error.message);
    process.exitCode = 2;
  }
}
