// An ESLint rule. The published ones pass over type-only imports, which tangle files for a reader just as much.
import fs from 'node:fs';
import path from 'node:path';
import typescript from 'typescript';

const resolve = (importer, specifier) => path.resolve(path.dirname(importer), specifier.replace(/\.js$/, '.ts'));

const known = new Map();

function importsOf(file) {
  const changed = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changed === undefined) return [];
  if (known.get(file)?.changed !== changed) {
    const { importedFiles } = typescript.preProcessFile(fs.readFileSync(file, 'utf8'));
    const own = importedFiles.map(({ fileName }) => fileName).filter((specifier) => specifier.startsWith('.'));
    known.set(file, { changed, imports: own.map((specifier) => resolve(file, specifier)) });
  }
  return known.get(file).imports;
}

/** The shortest chain of imports between two files, if there is one. */
function chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, files] of chains) {
    if (file === to) return files;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...files, next]);
  }
  return undefined;
}

export const noImportCircles = {
  meta: { type: 'problem', schema: [], messages: { circle: 'This import leads back here: {{files}}.' } },
  create(context) {
    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const circle = chain(resolve(context.filename, source.value), context.filename);
      if (!circle) return;
      const files = circle.map((file) => path.relative(context.cwd, file)).join(' > ');
      context.report({ node: source, messageId: 'circle', data: { files } });
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
