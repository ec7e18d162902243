import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BIN, fixedLoop, loop, RISKY, Sandbox } from './harness.js';

describe('previews', () => {
  it('shows a diff, writes nothing and says how to, without a terminal', async () => {
    const box = new Sandbox({ 'a.pl': loop('file') });
    const { status, stdout, stderr } = await box.run([], { input: 'a\n' });
    expect(status).toBe(0);
    expect(stdout).toMatch(/^--- a\/a\.pl\n\+\+\+ b\/a\.pl\n@@ -1,4 \+1,4 @@\n/);
    expect(stderr).toMatch(/1 {2}foreach-topic\n[^]*--write/);
    expect(box.read('a.pl')).toBe(loop('file'));
  });

  it('prints nothing when there is nothing to change', async () => {
    const result = await new Sandbox({ 'a.pl': fixedLoop('file') }).run(['-n']);
    expect(result).toMatchObject({ status: 0, stdout: '', stderr: 'Nothing to change in 1 file.\n' });
  });

  it('leaves unsafe fixes out unless asked, and says that they remain', async () => {
    const box = new Sandbox({ 'a.pl': RISKY });
    expect(await box.run(['-n'])).toMatchObject({
      stdout: '',
      stderr: expect.stringContaining('1 unsafe fix remains'),
    });
    expect((await box.run(['-n', '--unsafe'])).stdout).toContain('+for my $word (@words) {');
  });

  it('ends a preview quietly when the pipe closes, but finishes a write', async () => {
    const box = new Sandbox({ 'a.pl': loop('file') });
    const intoClosedPipe = (flag: string) => {
      const { child, ended } = box.start(process.execPath, [BIN, flag]);
      child.stdout.destroy();
      return ended;
    };
    expect(await intoClosedPipe('-n')).toMatchObject({ status: 0, stderr: '' });
    expect((await intoClosedPipe('-w')).status).toBe(0);
    expect(box.read('a.pl')).toBe(fixedLoop('file'));
  });

  it('says nothing but the diff with --quiet, and colours a pipe only when told to', async () => {
    const box = new Sandbox({ 'a.pl': loop('file') });
    const plain = await box.run(['-nq']);
    expect(plain.stderr).toBe('');
    expect(plain.stdout).not.toContain('\x1b');
    expect((await box.run(['-n', '--color', 'a.pl'])).stdout).toContain('\x1b[7mmy $file\x1b[27m');
  });

  it('warns of code that it cannot parse, and fixes the rest', async () => {
    const box = new Sandbox({ 'a.pl': `${loop('file')}sub broken { my $x = = ; }\n` });
    const { status, stdout, stderr } = await box.run(['-n']);
    expect(status).toBe(0);
    expect(stdout).toContain('+for my $file');
    expect(stderr).toContain('warning: a.pl:5: not analysed');
    expect((await box.json()).skipped).toMatchObject([{ file: 'a.pl', line: 5 }]);
  });
});

describe('--check', () => {
  it('lists findings by position with a frame and a reason, and exits with 1', async () => {
    const box = new Sandbox({ 'b.pl': RISKY, 'a.pl': loop('file') });
    const { status, stdout } = await box.run(['--check', '--only', 'foreach-topic']);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^a\.pl:2:1: foreach-topic \(safe\) .*\n +2 \| for \(@files\) \{\n +\| \^+\n/);
    expect(stdout).toMatch(/\nb\.pl:3:1: foreach-topic \(unsafe\) [^]*callee-reads-topic: .*shout/);
  });

  it('exits with 0 when there are none', async () => {
    expect(await new Sandbox({ 'a.pl': fixedLoop('file') }).run(['--check'])).toMatchObject({ status: 0, stdout: '' });
  });

  it('gives JSON', async () => {
    const report = await new Sandbox({ 'a.pl': loop('file'), 'b.pl': RISKY }).json(['--only', 'foreach-topic']);
    expect(report).toMatchObject({
      version: 1,
      findings: [
        { rule: 'foreach-topic', safety: 'safe', file: 'a.pl', line: 2, column: 1, reason: null },
        { safety: 'unsafe', file: 'b.pl', reason: { code: 'callee-reads-topic' } },
      ],
      skipped: [],
      summary: { files: 2, safe: 1, unsafe: 1, manual: 0 },
    });
  });

  it('counts by rule, level and reason with --statistics', async () => {
    const box = new Sandbox({ 'a.pl': loop('file') + loop('name'), 'b.pl': RISKY });
    expect(await box.run(['--statistics', '--only', 'foreach-topic'])).toMatchObject({
      status: 0,
      stdout: '     2  foreach-topic  safe\n     1  foreach-topic  unsafe  callee-reads-topic\n',
    });
  });
});

