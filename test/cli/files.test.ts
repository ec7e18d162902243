import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fixedLoop, loop, Sandbox } from './harness.js';

const utf8 = (text: string) => Buffer.from(text).toString('latin1');
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
const commented = (text: string, comment: string) => `# ${comment}\n${text.replace('"file', `"${comment} file`)}`;

/** Each way of saving a program, as a function from clean text to the bytes on disk. */
const FORMS: Record<string, (text: string) => string> = {
  'utf8.pl': (text) => commented(text, utf8('Grüße à 日本 🙂')),
  'bom.pl': (text) => utf8('\ufeff') + text,
  'latin1.pl': (text) => commented(text, 'Gr\xfc\xdfe \x85\xa0'),
  'cp1252.pl': (text) => commented(text, '\x93quoted\x94 \x80'),
  'shift-jis.pl': (text) => commented(text, '\x93\xfa\x96\x7b\x8c\xea'),
  'utf16le.pl': (text) => utf16(commented(text, 'Grüße 上 🙂')).toString('latin1'),
  'utf16be.pl': (text) => utf16(commented(text, 'Ċ 🙂').replaceAll('\n', '\r\n')).swap16().toString('latin1'),
  'crlf.pl': (text) => text.replaceAll('\n', '\r\n'),
  'mixed.pl': (text) => text.replaceAll(';\n', ';\r\n'),
  'tabs.pl': (text) => text.replaceAll('    ', '\t'),
  'no-newline.pl': (text) => text.replace(/\n}\n$/, ' }'),
  'binary-tail.pl': (text) => `${text}__END__\n\0\xff\xfe\r\x1a for (@x) { print }`,
};
const ODD_PATHS = [
  'a b.pl',
  'it\'s "so".pl',
  '-dash.pl',
  'düse/日本.pl',
  'back\\slash.pl',
  'tab\there.pl',
  'new\nline.pl',
  '$(x) *.pl',
];

const filesFrom = (text: string) => ({
  ...Object.fromEntries(Object.entries(FORMS).map(([name, save]) => [name, save(text)])),
  ...Object.fromEntries(ODD_PATHS.map((name) => [name, text])),
});
const BEFORE = filesFrom(loop('file'));
const AFTER = filesFrom(fixedLoop('file'));

describe('every encoding, line end and odd path', () => {
  it('gets the same fix, keeps its form, and can be undone', async () => {
    const box = new Sandbox(BEFORE);
    expect((await box.run(['-w', '--', '-dash.pl', '.'])).status).toBe(0);
    expect(box.tree()).toEqual(AFTER);
    expect((await box.run(['-n'])).stdout).toBe('');
    await box.run(['--undo']);
    expect(box.tree()).toEqual(BEFORE);
  });

  it.each([
    ['git', ['apply', '--whitespace=nowarn']],
    ['patch', ['-p1']],
  ])('has a diff that %s applies', async (tool, args) => {
    const box = new Sandbox(BEFORE);
    box.exec(tool, args, (await box.run(['-n'])).stdout);
    expect(box.tree()).toEqual(AFTER);
  });

  it('has JSON edits that apply to the bytes on disk', async () => {
    const box = new Sandbox(BEFORE);
    const tree = box.tree();
    for (const { edits } of (await box.json()).findings) {
      for (const { file, start, end, text, encoding } of edits.sort(
        (a: { start: number }, b: { start: number }) => b.start - a.start,
      )) {
        const bytes = encoding === 'utf-16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, encoding);
        tree[file] = tree[file].slice(0, start) + bytes.toString('latin1') + tree[file].slice(end);
      }
    }
    expect(tree).toEqual(AFTER);
  });
});

it('says in one line why it passes over a file, and goes on', async () => {
  const box = new Sandbox({
    'good.pl': loop('file'),
    'prolog.pl': ':- module(family, [parent/2]).\nparent(tom, bob).\ngrand(X, Z) :- parent(X, Y), parent(Y, Z).\n',
    'binary.pm': '\x89PNG\r\n\x1a\n\0\0\0',
    'classic-mac.pl': loop('file').replaceAll('\n', '\r'),
    'huge.pl': loop('file') + '#'.repeat(9 * 1024 * 1024),
    'deep.pl': `${loop('file')}${'f('.repeat(20_000)}1${')'.repeat(20_000)};\n`,
  });
  box.exec('mkfifo', ['pipe.pl']);
  const { status, stdout, stderr } = await box.run(['-w']);
  expect(status).toBe(0);
  expect(stdout.match(/^--- .*/gm)).toEqual(['--- a/good.pl']);
  expect(stderr.match(/^warning: .*/gm)).toEqual([
    'warning: binary.pm: skipped: a binary file',
    expect.stringContaining('classic-mac.pl: skipped: its lines end with CR alone'),
    'warning: pipe.pl: skipped: not a regular file',
    'warning: prolog.pl: skipped: Prolog, not Perl',
    expect.stringMatching(/deep\.pl:1: not analysed: the whole file: .*nested/),
    'warning: huge.pl:1: not analysed: the whole file: larger than 8 MB',
  ]);
});

it('fixes the other files when one cannot be read, and exits with 2', async () => {
  const box = new Sandbox({ 'good.pl': loop('file') });
  // Unlike a mode of 000, this stops root too.
  fs.symlinkSync('knot.pl', box.path('knot.pl'));
  const { status, stderr } = await box.run(['-w', 'knot.pl', 'good.pl']);
  expect(status).toBe(2);
  expect(stderr).toContain('error: knot.pl: cannot be read: too many symbolic links');
  expect(box.read('good.pl')).toBe(fixedLoop('file'));
});

it('prints the same with workers, without them, and from a sound, damaged or unwritable cache', async () => {
  const padded = (i: number) => loop('file') + loop('name').repeat(i) + '# padding\n'.repeat(8000 * ((i % 3) + 1));
  const box = new Sandbox(Object.fromEntries([0, 1, 2, 3, 4, 5].map((i) => [`f${i}.pl`, padded(i)])));
  const expected = await box.run(['-n', '-j', '1', '--no-cache']);
  expect(expected.stderr).toContain('21 fixes');
  expect(fs.existsSync(`${box.home}/cache`)).toBe(false);
  expect(await box.run(['-n', '-j3'])).toEqual(expected);
  expect(await box.run(['-n'])).toEqual(expected);

  const entries = Object.keys(box.tree('../cache'));
  expect(entries).toHaveLength(12);
  for (const name of entries) box.write({ [name]: box.read(name).replace(/(?<=:)\d+/g, '1') });
  expect(await box.run(['-n'])).toEqual(expected);
  expect(await box.run(['-n'], { env: { XDG_CACHE_HOME: box.path('f0.pl') } })).toEqual(expected);
});
