import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BIN, fixedLoop, loop, RISKY, Sandbox, until } from './harness.js';

describe('--test-cmd', () => {
  it('drops exactly the one bad unsafe fix among 30 good ones', async () => {
    const names = Array.from({ length: 30 }, (_, i) => `good${String(i).padStart(2, '0')}.pl`);
    const box = new Sandbox({
      ...Object.fromEntries(names.map((name) => [name, loop('file')])),
      'good17-not.pl': RISKY,
      't/all.t': 'use Test::More tests => 1;\nis `$^X good17-not.pl`, "oak OAK\\nelm ELM\\n";\n',
    });
    const command = 'echo >> ../runs; prove -l t';
    const { status, stdout, stderr } = await box.run([
      '-w',
      '--unsafe',
      '--only',
      'foreach-topic',
      '--test-cmd',
      command,
    ]);
    expect(status).toBe(0);
    expect(stderr.match(/^.*left out.*$/gm)).toEqual([
      'warning: good17-not.pl:3: left out a foreach-topic fix, as the tests fail with it',
    ]);
    expect(stdout).not.toContain('good17-not.pl');
    expect(box.read('good17-not.pl')).toBe(RISKY);
    for (const name of names) expect(box.read(name)).toBe(fixedLoop('file'));
    // Before, with all, five halvings, and without the bad one.
    expect(box.read('../runs').length).toBeLessThanOrEqual(8);

    await box.run(['--undo']);
    expect(box.read(names[0])).toBe(loop('file'));
    expect((await box.run(['--undo'])).stderr).toContain('Nothing to undo');
  });

  it('exits with 2 and shows the output when the tests fail before any change', async () => {
    const box = new Sandbox({ 'a.pl': loop('file') });
    const { status, stderr } = await box.run(['-w', '--test-cmd', 'echo not" "ok; false']);
    expect(status).toBe(2);
    expect(stderr).toMatch(/fails before any change[^]*not ok/);
    expect(box.read('a.pl')).toBe(loop('file'));
  });

  it('counts a run that takes too long as a failure', async () => {
    const box = new Sandbox({ 'a.pl': loop('file'), 'b.pl': loop('name') });
    const { stderr } = await box.run(['-w', '--test-timeout', '2', '--test-cmd', '! grep "for my" b.pl || sleep 600']);
    expect(stderr).toMatch(/b\.pl:2: left out .* run out of time/);
    expect(box.tree()).toEqual({ 'a.pl': fixedLoop('file'), 'b.pl': loop('name') });
  });

  async function duringTrial() {
    const box = new Sandbox({ 'a.pl': loop('file'), 'b.pl': loop('name') });
    const command = '! grep "for my" a.pl || { touch ../begun; while [ -e ../begun ]; do sleep 0.05; done; }';
    const run = box.start(process.execPath, [BIN, '-w', '--test-cmd', command]);
    await until(() => fs.existsSync(box.path('../begun')));
    expect(box.read('a.pl')).toBe(fixedLoop('file'));
    return { box, ...run, finish: () => fs.rmSync(box.path('../begun')) };
  }

  it.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ] as const)('leaves the original files on %s', async (signal, status) => {
    const { box, child, ended } = await duringTrial();
    child.kill(signal);
    expect((await ended).status).toBe(status);
    expect(box.tree()).toEqual({ 'a.pl': loop('file'), 'b.pl': loop('name') });
  });

  it('can be undone after a kill', async () => {
    const { box, child, ended } = await duringTrial();
    child.kill('SIGKILL');
    await ended;
    expect((await box.run(['-n'])).stderr).toContain('interrupted');
    await box.run(['--undo']);
    expect(box.tree()).toEqual({ 'a.pl': loop('file'), 'b.pl': loop('name') });
  });

  it('keeps an edit that was made while the tests ran', async () => {
    const { box, ended, finish } = await duringTrial();
    box.write({ 'b.pl': 'my work' });
    finish();
    expect(await ended).toMatchObject({ status: 2, stderr: expect.stringContaining('b.pl was edited') });
    expect(box.tree()).toEqual({ 'a.pl': loop('file'), 'b.pl': 'my work' });
  });

  it('keeps other writers out, but not readers', async () => {
    const { box, ended, finish } = await duringTrial();
    expect((await box.run(['--check'])).stderr).not.toContain('interrupted');
    expect(await box.run(['--undo'])).toMatchObject({ status: 2, stderr: expect.stringContaining('another perlfix') });
    finish();
    expect((await ended).status).toBe(0);
    expect(box.read('a.pl')).toBe(fixedLoop('file'));
  });
});

