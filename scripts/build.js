// Bundles src/ into dist/. Types are checked by `npm run typecheck`, not here.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const require = createRequire(import.meta.url);
const readJson = (file) => JSON.parse(fs.readFileSync(path.join(root, file), 'utf8'));
const digest = (text) => createHash('sha256').update(text).digest('hex').slice(0, 16);

const NATIVE = ['tree-sitter', 'tree-sitter-perl'];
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
    external: NATIVE,
    logLevel: 'warning',
    ...options,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** By rename, so a perlfix that starts during a build never loads half a file. */
function emit(name, content) {
  const file = path.join(root, 'dist', name);
  const temporary = `${file}.${process.pid}.tmp`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(temporary, content);
  fs.renameSync(temporary, file);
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

/** The grammar's own entry point needs the ES module loader and reads a large JSON file, which perlfix has no use for. */
const bareGrammar = {
  name: 'bare-grammar',
  setup(build) {
    build.onResolve({ filter: /^tree-sitter-perl$/ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path, namespace: 'grammar' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'grammar' }, () => ({
      contents: `import { createRequire } from 'node:module';
        import { join } from 'node:path';
        const entry = createRequire(__filename).resolve('tree-sitter-perl');
        export default createRequire(entry)('node-gyp-build')(join(entry, '../../..'));`,
    }));
  },
};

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

/** The command line carries its dependencies, as one file loads fastest. Only --help needs the whole of yargs. */
function standalone(opening = '', closing = '') {
  return {
    format: 'cjs',
    external: [...NATIVE, 'yargs/yargs'],
    plugins: [bareGrammar, sharedBuiltins],
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 400,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__url' },
    banner: { js: `${opening}'use strict';const __url = require('node:url').pathToFileURL(__filename).href;` },
    footer: { js: closing },
  };
}

try {
  const { version, dependencies } = readJson('package.json');
  const worker = await bundle('src/engine/worker.ts', standalone());
  const options = standalone('(function (require, __filename) {const module = {};', 'return module.exports;})');
  options.define.PERLFIX_VERSION = JSON.stringify(version);
  options.define.PERLFIX_SCAN_DIGEST = JSON.stringify(digest(worker.code + NATIVE.map((name) => dependencies[name])));
  const cli = await bundle('src/cli/main.ts', options);
  const library = await bundle('src/index.ts', { packages: 'external' });
  emit('worker.cjs', worker.code);
  emit('cli.cjs', `// ${digest(cli.code)}\n${cli.code}`);
  emit('index.js', library.code);
  emit('THIRD-PARTY-LICENSES', licences([...worker.inputs, ...cli.inputs]));
} catch (error) {
  // esbuild has printed its own errors.
  if (!error.errors) throw error;
  process.exit(1);
}

const saved = spawnSync(process.execPath, [path.join(root, 'scripts/save-bytecode.js')], { encoding: 'utf8' });
if (saved.status !== 0) throw new Error(`the bundle does not run:\n${saved.stderr}`);

const typescript = require('typescript');
for (const name of PUBLIC_TYPES) {
  const source = fs.readFileSync(path.join(root, 'src', `${name}.ts`), 'utf8');
  emit(`${name}.d.ts`, typescript.transpileDeclaration(source, {}).outputText);
}
