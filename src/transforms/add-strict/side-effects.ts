/** Code that can see the pragma itself, rather than what it forbids. */
import type { File } from '../../analysis/code.js';
import { firstOf, memoizeWeakly } from '../../analysis/collections.js';
import { unsafe, type Context, type Objection } from '../rule.js';

/** For a symbol table whose name is worked out. */
const ANY_PACKAGE = '';

const symbolListers = memoizeWeakly(({ graph }: Context['project']) =>
  graph.files.index<File>((file, add) => {
    for (const [, name = ''] of file.text.matchAll(/%\{?['"]?([\w:]+)::(?!\w)/g)) add(name, file);
    if (/%\{\s*.{0,60}?(\$\{?\w+\}?\\?|['"])::['"]\s*\}/.test(file.text)) add(ANY_PACKAGE, file);
  }),
);

/** The first `use` in a package adds `BEGIN` to its symbol table. */
export function listingObjection({ project, file }: Context): Objection | undefined {
  if (file.facts.inheritsPackage || /^\s*(use|no|BEGIN)\b/m.test(file.text)) return undefined;
  return firstOf(file.facts.packages, (name) => {
    const lister = [name, ANY_PACKAGE]
      .flatMap((each) => symbolListers(project)(each))
      .find((other) => name !== 'main' && project.programs.together(file, other));
    return lister && unsafe('symbols-listed', `${lister.label} may list the symbols of ${name}, which will gain BEGIN`);
  });
}

const READS_HINTS = /\$\^H\b(?!\{)|\bcaller\b[\s(\d)]*\[8\]/;
const LISTS_LOADS = /\b(keys|values|each)[\s(]*%((main)?(::)?INC\b|(main)?::(?!\w))|\bstrict\.pm\b/;

/** The pragma sets bits of `$^H`, and adds strict.pm to `%INC` unless another module has. */
export function introspectionObjection({ file, place }: Context): Objection | undefined {
  const loadsStrictAnyway = /^\s*use\s+(vars|base|parent|lib|constant|Carp|POSIX|File::)/m.test(file.text);
  const found = READS_HINTS.exec(file.text) ?? (loadsStrictAnyway ? null : LISTS_LOADS.exec(file.text));
  return found ? unsafe('pragma-is-seen', `${found[0]} at ${place(found.index)} will show the pragma`) : undefined;
}
