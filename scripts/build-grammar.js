// Puts the parser's WebAssembly into dist/parser/. Compiling the grammar takes a minute, so it is done once and reused.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
export const PARSER_FOLDER = path.join(root, 'dist/parser');
export const GRAMMAR_CACHE =
  process.env.PERLFIX_GRAMMAR_CACHE ?? path.join(root, 'node_modules/.cache/perlfix-grammar');

const GRAMMAR = 'tree-sitter-perl.wasm';
const CLANG_ARGUMENTS = `-Os -fPIC -shared -nostdlib -fvisibility=hidden -DNDEBUG -I. parser.c scanner.c -o ${GRAMMAR}
  -Wl,--export=tree_sitter_perl -Wl,--allow-undefined -Wl,--no-entry`.split(/\s+/);

function sourcesIn(folder) {
  const entries = fs.readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const file = path.join(folder, entry.name);
    return [entry.name, entry.isDirectory() ? sourcesIn(file) : fs.readFileSync(file)];
  });
  return Object.fromEntries(entries);
}

/** Installs the pinned grammar and a clang that itself runs as WebAssembly, and gives the files that they make. */
async function compile() {
  console.error('Compiling the Perl grammar to WebAssembly. This takes about a minute, once.');
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'perlfix-grammar-'));
  try {
    for (const name of ['package.json', 'package-lock.json']) {
      fs.copyFileSync(path.join(root, 'grammar', name), path.join(scratch, name));
    }
    installInto(scratch);
    const clang = createRequire(path.join(scratch, 'package.json')).resolve('@yowasp/clang');
    const { runClang } = await import(pathToFileURL(clang).href);
    const grammar = path.join(scratch, 'node_modules/tree-sitter-perl');
    // Loads clang without the lines of progress that it would print.
    await runClang(null, {}, { fetchProgress() {} });
    const made = await runClang(['clang', ...CLANG_ARGUMENTS], sourcesIn(path.join(grammar, 'src')));
    return { [GRAMMAR]: made[GRAMMAR], 'tree-sitter-perl.LICENSE': fs.readFileSync(path.join(grammar, 'LICENSE')) };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** The flags undo what an npm that started this script passes down, as `npm install --global` or `npm pack --dry-run` do. */
export function installInto(folder) {
  const flags = '--no-global --location=project --no-dry-run --no-package-lock-only --package-lock --include=dev';
  execSync(`npm ci --prefix . ${flags} --ignore-scripts --prefer-offline --no-audit --no-fund`, {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

/** By rename, so a perlfix that starts during a build never loads half a file. */
export function writeWhole(file, content) {
  const temporary = `${file}.${process.pid}.tmp`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(temporary, content);
  fs.renameSync(temporary, file);
}

const holds = (file, content) => fs.existsSync(file) && fs.readFileSync(file).equals(Buffer.from(content));

/** The stamp goes last, so that a folder which has it is complete. */
function store(folder, files, stamp) {
  for (const [name, content] of Object.entries({ ...files, stamp })) writeWhole(path.join(folder, name), content);
}

/** Gives a digest of everything that the grammar is made from. */
export async function buildGrammar() {
  const recipe = fs.readFileSync(path.join(root, 'grammar/package-lock.json'), 'utf8') + CLANG_ARGUMENTS.join(' ');
  const stamp = createHash('sha256').update(recipe).digest('hex').slice(0, 16);
  if (!holds(path.join(PARSER_FOLDER, 'stamp'), stamp)) {
    const saved = path.join(GRAMMAR_CACHE, stamp);
    if (!holds(path.join(saved, 'stamp'), stamp)) store(saved, await compile(), stamp);
    const { stamp: _, ...files } = sourcesIn(saved);
    fs.rmSync(path.join(PARSER_FOLDER, 'shapes.txt'), { force: true });
    store(PARSER_FOLDER, files, stamp);
  }
  const runtime = fs.readFileSync(createRequire(import.meta.url).resolve('web-tree-sitter/web-tree-sitter.wasm'));
  const copy = path.join(PARSER_FOLDER, 'web-tree-sitter.wasm');
  if (!holds(copy, runtime)) writeWhole(copy, runtime);
  return stamp;
}

/** For vitest, whose tests load src/ without a build. */
export async function setup() {
  await buildGrammar();
}
