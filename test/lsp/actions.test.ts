import { describe, expect, it } from 'vitest';
import type { CodeAction } from 'vscode-languageserver';
import { fixedLoop, loop, RISKY, Sandbox } from '../cli/harness.js';
import { codes, Editor, MODERN } from './editor.js';
import { CALLER, EVALUATING_LABEL, NOSY_LABEL, QUIET_LABEL, TOTAL, USES_TOTAL } from './programs.js';

const CLOSED_WORLD = 'closed-world = true\n';
const utf8 = (text: string) => Buffer.from(text);

async function editing(name: string, files: Record<string, string | Buffer>, options = {}) {
  const editor = await Editor.start(new Sandbox(files), options);
  await editor.open(name);
  return editor;
}

describe('quick fixes', () => {
  it('prefers a safe fix, and offers it anywhere in its loop', async () => {
    const editor = await editing('a.pl', { 'a.pl': loop('tree') });
    const action = await editor.action('a.pl', 2, /^Fix: /);
    expect(action).toMatchObject({ kind: 'quickfix', isPreferred: true, diagnostics: editor.diagnostics('a.pl') });
    expect(editor.result(action)).toEqual({ 'a.pl': fixedLoop('tree') });
    expect(await editor.actions('a.pl', 0, { only: ['quickfix'] })).toEqual([]);
  });

  it('labels an unsafe fix, and keeps it out of fix-all', async () => {
    const editor = await editing('a.pl', { 'a.pl': RISKY });
    const action = await editor.action('a.pl', 2, /^Unsafe fix \(callee-reads-topic\)/);
    expect(action.isPreferred).toBe(false);
    expect(editor.result(action)['a.pl']).toContain('for my $word (@words)');
    expect(await editor.actions('a.pl', 2, { only: ['source.fixAll'] })).toEqual([]);
  });

  it('edits every file as --write does, open or not', async () => {
    const files = { 'perlfix.toml': CLOSED_WORLD, 'total.pl': TOTAL, 'main.pl': USES_TOTAL() };
    const editor = await editing('total.pl', files);
    const closed = editor.result(await editor.action('total.pl', 1, /^Fix: .*\(also changes main\.pl\)$/));
    await editor.open('main.pl', `# not saved\n${USES_TOTAL()}`);
    const open = editor.result(await editor.action('total.pl', 1, /^Fix: /));
    expect(editor.box.tree()).toEqual(files);

    await editor.box.run(['--write']);
    expect(closed).toEqual({ 'total.pl': editor.box.read('total.pl'), 'main.pl': editor.box.read('main.pl') });
    expect(open).toEqual({ ...closed, 'main.pl': `# not saved\n${closed['main.pl']}` });
  });

  it('gives plain changes to a client that takes no others', async () => {
    const editor = await editing('a.pl', { 'a.pl': loop('tree') }, { capabilities: {} });
    const action = await editor.action('a.pl', 1, /^Fix: /);
    expect(Object.keys(action.edit!)).toEqual(['changes']);
    expect(editor.result(action)).toEqual({ 'a.pl': fixedLoop('tree') });
  });
});

