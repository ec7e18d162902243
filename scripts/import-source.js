// Lets a script use TypeScript from src/ or test/, optionally with one function made to return at once.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { buildGrammar, PARSER_FOLDER } from './build-grammar.js';

const root = fileURLToPath(new URL('..', import.meta.url));

/** An esbuild plugin. Throws if the function is not there. */
export async function disabling({ file, name, returns }) {
  const { default: typescript } = await import('typescript');
  const target = path.join(root, file);
  const text = fs.readFileSync(target, 'utf8');
  const definitionIn = (node) =>
    node.name?.text === name && (node.body ?? node.initializer) ? node : typescript.forEachChild(node, definitionIn);
  const definition = definitionIn(typescript.createSourceFile(file, text, typescript.ScriptTarget.Latest, true));
  if (!definition) throw new Error(`${file} has no function named ${name}`);
  const old = definition.body ?? definition.initializer;
  const stub = `${definition.body ? '' : '() => '}{ return ${returns}; }`;
  const contents = text.slice(0, old.getStart()) + stub + text.slice(old.end);
  const load = (module) => (module.path === target ? { contents, loader: 'ts' } : undefined);
  return { name: 'disable', setup: (build) => build.onLoad({ filter: /\.ts$/ }, load) };
}

export async function importSource(entry, disabled) {
  await buildGrammar();
  // Below node_modules, so that the bundle finds the packages.
  const outfile = path.join(root, 'node_modules/.cache/perlfix', `${randomUUID()}.mjs`);
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    logLevel: 'error',
    define: { PERLFIX_PARSER_FOLDER: JSON.stringify(`${pathToFileURL(PARSER_FOLDER).href}/`) },
    plugins: disabled ? [await disabling(disabled)] : [],
  });
  try {
    return await import(pathToFileURL(outfile).href);
  } finally {
    fs.rmSync(outfile);
  }
}