describe('standard input', () => {
  it('prints the fixed source and leaves the named file alone', async () => {
    const box = new Sandbox({ 'a.pl': 'on disk' });
    const { stdout } = await box.run(['-', '--stdin-filename', 'a.pl'], { input: loop('file') });
    expect(stdout).toBe(fixedLoop('file'));
    expect(box.read('a.pl')).toBe('on disk');
  });

  it.each(['print "\xe9";\r\n', '\0\x01\xff', 'sub { ( ', ''])('gives back %j unchanged', async (input) => {
    expect(await new Sandbox().run(['-'], { input })).toMatchObject({ status: 0, stdout: input });
  });

  it('takes facts and exclusions from the project of the named file', async () => {
    const [callee, ...caller] = RISKY.split('\n');
    const box = new Sandbox({ 'perlfix.toml': 'exclude = ["gen"]', 'util.pl': callee });
    const report = await box.json(['-', '--stdin-filename', 'new.pl'], { input: caller.join('\n') });
    expect(report.findings).toMatchObject([{ file: 'new.pl', safety: 'unsafe' }]);
    expect((await box.run(['-', '--stdin-filename', 'gen/a.pl'], { input: loop('file') })).stdout).toBe(loop('file'));
  });
});

describe('information', () => {
  it('lists and explains the rules', async () => {
    const box = new Sandbox();
    expect((await box.run(['--list-rules'])).stdout).toMatch(/^foreach-topic +\S[^]*postfix-for[^]*\(opt-in\)/m);
    expect((await box.run(['--explain', 'foreach-topic'])).stdout).toMatch(/Before\n[^]*After\n[^]*callee-reads-topic/);
  });

  it('prints the version of the package', async () => {
    const { version } = JSON.parse(fs.readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
    expect((await new Sandbox().run(['--version'])).stdout).toBe(`${version}\n`);
  });

  it('has every flag of --help in the manual', async () => {
    const manual = fs.readFileSync(new URL('../../docs/cli.md', import.meta.url), 'utf8');
    const flags = (await new Sandbox().run(['--help'])).stdout.match(/--[a-z-]+/g) ?? [];
    expect(flags).toContain('--test-cmd');
    expect(flags.filter((flag) => !manual.includes(`\`${flag}`))).toEqual([]);
  });

  it('completes flags and lists of rules in bash', async () => {
    const box = new Sandbox();
    const script = (await box.run(['--completion', 'bash'])).stdout;
    const complete = (words: string) =>
      box.exec('bash', [], `${script}COMP_WORDS=(perlfix ${words}); COMP_CWORD=2; _perlfix; echo "\${COMPREPLY[@]}"`);
    expect(complete('-w --dr')).toBe('--dry-run\n');
    expect(complete('--only unpack-args,fore')).toBe('unpack-args,foreach-topic\n');
  });
});

it.each([
  [['--chek'], 'no option --chek. Did you mean --check?'],
  [['--only', 'foreach-topik'], 'Did you mean foreach-topic?'],
  [['--explain', 'unpack'], 'Did you mean unpack-args?'],
  [['--only'], '--only: needs a value'],
  [['-w', '--check'], 'cannot be used together'],
  [['-w', '--format', 'json'], 'is a format of --check'],
  [['--format', 'xml'], 'must be one of text, json, sarif, github'],
  [['-j', '0'], 'whole number from 1 up'],
  [['--max-params', 'many'], 'whole number from 0 up'],
  [['--perl-version', '6'], 'not a perl version'],
  [['-n', '--test-cmd', 'true'], 'needs --write or --interactive'],
  [['-i', '-'], 'cannot be used with standard input'],
  [['--stdin-filename', 'a.pl'], 'needs - as the path'],
  [['-Inowhere'], '-I nowhere: there is no such folder'],
  [['--config', 'none.toml'], 'none.toml: cannot be read: no such file'],
  [['missing.pl'], 'missing.pl: cannot be read: no such file'],
  [['--changed'], 'not a git repository'],
])('exits with 2 for %j', async (args, message) => {
  const { status, stdout, stderr } = await new Sandbox().run(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
});
