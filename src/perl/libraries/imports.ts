/** What `use` of a known module brings into the package and the scope that say it. */
import { words } from '../word-set.js';
import { libraryNamed } from './modules.js';
import { RECORDED } from './recorded.js';

const recorded = (module: string, key: string): string | undefined =>
  Object.hasOwn(RECORDED, module) ? RECORDED[module]?.[key] : undefined;

function tagged(module: string, tag: string): ReadonlySet<string> | undefined {
  const text =
    tag === ':DEFAULT'
      ? `${recorded(module, tag) ?? ''} ${libraryNamed(module)?.otherDefaults ?? ''}`
      : recorded(module, tag);
  if (text === undefined) return undefined;
  return new Set([...words(text)].flatMap((word) => (word.startsWith(':') ? [...(tagged(module, word) ?? [])] : word)));
}

const exportable = new Map<string, ReadonlySet<string>>();

export function exportableBy(module: string): ReadonlySet<string> {
  let names = exportable.get(module);
  if (!names) {
    const lists = Object.entries(RECORDED[module] ?? {}).filter(([key]) => key === 'untagged' || key.startsWith(':'));
    names = words(lists.map(([, text]) => text).join(' '));
    exportable.set(module, names);
  }
  return names;
}

/** Which of `strict` and `warnings` a plain `use` of the module turns on for the code that follows it. */
export const pragmasSetBy = (module: string): ReadonlySet<string> | undefined =>
  libraryNamed(module) && words(recorded(module, 'pragmas') ?? '');

const NAME = /^[$@%&*]?[A-Za-z_]\w*$/;
const VERSION = /^v?\d[\d._]*$/;

/**
 * The subs, and the variables with their sigils, that `use MODULE LIST` imports. An undefined list stands for none
 * at all, and an empty one for `()`.
 */
export function importedBy(module: string, list: readonly string[] | undefined): ReadonlySet<string> | undefined {
  const library = libraryNamed(module);
  if (!library) return undefined;
  if (list?.length === 0) return new Set();
  const { importStyle = 'names', switches } = library;
  if (importStyle === 'not-known') return list ? undefined : tagged(module, ':DEFAULT');
  if (importStyle === 'declarations') return list?.some((word) => word.startsWith(':')) ? undefined : new Set(list);
  // Test::More takes a list of names among its options.
  if (importStyle === 'options') return list?.includes('import') ? undefined : tagged(module, ':DEFAULT');

  const configuration = module === 'Getopt::Long' ? (list?.indexOf(':config') ?? -1) : -1;
  const requests = (list ?? [])
    .slice(0, configuration < 0 ? undefined : configuration)
    .filter((word) => !VERSION.test(word) && !switches?.test(word));
  if (importStyle === 'more-names' || (requests[0]?.startsWith('!') ?? true)) requests.unshift(':DEFAULT');
  return resolve(module, requests);
}

function resolve(module: string, requests: readonly string[]): ReadonlySet<string> | undefined {
  const imported = new Set<string>();
  for (const request of requests) {
    // POSIX takes the name of a header for its tag.
    const word = request.replace(/^!/, '').replace(/^\w+_h$/, module === 'POSIX' ? ':$&' : '$&');
    const names = word.startsWith(':') ? tagged(module, word) : namedBy(word);
    if (!names) return undefined;
    for (const name of names) imported[request.startsWith('!') ? 'delete' : 'add'](name);
  }
  return imported;
}

function namedBy(word: string): string[] | undefined {
  // CGI reads `*table` as start_table and end_table.
  return NAME.test(word) && !word.startsWith('*') ? [word.replace(/^&/, '')] : undefined;
}