describe('--verify', () => {
  /** Objects at compile time to a fix of the loop over @names, and to nothing else. */
  const objecting = (verb: string) =>
    `BEGIN { open my $in, '<', __FILE__; ${verb} "objection\\n" if grep { /^for my \\Wname/ } <$in> }\n`;

  it.each([
    ['die', 'fails'],
    ['warn', 'warns'],
  ])('drops the fix that makes perl -c %s', async (verb, word) => {
    const box = new Sandbox({ 'a.pl': objecting(verb) + loop('file') + loop('name') + loop('line') });
    const { status, stderr } = await box.run(['-w', '--verify', '--only', 'foreach-topic']);
    expect(status).toBe(0);
    expect(stderr).toContain(`a.pl:7: left out a foreach-topic fix, as perl -c ${word} with it: objection`);
    expect(box.read('a.pl')).toBe(objecting(verb) + fixedLoop('file') + loop('name') + fixedLoop('line'));
  });

  it('finds lib, -I and FindBin modules, allows old warnings and taint mode, and writes nothing in a preview', async () => {
    const head = '#!/usr/bin/perl -wT\nuse Own; use Far; my $twice; my $twice;\n';
    const files = {
      'bin/a.pl': head + loop('file'),
      'bin/b.pl': `use FindBin; use lib "$FindBin::Bin/../odd"; use Odd;\n${loop('name')}`,
      'lib/Own.pm': `package Own;\n${loop('line')}1;\n`,
      'odd/Odd.pm': '1;',
      '../far/Far.pm': '1;',
    };
    const box = new Sandbox(files);
    const before = box.tree();
    const { stderr } = await box.run(['-n', '--verify', '-I', '../far', '--only', 'foreach-topic']);
    expect(stderr).toMatch(/^Would apply 3 fixes/);
    expect(box.tree()).toEqual(before);
  });

  it("does not let a module's neighbour hide a core module", async () => {
    const box = new Sandbox({
      'lib/Token/Word.pm': `package Token::Word;\nuse Symbol 'gensym';\n${loop('file')}1;\n`,
      'lib/Token/Symbol.pm': 'package Token::Symbol;\ndie "the wrong Symbol";\n',
    });
    const { stderr } = await box.run(['-n', '--verify']);
    expect(stderr).toMatch(/^Would apply 1 fix/);
  });

  it('reports a file that did not compile before as unverified, and still fixes it', async () => {
    const box = new Sandbox({ 'a.pl': `use No::Such::Module;\n${loop('file')}` });
    expect((await box.run(['-w', '--verify'])).stderr).toMatch(/a\.pl: unverified.*No\/Such\/Module/);
    expect(box.read('a.pl')).toContain(fixedLoop('file'));
  });

  it('is the only way that code gets run', async () => {
    const box = new Sandbox({ 'a.pl': `BEGIN { mkdir "$ENV{HOME}/ran" }\n${loop('file')}` });
    await box.run(['-n']);
    expect(fs.existsSync(`${box.home}/ran`)).toBe(false);
    await box.run(['-n', '--verify']);
    expect(fs.existsSync(`${box.home}/ran`)).toBe(true);
  });
});
