import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { loop, Sandbox } from './harness.js';

const BASELINE = ['--baseline', 'base.json'];
const UPDATE = ['--check', ...BASELINE, '--update-baseline'];
const over = (body: string) => `for (@ARGV) {\n    ${body};\n    print "$_\\n";\n}\n`;
const inSub = (name: string, body: string) => `sub ${name} {\n${body}}\n`;

async function withBaseline(files: Record<string, string>) {
  const box = new Sandbox(files);
  expect(await box.run(UPDATE)).toMatchObject({ status: 0, stdout: '' });
  return box;
}

async function newPlaces(box: Sandbox, args = BASELINE, options = {}) {
  const { findings } = await box.json(args, options);
  return findings.map(({ file, line }: { file: string; line: number }) => `${file}:${line}`);
}

const entriesOf = (box: Sandbox) =>
  JSON.parse(box.read('base.json')).findings.map(({ file, rule }: Record<string, string>) => `${file} ${rule}`);

describe('--baseline', () => {
  it('passes old findings, and fails on a new one', async () => {
    const box = await withBaseline({ 'a.pl': loop('file') });
    expect(await box.run(['--check', ...BASELINE])).toMatchObject({
      status: 0,
      stdout: '',
      stderr: 'No new findings in 1 file.\nbase.json hides 1 older finding.\n',
    });
    box.write({ 'a.pl': loop('name'), 'b.pl': loop('file') });
    expect(await box.run(BASELINE)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^2 new findings[^]*1 of its entries is no longer found/),
    });
  });

  it.each([
    ['lines move', over('f()'), `# new\n\n${over('f()')}`, []],
    ['it is reformatted', over('f()'), over('f()').replace('(@ARGV) {', '( @ARGV ) # all\r\n{'), []],
    ['its body is edited', over('f()'), over('g(1)'), []],
    ['its sub is renamed', inSub('old', over('f(1)')), inSub('fresh', over('g(1)')), []],
    ['it moves into a sub', over('f(1)'), inSub('run', over('f(1)')), []],
    ['a look-alike is put before it', over('f(1)'), over('g(1)') + over('f(1)'), ['a.pl:1']],
    ['it is copied', over('f(1)'), over('f(1)') + over('f(1)'), ['a.pl:5']],
    [
      'it goes, and another sub gains one',
      inSub('x1', over('f(1)')),
      inSub('x1', '') + inSub('x2', over('g(1)')),
      ['a.pl:4'],
    ],
  ])('knows a finding when %s', async (_, before, after, places) => {
    const box = await withBaseline({ 'a.pl': before });
    expect(entriesOf(box)).toEqual(['a.pl foreach-topic']);
    box.write({ 'a.pl': after });
    expect(await newPlaces(box)).toEqual(places);
  });

  it('holds from any folder and in another clone, and can be configured', async () => {
    const box = await withBaseline({ 'lib/é.pl': loop('file'), 'perlfix.toml': 'baseline = "base.json"' });
    fs.cpSync(box.dir, box.path('../clone'), { recursive: true });
    fs.renameSync(box.path('../clone/lib/é.pl'), box.path('../clone/lib/é.pl'.normalize('NFD')));
    expect(await newPlaces(box, [], { cwd: '../clone/lib' })).toEqual([]);
    expect(await newPlaces(box, ['--no-baseline'], { cwd: 'lib' })).toEqual(['é.pl:2']);
    expect((await box.run(['-n'])).stdout).toContain('+for my $file');
  });

  it('opens the stored format', async () => {
    const stored = fs.readFileSync(new URL('../__stored__/baseline-1.json', import.meta.url), 'latin1');
    const files = { 'lib/a.pl': inSub('show', loop('file')), 'top.pl': loop('name') };
    expect(await newPlaces(new Sandbox({ ...files, 'base.json': stored }))).toEqual([]);
    expect((await withBaseline(files)).read('base.json')).toBe(stored);
  });

  it.each([
    ['{ "version": 1, "findings": [', 'base.json: not a usable baseline: it is not JSON'],
    ['{\n<<<<<<< HEAD\n', 'line 2 starts a merge conflict'],
    ['{\n"caf\xe9": 1 }', 'line 2 is not UTF-8'],
    ['null', 'it has no version'],
    ['{ "version": 1 }', 'it has no list of findings'],
    ['{ "version": 1, "findings": [{ "file": "a.pl" }] }', 'finding 1 lacks'],
    ['{ "version": 2, "findings": [] }', 'base.json: the baseline has format version 2'],
  ])('refuses %j, and does not overwrite it', async (content, message) => {
    const box = new Sandbox({ 'a.pl': loop('file'), 'base.json': content });
    for (const args of [BASELINE, UPDATE]) {
      expect(await box.run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    }
    expect(box.read('base.json')).toBe(content);
  });

  it.each([
    [BASELINE, 'there is no such baseline'],
    [['--update-baseline'], '--update-baseline needs --baseline FILE'],
    [['-w', ...BASELINE], '--baseline goes with --check'],
    [['--update-baseline', '--baseline', 'no/base.json'], 'no/base.json: cannot be written'],
  ])('refuses %j', async (args, message) => {
    const box = new Sandbox({ 'a.pl': loop('file') });
    expect(await box.run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe('--update-baseline', () => {
  it('keeps the entries of files and rules that it did not look at, and drops those of deleted files', async () => {
    const args = 'sub add {\n    return $_[0] * $_[1] + $_[0];\n}\n';
    const box = await withBaseline({ 'a.pl': loop('file') + args, 'b.pl': loop('file'), 'c.pl': loop('file') });
    box.write({ 'a.pl': args });
    fs.rmSync(box.path('c.pl'));
    await box.run([...UPDATE, '--only', 'foreach-topic', 'a.pl']);
    expect(entriesOf(box)).toEqual(['a.pl unpack-args', 'b.pl foreach-topic']);
  });

  it('writes a file that git merges', async () => {
    const names = ['a.pl', 'b.pl', 'c.pl', 'd.pl'];
    const box = await withBaseline(Object.fromEntries(names.map((name) => [name, loop('file')])));
    const old = box.read('base.json');
    for (const name of ['a.pl', 'c.pl']) {
      box.write({ [name]: '' });
      await box.run(UPDATE);
      box.write({ [name]: loop('file'), [`../without-${name}`]: box.read('base.json'), 'base.json': old });
    }
    box.write({
      'base.json': box.exec('git', ['merge-file', '-p', '../without-a.pl', 'base.json', '../without-c.pl']),
    });
    expect(entriesOf(box)).toEqual(['b.pl foreach-topic', 'd.pl foreach-topic']);
  });
});
