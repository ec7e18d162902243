/** All the tables, by the name of the module. */
import { words } from '../word-set.js';
import type { Library } from './library.js';
import { CLASSES } from './tables/classes.js';
import { DATA } from './tables/data.js';
import { FILES } from './tables/files.js';
import { LANGUAGE } from './tables/language.js';
import { LISTS } from './tables/lists.js';
import { TEXT } from './tables/text.js';
import { WEB } from './tables/web.js';

let byName: ReadonlyMap<string, Library> | undefined;

function libraries(): ReadonlyMap<string, Library> {
  byName ??= new Map(
    [CLASSES, DATA, FILES, LANGUAGE, LISTS, TEXT, WEB]
      .flatMap((table) => Object.entries(table))
      .flatMap(([names, library]) => [...words(names)].map((name) => [name, library] as const)),
  );
  return byName;
}

export const libraryNamed = (module: string): Library | undefined => libraries().get(module);

export const knownModules = (): string[] => [...libraries().keys()];

export const allLibraries = (): Library[] => [...new Set(libraries().values())];

/** A module and all that it includes. */
export function lineageOf(module: string): Library[] {
  const names = new Set([module]);
  for (const name of names) for (const included of words(libraryNamed(name)?.includes ?? '')) names.add(included);
  return [...names].flatMap((name) => libraryNamed(name) ?? []);
}