describe('source.fixAll', () => {
  const NESTED = 'my @rows = ([1], [2]);\nfor (@rows) {\n    for (@$_) {\n        print $_;\n    }\n}\n';

  it('settles the safe fixes of one file as --write does', async () => {
    const editor = await editing('a.pl', { 'a.pl': NESTED + RISKY, 'b.pl': loop('tree') });
    const results = [];
    for (const kind of ['source', 'source.fixAll', 'source.fixAll.perlfix']) {
      const actions = await editor.actions('a.pl', 0, { only: [kind] });
      expect(actions.map((action) => action.kind)).toEqual([kind === 'source' ? 'source.fixAll' : kind]);
      results.push(editor.result(actions[0]!));
    }
    await editor.box.run(['--write', 'a.pl']);
    expect(editor.box.read('a.pl')).not.toContain('print $_');
    expect(results).toEqual(Array(3).fill({ 'a.pl': editor.box.read('a.pl') }));
    expect(codes(await editor.type('a.pl', NESTED))).toEqual(['foreach-topic', 'foreach-topic']);
  });

  it('is resolved on the text of that moment', async () => {
    const capabilities = { ...MODERN, textDocument: { codeAction: { resolveSupport: { properties: ['edit'] } } } };
    const editor = await editing('a.pl', { 'a.pl': loop('tree') }, { capabilities });
    const offered = await editor.action('a.pl', 0, /all safe/);
    expect(offered.edit).toBeUndefined();
    editor.send('a.pl', loop('bird'));
    const resolved = await editor.connection.sendRequest<CodeAction>('codeAction/resolve', offered);
    expect(editor.result(resolved)).toEqual({ 'a.pl': fixedLoop('bird') });
  });
});

describe('ignoring and vouching', () => {
  it('adds an ignore comment that works', async () => {
    const editor = await editing('a.pl', { 'a.pl': 'if (@ARGV) {\r\n\tfor (@ARGV) { print $_ }\r\n}\r\n' });
    const text = editor.result(await editor.action('a.pl', 1, /^Ignore foreach-topic/))['a.pl'];
    expect(text).toBe('if (@ARGV) {\r\n\t# perlfix: ignore foreach-topic\r\n\tfor (@ARGV) { print $_ }\r\n}\r\n');
    expect(await editor.type('a.pl', text)).toEqual([]);
  });

  it('puts no comment inside a string', async () => {
    const editor = await editing('a.pl', { 'a.pl': 'print "one\ntwo"; for (@ARGV) { print $_ }\n' });
    const actions = await editor.actions('a.pl', 1, { only: ['quickfix'] });
    expect(actions.map(({ title }) => title)).toEqual([expect.stringMatching(/^Fix: /)]);
  });

  it('vouches with a comment at the cause', async () => {
    const editor = await editing('main.pl', { 'main.pl': CALLER, 'lib/Label.pm': EVALUATING_LABEL });
    expect(editor.diagnostics('main.pl')[0]?.relatedInformation).toMatchObject([
      { location: { uri: editor.uri('lib/Label.pm'), range: { start: { line: 3 } } } },
    ]);
    const result = editor.result(await editor.action('main.pl', 3, /^Vouch for lib\/Label\.pm:4 /));
    expect(result).toEqual({ 'lib/Label.pm': EVALUATING_LABEL.replace('    return', '    # perlfix: trust\n$&') });
    await editor.open('lib/Label.pm', result['lib/Label.pm']);
    await editor.soon('main.pl').toContain('Has a safe fix');
  });

  it.each([{}, { 'perlfix.toml': '# ours\ntrust = ["Other::sub"]\n' }])(
    'vouches in perlfix.toml: %j',
    async (config) => {
      const editor = await editing('main.pl', { 'main.pl': CALLER, 'lib/Label.pm': EVALUATING_LABEL, ...config });
      const result = editor.result(await editor.action('main.pl', 3, /^Vouch for .* in perlfix\.toml$/));
      expect(Object.keys(result)).toEqual(['perlfix.toml']);
      editor.box.write(result);
      await editor.soon('main.pl').toContain('Has a safe fix');
    },
  );

  it('does not offer to vouch for a use that was seen', async () => {
    const editor = await editing('main.pl', { 'main.pl': CALLER, 'lib/Label.pm': NOSY_LABEL });
    const actions = await editor.actions('main.pl', 3);
    expect(actions.map(({ title }) => title.split(' ')[0])).toEqual(['Unsafe', 'Ignore']);
  });
});

