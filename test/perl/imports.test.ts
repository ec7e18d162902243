import { describe, expect, it } from 'vitest';
import { exportableBy } from '../../src/perl/libraries/imports.js';
import { importedBy, pragmasSetBy } from '../../src/perl/libraries/index.js';
import { knownModules, libraryNamed } from '../../src/perl/libraries/modules.js';
import { RECORDED } from '../../src/perl/libraries/recorded.js';
import { words } from '../../src/perl/word-set.js';
import { realImports } from './real-imports.js';
import { NEEDS_LIST } from './record.js';

/** Which constants there are depends on the platform. */
const isPortable = (name: string): boolean => !/^_?[A-Z][A-Z\d]*(_\w+)?$/.test(name) || /^[A-Z]{3,4}$/.test(name);

function comparable(module: string, names: Iterable<string> = []): string[] {
  const ofOtherReleases = words(libraryNamed(module)?.otherDefaults ?? '');
  return [...names].filter((name) => isPortable(name) && !ofOtherReleases.has(name)).sort();
}

describe('what a module exports', () => {
  const modules = knownModules().filter((module) => !NEEDS_LIST.test(module));
  const found = realImports(modules);

  it.for(modules.map((module, index) => [module, found[index]!] as const))('%s', ([module, real], { skip }) => {
    skip(!real.names, `${module} cannot be loaded on its own here`);
    expect([...pragmasSetBy(module)!]).toEqual(real.pragmas);
    const recordedVersion = RECORDED[module]?.version;
    skip(recordedVersion !== undefined && recordedVersion !== real.version, `this is version ${real.version}`);
    expect(comparable(module, importedBy(module, undefined))).toEqual(comparable(module, real.names));
    expect(comparable(module, real.optional).filter((name) => !exportableBy(module).has(name))).toEqual([]);
    if (libraryNamed(module)?.importStyle) return;
    for (const [tag, names] of Object.entries(real.tags ?? {}))
      expect(comparable(module, importedBy(module, [tag])), tag).toEqual(comparable(module, names));
  });
});

describe('an import list', () => {
  const requests = [
    'Carp croak &cluck',
    'Carp !croak',
    'Carp :DEFAULT cluck !confess',
    'Cwd 1.0',
    'FindBin $Bin',
    'Getopt::Long :config bundling',
    'Getopt::Long GetOptionsFromArray :config bundling',
    'English -no_match_vars',
    'JSON -support_by_pp',
    'CGI -utf8 param',
    'CGI::Carp fatalsToBrowser',
    'Test::More no_plan',
    'Benchmark :hireswallclock',
    'File::Glob :nocase bsd_glob',
    'subs later',
    'vars $one @two',
    're eval',
  ];
  const found = realImports(requests);

  it.for(requests.map((request, index) => [request, found[index]!] as const))('%s', ([request, real], { skip }) => {
    skip(real.isAbsent === true, 'the module is not installed');
    const [module, ...list] = request.split(' ') as [string, ...string[]];
    expect(real.names).toBeDefined();
    const imported = importedBy(module, list);
    expect(imported).toBeDefined();
    // A few variables that a list leaves out are counted as imported all the same.
    const certain = [...imported!].filter((name) => /^\w/.test(name) || real.names!.includes(name));
    expect(comparable(module, certain)).toEqual(comparable(module, real.names));
  });

  it.each([
    ['No::Such::Module', ['name']],
    ['POSIX', [':no_such_tag']],
    ['POSIX', ['/^str/']],
    ['CGI', ['-any']],
    ['CGI', ['*table']],
    ['constant', ['PI', '3']],
    ['Test::More', ['import', 'ok']],
    ['constructor', undefined],
  ])('is not known for %s %j', (module, list) => {
    expect(importedBy(module, list)).toBeUndefined();
  });

  it('imports nothing when it is empty', () => {
    expect(importedBy('POSIX', [])).toEqual(new Set());
  });
});
