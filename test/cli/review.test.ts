import { describe, expect, it } from 'vitest';
import { fixedLoop, loop, RISKY, Sandbox } from './harness.js';

const FILES = { 'a.pl': loop('file') + loop('name'), 'b.pl': loop('line') };
const QUESTION = 'q,?]?';

async function review(files: Record<string, string>, answers: string, flags: string[] = []) {
  const box = new Sandbox(files);
  const input = answers.replaceAll(' ', '\n');
  const result = await box.run(['-i', '--only', 'foreach-topic,globals-to-params', ...flags], { input });
  expect(result.status).toBe(0);
  return { ...result, box, tree: box.tree() };
}

describe('answers from a pipe', () => {
  it.each([
    ['y n y', [true, false, true]],
    ['n n n', [false, false, false]],
    ['a n', [true, true, false]],
    ['d y', [false, false, true]],
    ['n A', [false, true, true]],
    ['y q y', [true, false, false]],
    ['n y', [false, true, false]],
    ['', [false, false, false]],
    ['y k n y n', [false, true, false]],
    ['k a k d y', [false, false, true]],
    ['? what y\r no\r yes\r', [true, false, true]],
  ])('%j', async (answers, taken) => {
    const [file, name, line] = ['file', 'name', 'line'].map((word, i) => (taken[i] ? fixedLoop(word) : loop(word)));
    expect((await review(FILES, answers)).tree).toEqual({ 'a.pl': file + name, 'b.pl': line });
  });

  it('shows each fix once, with its position, in the text that earlier answers made', async () => {
    const { stdout, stderr } = await review(FILES, 'y n n');
    expect(stderr.match(/\d of \d {2}\S+ \(\w+\) {2}\S+/g)).toEqual([
      '1 of 3  foreach-topic (safe)  a.pl:2',
      '2 of 3  foreach-topic (safe)  a.pl:6',
      '3 of 3  foreach-topic (safe)  b.pl:2',
    ]);
    expect(stdout).toContain('\n     print "file $file\\n";\n');
  });

  it('does not offer a refused fix again after its place has moved', async () => {
    const nested =
      'my @rows = (1);\nmy @cells = (2);\nfor (@rows) {\n    print $_;\n    for (@cells) { print $_; print $_ }\n}\n';
    for (const answers of ['n y y y', 'y n y y']) {
      const { stderr, tree } = await review({ 'a.pl': nested }, answers);
      expect(stderr.split(QUESTION)).toHaveLength(3);
      expect(tree['a.pl'].match(/for my/g)).toHaveLength(1);
    }
  });

  it('marks unsafe fixes, and takes them one by one or with --unsafe only', async () => {
    const files = { 'a.pl': loop('file') + RISKY };
    const single = await review(files, 'n y');
    expect(single.stderr).toMatch(/UNSAFE[^]*callee-reads-topic/);
    expect(single.tree['a.pl']).toContain('for my $word');
    for (const key of ['a', 'A']) {
      expect((await review(files, key)).tree['a.pl']).toBe(fixedLoop('file') + RISKY);
      expect((await review(files, key, ['--unsafe'])).tree['a.pl']).toContain('for my $word');
    }
  });

  it('renames, and refuses a name that is taken or not a name', async () => {
    const program = 'my $total = 0;\nmy @sizes = (1);\nfor (@sizes) {\n    $total += $_;\n}\n';
    const { tree } = await review({ 'a.pl': program }, 'r $bytes r total r 2+2 y');
    expect(tree['a.pl']).toContain('for my $bytes (@sizes) {\n    $total += $bytes;');
    expect((await review(FILES, 'r path a')).tree['a.pl']).toBe(fixedLoop('file', 'path') + fixedLoop('name'));
  });

  it('adds an ignore comment that later runs obey', async () => {
    const { box, tree } = await review({ 'a.pl': loop('file') }, 's');
    expect(tree['a.pl']).toContain('# perlfix: ignore foreach-topic');
    expect((await box.json()).findings).toEqual([]);
  });

  it('offers a fix that spans files as one', async () => {
    const files = {
      'main.pl': "require './util.pl';\n$title = 'A';\nprint banner('*');\n$title = 'B';\nprint banner('-');\n",
      'util.pl': 'sub banner {\n    my ($edge) = @_;\n    return "$edge $title";\n}\n1;\n',
    };
    const { stderr, box } = await review(files, 'y');
    expect(stderr).toContain('globals-to-params (safe, in 2 files)');
    expect(box.read('main.pl')).toContain("banner('*', $title)");
    expect(box.exec('perl', ['main.pl'])).toBe('* A- B');
  });

  it('keeps new names and comments when the tests then reject another fix', async () => {
    const files = { 'a.pl': loop('file') + loop('name'), 'b.pl': RISKY };
    const { tree } = await review(files, 'r path y s y', ['--test-cmd', 'perl b.pl | grep OAK']);
    expect(tree['a.pl']).toContain(fixedLoop('file', 'path'));
    expect(tree['a.pl'].match(/perlfix: ignore/g)).toHaveLength(1);
    expect(tree['b.pl']).toBe(RISKY);
  });
});

