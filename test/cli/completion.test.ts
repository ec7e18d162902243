import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { Sandbox } from './harness.js';

const lacks = (shell: string) => spawnSync(shell, ['--version']).status !== 0;

/** What is typed before Tab, and the word that it becomes. */
const COMPLETIONS = [
  ['-w --dr', '--dry-run'],
  ['--no-ca', '--no-cache'],
  ['--format sa', 'sarif'],
  ['--format=sa', '--format=sarif'],
  ['--explain unpa', 'unpack-args'],
  ['--only unpack-args,foreach-t', 'unpack-args,foreach-topic'],
  ['--enable=postfix-for,pitf', '--enable=postfix-for,pitfalls'],
  ['--config repo', 'report.pl'],
  ['--check repo', 'report.pl'],
];
const typed = COMPLETIONS.map(([line]) => `perlfix ${line}`);
const expected = COMPLETIONS.map(([, word]) => word);

async function withScript(shell: string) {
  const box = new Sandbox({ 'report.pl': '' });
  box.write({ 'functions/_perlfix': (await box.run(['--completion', shell])).stdout });
  return box;
}

describe.skipIf(lacks('zsh'))('zsh', () => {
  /** Types each line and a Tab into an interactive zsh. There `perlfix` prints its last argument. */
  const TYPIST = String.raw`
    zmodload zsh/zpty
    zpty shell zsh -fi
    zpty -w shell 'perlfix() { print -r -- "<$@[-1]>""done" }; '$1'; print "<>""done"'
    zpty -r shell screen '*>done*'
    for line in $@[2,-1]; do
      zpty -w shell $line$'\t'
      zpty -r shell screen '*>done*'
      print -r -- $screen
    done`;

  it.each([
    ['sourced', 'source functions/_perlfix'],
    ['found in $fpath', 'fpath+=($PWD/functions); autoload -U compinit; compinit -u -D'],
  ])('completes when the script is %s', async (_how, load) => {
    const screen = (await withScript('zsh')).exec('zsh', ['-fc', TYPIST, 'zsh', load, ...typed]);
    expect(Array.from(screen.matchAll(/<(\S+)>done/g), ([, word]) => word)).toEqual(expected);
  });
});

it.skipIf(lacks('fish'))('completes in fish', async () => {
  const ask = 'source functions/_perlfix; for line in $argv; complete -C $line; end';
  const offered = (await withScript('fish')).exec('fish', ['--no-config', '-c', ask, ...typed]);
  expect(offered.match(/^\S+/gm)).toEqual(expected);
});
