import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { discover } from '../../src/workspace/discover.js';
import { excluder } from '../../src/workspace/exclude.js';
import { findScope } from '../../src/workspace/scope.js';
import { whyNotPerl } from '../../src/workspace/sniff.js';
import { Sandbox } from '../cli/harness.js';

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

function found(box: Sandbox, paths = ['.'], include: string[] = []) {
  const selection = { paths, include: include.map((name) => box.path(name)), mayChange: () => true };
  const { sources, notices } = discover(findScope(box.dir, paths), selection);
  const withRole = (role: string) => sources.flatMap((source) => (source.role === role ? [source.path] : [])).sort();
  return { targets: withRole('target'), context: withRole('context'), notices };
}

describe('a folder', () => {
  it('yields Perl files by extension and by shebang', () => {
    const perl = empty('Makefile.PL', 'a.cgi', 'a.pl', 'a.pm', 'a.psgi', 'a.t');
    const scripts = { env: '#!/usr/bin/env perl\n', versioned: '#! /opt/bin/perl5.8.8 -w\r\n' };
    const others = {
      '.perlfix-1-2-0.tmp': '#!/usr/bin/perl\n',
      'a.pod': '',
      'a.txt': 'perl',
      shell: '#!/bin/sh\nperl',
      raku: '#!/usr/bin/perl6\n',
    };
    expect(found(new Sandbox({ ...perl, ...scripts, ...others })).targets).toEqual(
      Object.keys({ ...perl, ...scripts }),
    );
  });

  it('leaves out build, dependency and version control folders, unless named', () => {
    const names = [
      'blib/a.pm',
      'x/local/lib/perl5/a.pm',
      '.build/a.pm',
      'node_modules/a.pm',
      '.svn/a.pm',
      'local/a.pm',
    ];
    const box = new Sandbox(empty(...names));
    expect(found(box).targets).toEqual(['local/a.pm']);
    expect(found(box, ['blib', '.svn/a.pm']).targets).toEqual(['.svn/a.pm', 'blib/a.pm']);
  });

  it('obeys .gitignore as git does', () => {
    const box = new Sandbox({
      ...empty(
        'a.pl',
        'gen/a.pl',
        'top.pl',
        'lib/top.pl',
        'lib/x.tmp.pl',
        'lib/keep.tmp.pl',
        'lib/Own.pm',
        'lib/own.pm',
        'mine.pl',
      ),
      '.gitignore': 'gen/\r\n/top.pl\n*.tmp.pl\n',
      'lib/.gitignore': '!keep.tmp.pl\nOwn.pm\n',
    });
    box.exec('git', ['init', '-q']);
    box.write({ '.git/info/exclude': 'mine.pl\n' });
    const byGit = box.exec('git', ['ls-files', '--others', '--exclude-standard', '*.p?']).trim().split('\n');
    expect(found(box).targets).toEqual(byGit);
    expect(found(box, ['lib'])).toMatchObject({
      targets: byGit.slice(1),
      context: expect.arrayContaining(['a.pl', 'gen/a.pl', 'lib/Own.pm']),
    });
    expect(found(box, ['gen', 'top.pl']).targets).toEqual(['gen/a.pl', 'top.pl']);
  });

  it('ends a loop of links, takes a file once, and does not leave the project', () => {
    const box = new Sandbox({ ...empty('lib/a.pl', 'gen/b.pl', '../far/c.pl'), '.gitignore': 'gen' });
    const links = {
      'lib/loop': '..',
      again: 'lib',
      'same.pl': 'lib/a.pl',
      'b.pl': 'gen/b.pl',
      'c.pl': '../far/c.pl',
      'gone.pl': 'x',
    };
    for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, box.path(link));
    expect(found(box, ['.', 'lib', 'lib/a.pl'])).toMatchObject({
      targets: ['lib/a.pl'],
      context: ['../far/c.pl', 'gen/b.pl'],
      notices: [{ file: 'c.pl', reason: expect.stringContaining('leads out of the project') }],
    });
    expect(found(box, ['c.pl']).targets).toEqual(['../far/c.pl']);
  });

  it('passes over a Polish translation, with a warning only if it is named', () => {
    const box = new Sandbox({ 'info.pl': '# pl\ndesc=Serwer poczty\nport=Numer portu\n', 'a.pl': '' });
    expect(found(box)).toMatchObject({ targets: ['a.pl'], notices: [] });
    expect(found(box, ['info.pl']).notices).toMatchObject([{ reason: expect.stringContaining('key=value') }]);
  });

  it('under -I changes only when it is named', () => {
    const box = new Sandbox(empty('a.pl', 'lib/B.pm'));
    expect(found(box, ['.'], ['lib'])).toMatchObject({ targets: ['a.pl'], context: ['lib/B.pm'] });
    expect(found(box, ['.', 'lib'], ['lib']).targets).toEqual(['a.pl', 'lib/B.pm']);
  });
});

it.each([
  ['gen', 'lib/gen/A.pm', true],
  ['gen/', 'gen/A.pm', true],
  ['./gen', 'lib/gen/A.pm', false],
  ['/base/gen', 'gen/A.pm', true],
  ['*.t', '../.hidden/a.t', true],
  ['lib/*.pm', 'lib/Deep/A.pm', false],
  ['lib/**/*.pm', 'lib/Deep/A.pm', true],
  ['gen', 'generic.pl', false],
])('the exclusion %s on %s is %s', (glob, file, expected) => {
  expect(excluder([glob], '/base')(new URL(file, 'file:///base/').pathname)).toBe(expected);
});

it.each([
  'print "a :- b";\n',
  'my $rules = <<END;\ngrand(X) :- parent(X).\nEND\n',
  'use strict;\nmy $nul = "\0";\n',
  `print <<END;\n${'key=value\n'.repeat(20)}END\n`,
  '1;\n__DATA__\n\0\0\0',
  '#!/bin/sh\nexec perl -x "$0"\n',
  'header(1).\n  "text";\n$x = 1;\n',
])('takes %j for Perl', (text) => {
  expect(whyNotPerl(text, 'a.pl')).toBeUndefined();
});