describe('stale edits', () => {
  it('answers from the text that was just sent', async () => {
    const editor = await editing('a.pl', { 'a.pl': loop('tree') });
    editor.send('a.pl', `\n\n${loop('bird')}`);
    expect(editor.result(await editor.action('a.pl', 3, /^Fix: /))).toEqual({ 'a.pl': `\n\n${fixedLoop('bird')}` });
  });

  it('offers nothing for a text that has been typed over', async () => {
    const editor = await Editor.start(new Sandbox({ 'a.pl': loop('tree') }));
    editor.send('a.pl');
    const asked = editor.actions('a.pl', 1);
    editor.send('a.pl', `# a\n${loop('tree')}`);
    expect(await asked).toEqual([]);
  });

  it('looks at the disk before it answers', async () => {
    const editor = await editing('main.pl', { 'main.pl': CALLER, 'lib/Label.pm': QUIET_LABEL });
    await editor.action('main.pl', 3, /^Fix: /);
    editor.box.write({ 'lib/Label.pm': NOSY_LABEL });
    await editor.action('main.pl', 3, /^Unsafe fix/);
  });
});

describe('positions', () => {
  const line = (word: string) => `my @trees = ("${word}"); for (@trees) { print "${word} $_" }`;
  const fixed = (word: string) => `my @trees = ("${word}"); for my $tree (@trees) { print "${word} $tree" }`;

  it.each([
    ['UTF-8', 'é€😀', (text: string) => utf8(text), '', '\n'],
    ['a mark that the editor drops', 'é', (text: string) => utf8(`\ufeff${text}`), '', '\n'],
    ['a mark that the editor keeps', 'é', (text: string) => utf8(text), '\ufeff', '\n'],
    ['CRLF', '😀', (text: string) => utf8(text), '# é\r\n\r\n', '\r\n'],
    ['Latin-1', 'Größe', (text: string) => Buffer.from(text, 'latin1'), '', '\n'],
    ['UTF-16', '😀é', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'), '', '\n'],
  ])('are right in a buffer: %s', async (_name, word, store, head, end) => {
    const text = head + line(word) + end;
    const editor = await Editor.start(new Sandbox({ 'my tréé.pl': store(text) }));
    const [diagnostic] = await editor.open('my tréé.pl', text);
    const row = head.split('\n').length - 1;
    const shown = text.split(end)[row]!;
    expect(diagnostic?.range).toEqual({
      start: { line: row, character: shown.indexOf('for') },
      end: { line: row, character: shown.length },
    });
    for (const title of [/^Fix: /, /all safe/]) {
      expect(editor.result(await editor.action('my tréé.pl', row, title))).toEqual({
        'my tréé.pl': head + fixed(word) + end,
      });
    }
  });

  const oneLine = (word: string) => USES_TOTAL(word).replaceAll(';\n', '; ');
  const project = (main: Buffer) => ({ 'perlfix.toml': CLOSED_WORLD, 'total.pl': TOTAL, 'main.pl': main });

  it.each([
    ['UTF-8 with a mark', utf8(`\ufeff${oneLine('é😀')}`)],
    ['CRLF', utf8(USES_TOTAL('€').replaceAll('\n', '\r\n'))],
    ['Latin-1', Buffer.from(oneLine('Größe'), 'latin1')],
  ])('are right in a file that is not open: %s', async (_name, main) => {
    const editor = await editing('total.pl', project(main));
    const result = editor.result(await editor.action('total.pl', 1, /^Fix: /));
    await editor.box.run(['--write']);
    expect(result['main.pl']).toBe(editor.text('main.pl'));
  });

  it('waits for a file to be opened if its encoding is not known', async () => {
    const eucJp = '\xb9\xe7\xb7\xd7';
    const editor = await editing('total.pl', project(Buffer.from(USES_TOTAL(eucJp), 'latin1')));
    expect((await editor.actions('total.pl', 1)).map(({ title }) => title)).toEqual([expect.stringMatching(/^Ignore/)]);
    await editor.open('main.pl', USES_TOTAL('合計'));
    expect(editor.result(await editor.action('total.pl', 1, /^Fix: /))['main.pl']).toContain(
      '"合計 ", total(3, $rate)',
    );
  });
});
