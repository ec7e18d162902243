/** Makes the text of src/perl/libraries/recorded.ts from the modules that are installed. */
import { knownModules, libraryNamed } from '../../src/perl/libraries/modules.js';
import { realImports, type RealImport } from './real-imports.js';

export const RECORD_FILE = 'src/perl/libraries/recorded.ts';

/** These do nothing until they are given a list, or cannot be used without one. */
export const NEEDS_LIST = /^(feature|experimental|open|sort|filetest|blib|mro|overloading|lib)$/;

const WIDTH = 116;

function wrapped(names: readonly string[]): string {
  const lines = [''];
  for (const name of names) {
    if ((lines.at(-1)?.length ?? 0) + name.length > WIDTH - 6) lines.push('');
    lines[lines.length - 1] += ` ${name}`;
  }
  const text = lines.map((line) => line.trim());
  return text.length === 1 ? `'${text.join()}'` : `\`\n      ${text.join('\n      ')}\``;
}

/** A list, with the shorter ones that it contains named by their tags. */
function abridged(names: readonly string[], earlier: readonly (readonly [string, string[]])[]): string[] {
  const [all, left] = [new Set(names), new Set(names)];
  const tags = [];
  for (const [tag, members] of earlier.toReversed()) {
    if (!members.every((name) => all.has(name)) || members.filter((name) => left.has(name)).length < 3) continue;
    for (const name of members) left.delete(name);
    tags.push(tag);
  }
  return [...tags, ...left];
}

function entry(module: string, { names = [], tags = {}, optional = [], pragmas = [], version }: RealImport): string {
  const takesNames = /names$/.test(libraryNamed(module)?.importStyle ?? 'names');
  const lists = Object.entries({ ...(takesNames && tags), ':DEFAULT': names }).sort(
    ([, one], [, other]) => one.length - other.length,
  );
  const tagged = new Set(lists.flatMap(([, members]) => members));
  const fields = [
    ...lists.map(([tag, members], index) => {
      // The defaults grow by those of other releases, which a tag must not inherit.
      const earlier = lists
        .slice(0, index)
        .filter(([name]) => name !== ':DEFAULT' || !libraryNamed(module)?.otherDefaults);
      return [tag, abridged(members, earlier)] as const;
    }),
    ['untagged', [...new Set(optional)].filter((name) => !tagged.has(name)).sort()] as const,
    ['pragmas', pragmas] as const,
  ].filter(([, members]) => members.length > 0);
  if (fields.length === 0) return '';
  const body = fields.map(([key, members]) => `'${key}': ${wrapped(members)}`);
  return `'${module}': { version: '${version ?? ''}', ${body.join(', ')} },\n`;
}

export function record(): string {
  const modules = knownModules()
    .filter((module) => !NEEDS_LIST.test(module))
    .sort();
  const found = realImports(modules);
  const absent = modules.filter((module, index) => {
    const { otherExports, importStyle } = libraryNamed(module) ?? {};
    return !found[index]?.names && (otherExports ?? importStyle) && module !== 'builtin';
  });
  if (absent.length > 0) throw new Error(`install these modules first: ${absent.join(' ')}`);
  return `// Written by scripts/record-imports.js from the real modules.

/** For each module: the names behind each tag, the other names that it can export, and the pragmas that it turns on. */
export const RECORDED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
${modules.map((module, index) => entry(module, found[index] ?? {})).join('')}};
`;
}
