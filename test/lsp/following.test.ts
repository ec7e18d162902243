import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { fixedLoop, loop, RISKY, Sandbox } from '../cli/harness.js';
import { codes, Editor } from './editor.js';
import { CALLER, NOSY_LABEL, QUIET_LABEL, TOTAL, USES_TOTAL } from './programs.js';

const SAFE = 'Has a safe fix';
const UNSAFE = 'callee-reads-topic';

describe('the server', () => {
  it('writes only the protocol, runs no code, and exits with 0 after a shutdown', async () => {
    const box = new Sandbox();
    const files = { 'a.pl': `BEGIN { open my $fh, '>', '${box.path('ran')}'; print "hello" }\n${loop('tree')}` };
    box.write(files);
    const editor = await Editor.start(box, { flags: ['--stdio'] });
    await editor.open('a.pl');
    await editor.action('a.pl', 2, /all safe/);
    const { status, stdout, stderr } = await editor.quit();
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const [before, ...parts] = stdout.split(/Content-Length: (\d+)\r\n\r\n/);
    expect(before).toBe('');
    for (let at = 0; at < parts.length; at += 2) expect(parts[at + 1]).toHaveLength(Number(parts[at]));
    expect(box.tree()).toEqual(files);
  });

  it('ends when the editor goes away', async () => {
    const editor = await Editor.start(new Sandbox({ 'a.pl': loop('tree') }));
    await editor.open('a.pl');
    expect(await editor.hangUp()).toMatchObject({ status: 1, stderr: '' });
  });
});

describe('buffers', () => {
  it('reports the rule and the reason as the user types, and nothing after a close', async () => {
    const editor = await Editor.start(new Sandbox({ 'a.pl': fixedLoop('tree'), 'b.pl': loop('bird') }));
    expect(await editor.open('a.pl')).toEqual([]);
    expect(await editor.type('a.pl', RISKY)).toMatchObject([
      {
        source: 'perlfix',
        code: 'foreach-topic',
        range: { start: { line: 2, character: 0 }, end: { line: 2, character: 14 } },
        message: expect.stringMatching(/callee-reads-topic.*shout\(\) reads \$_ at a\.pl:1/),
      },
    ]);
    expect(editor.diagnostics('b.pl')).toEqual([]);
    editor.close('a.pl');
    await editor.soon('a.pl').toBe('');
  });

  it('lets an unsaved buffer count for other files, until it is closed', async () => {
    const editor = await Editor.start(new Sandbox({ 'main.pl': CALLER, 'lib/Label.pm': QUIET_LABEL }));
    await editor.open('main.pl');
    await editor.open('lib/Label.pm');
    await editor.soon('main.pl').toContain(SAFE);
    await editor.type('lib/Label.pm', NOSY_LABEL);
    await editor.soon('main.pl').toContain(UNSAFE);
    editor.close('lib/Label.pm');
    await editor.soon('main.pl').toContain(SAFE);
  });

  it('takes files that were never saved, but not the old side of a diff', async () => {
    const editor = await Editor.start(new Sandbox({ 'main.pl': CALLER }));
    await editor.open('main.pl');
    editor.send('git:/lib/Label.pm', NOSY_LABEL);
    expect(codes(await editor.open('untitled:Untitled-1', loop('tree')))).toEqual(['foreach-topic']);
    await editor.action('main.pl', 3, /^Fix: /);
    await editor.open('lib/Label.pm', NOSY_LABEL);
    await editor.soon('main.pl').toContain(UNSAFE);
  });

  it('uses the buffer of a loaded file that the editor does not take for Perl', async () => {
    const main = CALLER.replace('use Label;', "require './label.inc';");
    const editor = await Editor.start(new Sandbox({ 'main.pl': main, 'label.inc': QUIET_LABEL }));
    await editor.open('main.pl');
    editor.send('label.inc', NOSY_LABEL, 'plaintext');
    await editor.action('main.pl', 3, /^Unsafe fix/);
  });

  it('goes back to the disk after closing a buffer that was no longer Perl', async () => {
    const editor = await Editor.start(new Sandbox({ 'main.pl': CALLER, 'lib/Label.pm': NOSY_LABEL }));
    await editor.open('main.pl');
    await editor.open('lib/Label.pm', '\0\0\0');
    editor.close('lib/Label.pm');
    await editor.action('main.pl', 3, /^Unsafe fix/);
  });

  it('reads a module as soon as its `use` is typed', async () => {
    const box = new Sandbox({ 'main.pl': CALLER.replace('use Label;', ''), '../vendor/Label.pm': NOSY_LABEL });
    const editor = await Editor.start(box, { flags: ['-I', '../vendor'] });
    expect((await editor.open('main.pl'))[0]?.message).toContain(SAFE);
    expect((await editor.type('main.pl', CALLER))[0]?.message).toContain(UNSAFE);
  });

  it('survives every stage of typing a program', async () => {
    const program = `use Label;\nmy %h = (é => <<"END");\n@{[ map { s/a/$_/e } @_ ]}\nEND\n=pod\n\n=cut\n${RISKY}`;
    const editor = await Editor.start(new Sandbox({ 'a.pl': '', 'lib/Label.pm': QUIET_LABEL }));
    for (let length = 0; length <= program.length; length++) {
      await editor.type('a.pl', program.slice(0, length));
      if (length % 10 === 0) await editor.actions('a.pl', program.slice(0, length).split('\n').length - 1);
    }
    expect(codes(await editor.type('a.pl', 'print "\ud83d'))).toEqual(['not-analysed']);
    expect(codes(await editor.type('a.pl', '('.repeat(5000)))).toEqual(['not-analysed']);
    expect(codes(await editor.type('a.pl', '\0\0\0'))).toEqual(['not-analysed']);
    expect(codes(await editor.type('a.pl', loop('tree')))).toEqual(['foreach-topic']);
    expect(editor.messages).toEqual([]);
  });
});

