import { describe, expect, it } from 'vitest';
import { loop, RISKY, Sandbox } from './harness.js';

const ONLY = ['--only', 'foreach-topic'];
const ENTRY = 'lib/Log.pm:render';
const LOG = 'package Log;\nsub render {\n    my ($template) = @_;\n    return eval $template;\n}\n1;\n';
const held = (name: string) => `for (@${name}s) {\n    print "$_", Log::render($ARGV[0]);\n}\n`;
const NAMES = ['host', 'user', 'group', 'disk', 'port'];
const FILES = { 'perlfix.toml': '# ours\n', 'lib/Log.pm': LOG, 'bin/a.pl': `use Log;\n${NAMES.map(held).join('')}` };

const safeCount = async (box: Sandbox, args: string[] = [], cwd = '') =>
  (await box.json([...ONLY, ...args], { cwd })).summary.safe;

describe('--blockers', () => {
  it('shows the place, what it holds back and its entry, and writes nothing', async () => {
    const box = new Sandbox(FILES);
    const { status, stdout, stderr } = await box.run(['--blockers', ...ONLY]);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /^1\. lib\/Log\.pm:4 holds back 5 fixes alone\n[^]* 4 \| {5}return eval \$template;\n.*\^{14}\n/,
    );
    expect(stdout).toContain(`trust: "${ENTRY}"`);
    expect(stderr).toContain(`trust = ["${ENTRY}"]`);
    expect(box.tree()).toEqual(FILES);
  });

  it('gives an entry that keeps its promise in the configuration and as a flag, from any folder', async () => {
    const box = new Sandbox(FILES);
    const { stdout } = await box.run(['--blockers', '--format', 'json', ...ONLY], { cwd: 'bin' });
    const place = { file: '../lib/Log.pm', line: 4, code: 'string-eval', text: expect.any(String) };
    expect(JSON.parse(stdout)).toEqual({ version: 1, blockers: [{ ...place, frees: 5, shares: 0, trust: ENTRY }] });
    expect(await safeCount(box, [], 'bin')).toBe(0);
    expect(await safeCount(box, ['--trust', ENTRY], 'bin')).toBe(5);
    expect(await safeCount(box, ['--trust', `../${ENTRY}`], 'bin')).toBe(5);
    box.write({ 'perlfix.toml': `trust = ["${ENTRY}"]` });
    expect(await safeCount(box, ['--trust', 'Other::*'], 'bin')).toBe(5);
  });

  it('has nothing to list where a use is seen', async () => {
    expect(await new Sandbox({ 'a.pl': RISKY }).run(['--blockers'])).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('No fix is held back'),
    });
  });
});

it('takes a trust comment, which ignores nothing', async () => {
  const trusted = LOG.replace('sub render {\n', `# perlfix: trust\nsub render {\n${loop('file')}`);
  expect(await safeCount(new Sandbox({ ...FILES, 'lib/Log.pm': trusted }))).toBe(6);
});

it('warns of each entry that matches nothing, as it was written', async () => {
  const box = new Sandbox({ ...FILES, 'perlfix.toml': `trust = ["${ENTRY}", "lib/Gone.pm"]` });
  const { stderr } = await box.run(['-n', '--trust', '->missing'], { cwd: 'bin' });
  expect(stderr.match(/^warning.*/gm)).toEqual([
    'warning: the trust entry "lib/Gone.pm" matches nothing',
    'warning: the trust entry "->missing" matches nothing',
  ]);
});

it('gives a shared cause once in text, and with each finding in JSON', async () => {
  const box = new Sandbox(FILES);
  const { stdout, stderr } = await box.run(['--check', ...ONLY]);
  expect(stdout).toContain('5 findings share a root cause at lib/Log.pm:4');
  expect(stdout.match(/eval \$template;/g)).toHaveLength(1);
  expect(stdout.match(/^bin\/a\.pl:\d+:1: foreach-topic \(unsafe\)/gm)).toHaveLength(5);
  expect(stderr).toContain('lib/Log.pm:4 holds back 5 fixes');
  const { findings } = await box.json(ONLY);
  expect(findings).toMatchObject(NAMES.map(() => ({ cause: { file: 'lib/Log.pm', line: 4, trust: ENTRY } })));
});

it('names the top blocker after a diff, at its line on disk', async () => {
  const moved = LOG.replace('sub render', 'sub add {\n    return $_[0] * $_[1] + $_[0];\n}\nsub render');
  const box = new Sandbox({ ...FILES, 'lib/Log.pm': moved });
  const flags = ['--only', 'foreach-topic,unpack-args'];
  expect((await box.run(['-n', ...flags])).stderr).toContain('lib/Log.pm:7 holds back 5 fixes');
  expect((await box.run(['-w', ...flags])).stderr).toContain('lib/Log.pm:8 holds back 5 fixes');
});

describe('vouching in a review', () => {
  const review = (box: Sandbox, answers: string, flags: string[] = []) =>
    box.run(['-i', ...ONLY, ...flags], { input: answers.replaceAll(' ', '\n') });
  const fixesIn = (box: Sandbox) => box.read('bin/a.pl').split('for my').length - 1;

  it('makes the fixes safe, and is written and undone with them', async () => {
    const box = new Sandbox(FILES);
    const { stderr } = await review(box, 't A', ['--test-cmd', '! grep -q "my .port" bin/a.pl']);
    expect(stderr).toMatch(/UNSAFE[^]*Root cause at lib\/Log\.pm:4[^]*makes 5 more fixes safe\.\n1 of 5 .*\(safe\)/);
    expect(fixesIn(box)).toBe(4);
    expect(box.read('perlfix.toml')).toBe(`# ours\ntrust = [\n  "${ENTRY}",\n]\n`);
    await box.run(['--undo']);
    expect(box.tree()).toEqual(FILES);
  });

  it('can be taken back', async () => {
    const box = new Sandbox(FILES);
    await review(box, 't k A');
    expect(box.tree()).toEqual(FILES);
  });

  it('makes a configuration if there is none, but not with --no-config', async () => {
    const { 'perlfix.toml': _, ...files } = FILES;
    const box = new Sandbox(files);
    expect((await review(box, 't q', ['--no-config'])).stderr).toContain(`add "${ENTRY}" to its trust list`);
    expect(box.tree()).toEqual(files);
    await review(box, 't q');
    expect(await safeCount(box)).toBe(5);
  });
});