describe('on a terminal', () => {
  it('takes one key press for each answer, and a typed name', async () => {
    const box = new Sandbox(FILES);
    const { status, screen, isRestored } = await box.onTerminal(
      ['-i'],
      [
        [QUESTION, '\x1b[Ar'],
        ['New name', 'patg\x7fh\r'],
        [QUESTION, 'y'],
        [QUESTION, 'n'],
        [QUESTION, 'y'],
      ],
    );
    expect({ status, isRestored }).toEqual({ status: 0, isRestored: true });
    expect(screen).toContain('\x1b[7m$path\x1b[27m');
    expect(box.tree()).toEqual({ 'a.pl': fixedLoop('file', 'path') + loop('name'), 'b.pl': fixedLoop('line') });
  });

  it.each([
    [
      'at a question',
      [
        [QUESTION, 'y'],
        [QUESTION, '\x03'],
      ],
    ],
    [
      'in a name',
      [
        [QUESTION, 'yr'],
        ['New name', 'x\x03'],
      ],
    ],
    ['straight after the last answer', [[QUESTION, 'A\x03']]],
  ] as [string, [string, string][]][])('writes nothing and restores the terminal on Ctrl-C %s', async (_, steps) => {
    const box = new Sandbox(FILES);
    expect(await box.onTerminal(['-i'], steps)).toMatchObject({ status: 130, isRestored: true });
    expect(box.tree()).toEqual(FILES);
  });

  // The terminal has 24 rows of 80 columns.
  const firstScreen = (screen: string) =>
    screen.slice(screen.indexOf('1 of 1'), screen.indexOf(QUESTION)).split('\r\n');
  const longLoop = (isChanged: (step: number) => boolean) => {
    const body = Array.from({ length: 40 }, (_, step) => `    print "step ${step} ${isChanged(step) ? '$_' : ''}";\n`);
    return `for (@hosts) {\n${body.join('')}}\n`;
  };

  it('folds unchanged lines, so that the heading and all changes fit', async () => {
    const box = new Sandbox({ 'a.pl': longLoop((step) => step % 10 === 0) });
    const { screen } = await box.onTerminal(['-i'], [[QUESTION, 'vq']], { NO_COLOR: '1' });
    const rows = firstScreen(screen);
    expect(rows.length).toBeLessThanOrEqual(24);
    expect(rows.filter((row) => row.startsWith('+'))).toHaveLength(5);
    expect(rows.join()).not.toContain('step 5 ');
    expect(screen).toContain('step 5 ');
  });

  it('shows a fix in pages if its changes alone do not fit', async () => {
    const box = new Sandbox({ 'a.pl': longLoop(() => true) });
    const { screen } = await box.onTerminal(['-i'], [[QUESTION, 'mmm q']], { NO_COLOR: '1' });
    expect(firstScreen(screen).length).toBeLessThanOrEqual(24);
    expect(screen).toMatch(/Page 5 of 5/);
    expect(screen.match(/^\+.*\$host"/gm)).toHaveLength(40);
  });

  it('asks after the diff when no mode is given', async () => {
    const answer = async (...steps: [string, string][]) => {
      const box = new Sandbox(FILES);
      expect(await box.onTerminal([], steps)).toMatchObject({ status: 0, isRestored: true });
      return box.read('a.pl');
    };
    expect(await answer(['[s]top?', 's'])).toBe(FILES['a.pl']);
    expect(await answer(['[s]top?', 'a'])).toBe(fixedLoop('file') + fixedLoop('name'));
    expect(await answer(['[s]top?', 'r'], [QUESTION, 'y'], [QUESTION, 'q'])).toBe(fixedLoop('file') + loop('name'));
  });

  it.each(['-n', '--check'])('lets no control character of a source or path through with %s', async (mode) => {
    const box = new Sandbox({ 'a\x1b[2J.pl': loop('file').replace('{', '{ # \x1b]0;title\x07 \xc2\x9b \r up') });
    const { screen } = await box.onTerminal([mode], [], { NO_COLOR: '1' });
    expect(screen).toContain('a\\x{1b}[2J.pl');
    expect(screen).toContain('# \\x{1b}]0;title\\x{07} \\x{9b} \\x{0d} up');
    expect(screen.replaceAll('\r\x1b[K', '')).not.toContain('\x1b');
  });
});
