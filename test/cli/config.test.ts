import { describe, expect, it } from 'vitest';
import { loop, RISKY, Sandbox } from './harness.js';

const filesOf = (report: { findings: { file: string }[] }) => [...new Set(report.findings.map(({ file }) => file))];

describe('perlfix.toml', () => {
  it('sets options for the whole project, and flags win', async () => {
    const box = new Sandbox({ 'perlfix.toml': 'unsafe = true\nskip = ["unpack-args"]\n', 'sub/a.pl': RISKY });
    const diff = async (...flags: string[]) => (await box.run(['-n', ...flags], { cwd: 'sub' })).stdout;
    expect(await diff()).toContain('+for my $word');
    expect(await diff('--no-unsafe')).toBe('');
    expect(await diff('--no-config')).toBe('');
    box.write({ 'other.toml': 'skip = "foreach-topic"' });
    expect(await diff('--unsafe', '--config', '../other.toml')).toBe('');
    expect(await diff('--unsafe', '--config', '../other.toml', '--only', 'foreach-topic')).toContain('+for my $word');
  });

  it.each([
    ['UTF-8 with a BOM and CRLF', Buffer.from('\ufeffexclude = ["é.pl"]\r\n')],
    ['UTF-16', Buffer.from('\ufeffexclude = ["é.pl"]\r\n', 'utf16le')],
    ['UTF-8 with a Latin-1 comment', Buffer.from('# caf\xe9\nexclude = ["\xc3\xa9.pl"]\n', 'latin1')],
  ])('may be saved as %s', async (_, config) => {
    const box = new Sandbox({ 'perlfix.toml': config, 'é.pl': loop('file'), 'e.pl': loop('file') });
    expect(filesOf(await box.json())).toEqual(['e.pl']);
  });

  it('warns of a value that is not UTF-8', async () => {
    const box = new Sandbox({ 'perlfix.toml': '# caf\xe9\nexclude = ["\xe9.pl"]\n', 'é.pl': loop('file') });
    expect(await box.run(['--check'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('perlfix.toml:2: not UTF-8'),
    });
  });

  it.each([
    ['# one\n\nunsafe = true\nmax-param = 2', 'perlfix.toml:4: there is no key "max-param". Did you mean max-params?'],
    ['\n[rules]\nonly = []', 'perlfix.toml:2: there is no key "rules"'],
    ['test-cmd = "touch ran"', 'perlfix.toml:1: "test-cmd" runs code'],
    ['verify = true', 'perlfix.toml:1: "verify" runs code'],
    ['write = true', 'perlfix.toml:1: "write" chooses what a run does'],
    ['unsafe = "yes"', 'perlfix.toml:1: unsafe: must be true or false'],
    ['perl-version = 5.10', 'perlfix.toml:1: perl-version: needs its value in quotes'],
    ['\nskip = ["unpack-arg"]', 'perlfix.toml:2: skip: there is no rule "unpack-arg"'],
    ['unsafe = true\nonly = ?', 'perlfix.toml:2: Invalid TOML'],
  ])('refuses %j', async (config, message) => {
    const box = new Sandbox({ 'perlfix.toml': config, 'a.pl': loop('file') });
    expect(await box.run(['-w'])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(box.tree()).toEqual({ 'perlfix.toml': config, 'a.pl': loop('file') });
  });
});

describe('choosing files', () => {
  it('adds --exclude to the configured exclusions, also for named files', async () => {
    const names = ['a.pl', 'gen/b.pl', 'lib/gen/C.pm', 'lib/D.pm', 't/e.t'];
    const box = new Sandbox({
      ...Object.fromEntries(names.map((n) => [n, loop('file')])),
      'perlfix.toml': 'exclude = "gen"',
    });
    expect(filesOf(await box.json(['--exclude', '*.t', '--exclude', 'lib/*.pm']))).toEqual(['a.pl']);
    expect(filesOf(await box.json(['gen/b.pl', 'a.pl']))).toEqual(['a.pl']);
  });

  it('passes over named files that are not Perl with --perl-only, even if none is left', async () => {
    const box = new Sandbox({ 'a.t': loop('file'), 'notes.md': loop('file'), run: `#!/usr/bin/perl\n${loop('file')}` });
    expect(filesOf(await box.json(['--perl-only', 'a.t', 'notes.md', 'run']))).toEqual(['a.t', 'run']);
    expect(await box.run(['--check', '--perl-only', 'notes.md'])).toMatchObject({ status: 0, stdout: '' });
  });

  it('takes the files that differ from a git ref, and new ones', async () => {
    const box = new Sandbox({ 'old.pl': loop('file'), 'lib/é d.pl': '', 'second.pl': '' });
    box.commitAll();
    box.write({ 'second.pl': loop('file') });
    box.commitAll();
    box.write({ 'lib/é d.pl': loop('file'), 'new.pl': loop('file') });
    expect(filesOf(await box.json(['--changed']))).toEqual(['lib/é d.pl', 'new.pl']);
    expect(filesOf(await box.json(['--changed', 'HEAD~1']))).toEqual(['lib/é d.pl', 'new.pl', 'second.pl']);
    expect(filesOf(await box.json(['--changed', 'lib']))).toEqual(['lib/é d.pl']);
    expect((await box.run(['--changed=--output=x'])).stderr).toContain('git knows no ref');
  });
});

describe('facts from other files', () => {
  const MODULE = 'package Loud;\nsub shout { return uc $_ }\n1;\n';
  const MAIN = 'use Loud;\nmy @words = qw(oak elm);\nfor (@words) {\n    print "$_ ", Loud::shout(1), "\\n";\n}\n';
  const safetyOf = async (box: Sandbox, args: string[]) => {
    const { findings, summary } = await box.json(['--only', 'foreach-topic', ...args]);
    expect(summary.files).toBe(1);
    return findings[0].safety;
  };

  it('come from the whole project, from nearby, and from -I', async () => {
    expect(await safetyOf(new Sandbox({ 'a.pl': MAIN, 'odd/Loud.pm': MODULE }), ['a.pl'])).toBe('safe');
    expect(await safetyOf(new Sandbox({ 'a.pl': MAIN, 'odd/Loud.pm': MODULE, '.git/HEAD': '' }), ['a.pl'])).toBe(
      'unsafe',
    );
    expect(await safetyOf(new Sandbox({ 'bin/a.pl': MAIN, 'lib/Loud.pm': MODULE }), ['bin'])).toBe('unsafe');
    expect(await safetyOf(new Sandbox({ 'a.pl': MAIN, '../far/Loud.pm': MODULE }), ['-I../far'])).toBe('unsafe');
    expect(await safetyOf(new Sandbox({ 'a.pl': MAIN, 'odd/Loud.pm': MODULE }), ['-I', 'odd'])).toBe('unsafe');
    expect(await safetyOf(new Sandbox({ 'a.pl': MAIN, 'odd/Loud.pm': MODULE }), ['--exclude', 'odd'])).toBe('unsafe');
  });

  it.each([
    "use lib 'inc'; require 'common.lib';",
    'my $dir = \'./inc\'; require "$dir/common.lib";',
    "my $path = './inc/common.lib'; do $path;",
    `eval "require './inc/common.lib'";`,
    "for my $path (glob './inc/*.lib') { require $path }",
    "do File::Spec->catfile('.', 'inc', 'common.lib');",
  ])('come from a file of any extension that is loaded by %s', async (load) => {
    const main = `${load}\nfor (@ARGV) { print; shout(1) }\n`;
    const box = (body: string) => new Sandbox({ 'a.pl': main, 'inc/common.lib': `sub shout { ${body} }\n1;\n` });
    expect(await safetyOf(box('print uc'), [])).toBe('unsafe');
    expect(await safetyOf(box('print 1'), [])).toBe('safe');
  });

  it('do not come from data that a computed path is not likely to mean', async () => {
    const main = 'do $ARGV[0];\nopen my $in, "<", "events.ics";\nfor (@ARGV) { print; shout(1) }\n';
    const data = 'BEGIN:VCALENDAR\nsub shout { print uc };\n';
    expect(await safetyOf(new Sandbox({ 'a.pl': main, 'events.ics': data }), [])).toBe('safe');
  });

  it.each([
    ['@READ_1\nsub shout { print uc };\n', 'safe'],
    ['@reads = ();\nsub shout { print uc };\n', 'unsafe'],
  ])('come from a file that starts with %j only if that is a statement', async (data, safety) => {
    const main = 'do $ARGV[0];\nopen my $in, "<", "reads.fastq";\nfor (@ARGV) { print; shout(1) }\n';
    expect(await safetyOf(new Sandbox({ 'a.pl': main, 'reads.fastq': data }), [])).toBe(safety);
  });

  it('follow a change in another file, although this one is cached', async () => {
    const box = new Sandbox({ 'a.pl': MAIN, 'lib/Loud.pm': MODULE.replace('$_', '"x"') });
    expect(await safetyOf(box, ['a.pl'])).toBe('safe');
    box.write({ 'lib/Loud.pm': MODULE });
    expect(await safetyOf(box, ['a.pl'])).toBe('unsafe');
  });
});
