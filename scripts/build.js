// Bundles src/ into dist/. Types are checked by `npm run typecheck`, not here.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const require = createRequire(import.meta.url);
const readJson = (file) => JSON.parse(fs.readFileSync(path.join(root, file), 'utf8'));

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

// The command line carries its dependencies: loading one file is what makes it start fast.
const standalone = {
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 400,
  banner: {
    js: [
      "import { createRequire as __createRequire } from 'node:module';",
      'const require = __createRequire(import.meta.url);',
      "const __dirname = require('node:url').fileURLToPath(new URL('.', import.meta.url));",
    ].join('\n'),
  },
};

try {
  const worker = await bundle('src/engine/worker.ts', standalone);
  const grammar = NATIVE.map((name) => readJson('package.json').dependencies[name]);
  const scanDigest = createHash('sha256').update(worker.code).update(grammar.join()).digest('hex').slice(0, 16);
  const define = {
    PERLFIX_VERSION: JSON.stringify(readJson('package.json').version),
    PERLFIX_SCAN_DIGEST: JSON.stringify(scanDigest),
  };
  const cli = await bundle('src/cli/main.ts', { ...standalone, define });
  const library = await bundle('src/index.ts', { packages: 'external' });
  emit('worker.js', worker.code);
  emit('cli.js', cli.code);
  emit('index.js', library.code);
  emit('THIRD-PARTY-LICENSES', licences([...worker.inputs, ...cli.inputs]));
} catch (error) {
  // esbuild has printed its own errors.
  if (!error.errors) throw error;
  process.exit(1);
}

const typescript = require('typescript');
for (const name of PUBLIC_TYPES) {
  const source = fs.readFileSync(path.join(root, 'src', `${name}.ts`), 'utf8');
  emit(`${name}.d.ts`, typescript.transpileDeclaration(source, {}).outputText);
}
