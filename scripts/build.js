// Bundles src/ into dist/. Types are checked by `npm run typecheck`, not here.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';
import { buildGrammar, writeWhole } from './build-grammar.js';
import { importSource } from './import-source.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const require = createRequire(import.meta.url);
const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
const readJson = (file) => JSON.parse(read(file));
const digest = (text) => createHash('sha256').update(text).digest('hex').slice(0, 16);

const PARSER_BESIDE_BUNDLE = { PERLFIX_PARSER_FOLDER: JSON.stringify('./parser/') };
const PUBLIC_TYPES = ['index', 'report/schema'];

async function bundle(entry, options) {
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    logLevel: 'warning',
    ...options,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

const emit = (name, content) => writeWhole(path.join(root, 'dist', name), content);

/** For a slow step. The first line of its output says what it was made from. */
async function emitIfChanged(name, input, make) {
  const stamp = `// ${digest(input)}\n`;
  if (!fs.existsSync(path.join(root, 'dist', name)) || !read(`dist/${name}`).startsWith(stamp))
    emit(name, stamp + (await make()));
}

/** In the form that src/syntax/grammar.ts reads. */
async function parseAhead(outlines) {
  const { loadParser, parseOutline } = await importSource('src/syntax/grammar.ts');
  await loadParser();
  const lines = outlines.split(/\r?\n/).filter((line) => line.startsWith(' '));
  return lines.map((outline) => `${outline}\t${JSON.stringify(parseOutline(outline, Infinity))}\n`).join('');
}

function licences(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const texts = [...folders].sort().map((folder) => {
    const { name, version, license } = readJson(`${folder}/package.json`);
    const file = fs.readdirSync(path.join(root, folder)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version}\n\n${file ? fs.readFileSync(path.join(root, folder, file), 'utf8').trim() : license}\n`;
  });
  return ['The bundles in this folder include these packages.\n', ...texts].join(`\n${'-'.repeat(72)}\n\n`);
}

/** esbuild copies all of a built-in module's properties for each file that imports it. This way it does so once. */
const sharedBuiltins = {
  name: 'shared-builtins',
  setup(build) {
    build.onResolve({ filter: /^node:(fs|os|path)$/ }, ({ path, namespace }) =>
      namespace === 'file' ? { path, namespace: 'builtin' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `export { default } from '${path}'; export * from '${path}';`,
    }));
  },
};

/** Only --help needs the whole of yargs, so that has a file of its own. The path holds from bin/ too. */
const yargsApart = {
  name: 'yargs-apart',
  setup: (build) =>
    build.onResolve({ filter: /^yargs\/yargs$/ }, () => ({ path: '../dist/yargs.cjs', external: true })),
};

/** Every bundle carries its dependencies: one file loads fastest, and the tarball installs with no network. */
function standalone(opening = '', closing = '') {
  return {
    format: 'cjs',
    // Its ES module has a `require` of its own, which hides the bundle's.
    alias: { 'web-tree-sitter': require.resolve('web-tree-sitter') },
    plugins: [sharedBuiltins, yargsApart],
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 400,
    supported: { 'dynamic-import': false },
    define: { ...PARSER_BESIDE_BUNDLE, 'import.meta.url': '__url' },
    banner: { js: `${opening}'use strict';const __url = require('node:url').pathToFileURL(__filename).href;` },
    footer: { js: closing },
  };
}

try {
  const { version } = readJson('package.json');
  const grammar = await buildGrammar();
  const outlines = read('grammar/common-outlines.txt');
  await emitIfChanged('parser/shapes.txt', grammar + outlines + read('src/syntax/grammar.ts'), () =>
    parseAhead(outlines),
  );
  const worker = await bundle('src/engine/worker.ts', standalone());
  const describingBuild = (options) => ({
    ...options,
    define: {
      ...options.define,
      PERLFIX_VERSION: JSON.stringify(version),
      PERLFIX_SCAN_DIGEST: JSON.stringify(digest(worker.code + grammar)),
    },
  });
  const asFunction = standalone(
    '(function (require, __filename, __dirname) {const module = {};',
    'return module.exports;})',
  );
  const [cli, server, yargs, library] = await Promise.all([
    bundle('src/cli/main.ts', describingBuild(asFunction)),
    bundle('src/cli/lsp.ts', describingBuild(standalone())),
    bundle(require.resolve('yargs/yargs'), { format: 'cjs', minify: true, logLevel: 'error' }),
    bundle('src/index.ts', { define: PARSER_BESIDE_BUNDLE }),
  ]);
  emit('worker.cjs', worker.code);
  emit('cli.cjs', `// ${digest(cli.code)}\n${cli.code}`);
  emit('lsp.cjs', server.code);
  emit('yargs.cjs', yargs.code);
  emit('index.js', library.code);
  emit('THIRD-PARTY-LICENSES', licences([worker, cli, server, yargs, library].flatMap(({ inputs }) => inputs)));
} catch (error) {
  // esbuild has printed its own errors.
  if (!error.errors) throw error;
  process.exit(1);
}

const saved = spawnSync(process.execPath, [path.join(root, 'scripts/save-bytecode.js')], { encoding: 'utf8' });
if (saved.status !== 0) throw new Error(`the bundle does not run:\n${saved.stderr}`);

// TypeScript takes longer to load than all the rest.
for (const name of PUBLIC_TYPES) {
  const source = read(`src/${name}.ts`);
  await emitIfChanged(`${name}.d.ts`, source, () => require('typescript').transpileDeclaration(source, {}).outputText);
}