describe('the disk, without any event from the client', () => {
  it('follows a file that is added, changed and deleted', async () => {
    const box = new Sandbox({ 'main.pl': CALLER });
    const editor = await Editor.start(box);
    await editor.open('main.pl');
    box.write({ 'lib/Label.pm': NOSY_LABEL });
    await editor.soon('main.pl').toContain(UNSAFE);
    box.write({ 'lib/Label.pm': QUIET_LABEL });
    await editor.soon('main.pl').toContain(SAFE);
    box.write({ 'lib/Label.pm': NOSY_LABEL });
    await editor.action('main.pl', 3, /^Unsafe fix/);
    fs.rmSync(box.path('lib'), { recursive: true });
    await editor.action('main.pl', 3, /^Fix: /);
  });

  it('notices a module that appears in an -I folder', async () => {
    const box = new Sandbox({ 'main.pl': CALLER, '../vendor/README': '', 'perlfix.toml': 'include = ["../vendor"]' });
    const editor = await Editor.start(box);
    await editor.open('main.pl');
    box.write({ '../vendor/Label.pm': NOSY_LABEL });
    await editor.action('main.pl', 3, /^Unsafe fix/);
  });

  it('notices a file that becomes a Perl script', async () => {
    const files = { 'perlfix.toml': 'closed-world = true', 'total.pl': TOTAL, 'main.pl': USES_TOTAL(), tool: '' };
    const editor = await Editor.start(new Sandbox(files));
    await editor.open('total.pl');
    editor.box.write({ tool: `#!/usr/bin/perl\n${USES_TOTAL()}` });
    await editor.action('total.pl', 1, /also changes 2 other files/);
  });

  it('keeps to the buffer when its file changes', async () => {
    const editor = await Editor.start(new Sandbox({ 'a.pl': loop('tree') }));
    await editor.open('a.pl');
    editor.box.write({ 'a.pl': loop('bird'), 'b.pl': '' });
    expect(editor.result(await editor.action('a.pl', 1, /^Fix: /))).toEqual({ 'a.pl': fixedLoop('tree') });
  });
});

describe('perlfix.toml', () => {
  it('is followed as it comes, changes and goes', async () => {
    const box = new Sandbox({ 'a.pl': loop('tree') });
    const editor = await Editor.start(box);
    await editor.open('a.pl');
    for (const config of ['skip = ["foreach-topic"]', 'exclude = ["a.pl"]']) {
      box.write({ 'perlfix.toml': config });
      await editor.soon('a.pl').toBe('');
      fs.rmSync(box.path('perlfix.toml'));
      await editor.soon('a.pl').toContain(SAFE);
    }
  });

  it('turns on an opt-in rule in a file that was already read', async () => {
    const editor = await Editor.start(new Sandbox({ 'a.pl': 'my @trees = qw(a b);\nprint "$_\\n" for @trees;\n' }));
    expect(await editor.open('a.pl')).toEqual([]);
    editor.box.write({ 'perlfix.toml': 'enable = ["postfix-for"]' });
    await editor.soon('a.pl').toContain('postfix-for: ');
  });

  it.each([
    ['\nskip = [', 'perlfix.toml:2: '],
    ['\nskipp = []', 'perlfix.toml:2: there is no key "skipp"'],
    ['test-cmd = "make"', 'perlfix.toml:1: "test-cmd" runs code'],
  ])('is a message while it is broken: %j', async (config, message) => {
    const box = new Sandbox({ 'a.pl': loop('tree'), 'perlfix.toml': config });
    const editor = await Editor.start(box);
    expect(await editor.open('a.pl')).toEqual([]);
    expect(await editor.type('a.pl', loop('bird'))).toEqual([]);
    expect(await editor.actions('a.pl', 1)).toEqual([]);
    expect(editor.messages).toEqual([expect.stringContaining(message)]);
    expect(editor.diagnostics('perlfix.toml')).toMatchObject([
      { severity: 1, range: { start: { line: config.split('\n').length - 1 } } },
    ]);
    box.write({ 'perlfix.toml': '' });
    await editor.soon('a.pl').toContain(SAFE);
    expect(editor.diagnostics('perlfix.toml')).toEqual([]);
  });
});

describe('projects', () => {
  it('gives each its own configuration', async () => {
    const box = new Sandbox({ 'one/perlfix.toml': 'skip = ["foreach-topic"]', 'two/perlfix.toml': '' });
    const editor = await Editor.start(box);
    expect(await editor.open('one/a.pl', loop('tree'))).toEqual([]);
    expect(codes(await editor.open('two/a.pl', loop('tree')))).toEqual(['foreach-topic']);
  });

  it('reads what a file outside any project loads', async () => {
    const editor = await Editor.start(new Sandbox({ 'main.pl': CALLER, 'lib/Label.pm': NOSY_LABEL }), {
      rootUri: null,
    });
    expect((await editor.open('main.pl'))[0]?.message).toContain(UNSAFE);
  });

  it('names files through the link that the editor came by', async () => {
    const box = new Sandbox({ 'perlfix.toml': 'closed-world = true', 'total.pl': TOTAL, 'main.pl': USES_TOTAL() });
    fs.symlinkSync(box.dir, path.join(box.home, 'link'));
    const link = pathToFileURL(path.join(box.home, 'link')).href;
    const editor = await Editor.start(box, { rootUri: link });
    await editor.open(`${link}/total.pl`);
    const result = editor.result(await editor.action(`${link}/total.pl`, 1, /^Fix: /));
    expect(Object.keys(result).sort()).toEqual([`${link}/main.pl`, `${link}/total.pl`]);
  });
});
