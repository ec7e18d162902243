import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { Sandbox } from './harness.js';

const POLICIES =
  'RequireArgUnpacking|RequireLexicalLoopIterators|ProhibitPostfixControls|ProhibitMutatingListFunctions';
const RULES = 'unpack-args,lexical-iterator,postfix-for,mutating-map';

/** Each line that starts with `!` is reported, and no other. */
const LOOP = 'for $i (@x) { print $i }';
const SUB = (name: string) => `sub ${name} {\n  return $_[0] * $_[1] + $_[0];\n}`;
const CASES: Record<string, string> = {
  'whole-file': `!${LOOP}\n## no critic\n${LOOP}\n${SUB('add')}`,
  'one-line': `${LOOP} ## no critic\n!${LOOP}`,
  'one-policy': `## no critic (RequireArgUnpacking)\n!${LOOP}\n${SUB('add')}`,
  'two-policies': `## no critic (ArgUnpacking, Variables)\n${LOOP}\n${SUB('add')}`,
  'any-case': `## no critic (lexicalloop)\n${LOOP}\n!${SUB('add')}`,
  'full-name': `## no critic (Perl::Critic::Policy::Subroutines::RequireArgUnpacking)\n!${LOOP}\n${SUB('add')}`,
  'part-of-prefix': `## no critic (Policy::Variables)\n${LOOP}\n!${SUB('add')}`,
  'unknown-policy': `## no critic (NoSuchThing)\n!${LOOP}`,
  'with-qw': `## no critic qw(ArgUnpacking)\n!${LOOP}\n${SUB('add')}`,
  'square-brackets': `## no critic [ArgUnpacking]\n!${LOOP}\n${SUB('add')}`,
  quotes: `## no critic 'ArgUnpacking'\n!${LOOP}\n${SUB('add')}`,
  'slashes-are-no-list': `## no critic qw/ArgUnpacking/\n${LOOP}`,
  'braces-are-no-list': `## no critic {ArgUnpacking}\n${LOOP}`,
  'bare-name-is-no-list': `## no critic ArgUnpacking\n${LOOP}`,
  'empty-list': `## no critic ()\n${LOOP}`,
  explained: `## no critic (ArgUnpacking) - see Variables\n!${LOOP}`,
  tight: `##no  critic(Lexical)\n${LOOP}`,
  'one-hash': `# no critic\n!${LOOP}`,
  'three-hashes': `### no critic\n!${LOOP}`,
  'after-a-comment': `!${LOOP} # old ## no critic`,
  'in-a-string': `print "\n## no critic\n";\n!${LOOP}`,
  shebang: `#!/usr/bin/perl ## no critic\n!${LOOP}`,
  resumed: `## no critic\n${LOOP}\n## use critic\n!${LOOP}`,
  'resumed-after-code': `## no critic\n${LOOP} ## use critic\n!${LOOP}`,
  'resumed-in-inner-block': `## no critic\nif ($x) {\n  ## use critic\n  ${LOOP}\n}\n${LOOP}`,
  'to-end-of-block': `if ($x) {\n!  ${LOOP}\n  ## no critic\n  ${LOOP}\n}\n!${LOOP}`,
  'loop-header': `for $j (@y) { ## no critic\n!  ${LOOP}\n}`,
  'long-loop-header': `for $j (@y,\n  @z) { ## no critic\n!  ${LOOP}\n}`,
  'sub-header': `sub add { ## no critic\n!  ${LOOP}\n  return $_[0] * $_[1] + $_[0];\n}`,
  'sub-header-own-line': `sub add ## no critic\n{\n!  ${LOOP}\n  return $_[0] * $_[1] + $_[0];\n}`,
  'sub-brace-own-line': `sub add\n{ ## no critic\n!  ${LOOP}\n  return $_[0] * $_[1] + $_[0];\n}`,
  'inside-sub': `!sub add {\n  ## no critic\n  ${LOOP}\n  return $_[0] * $_[1] + $_[0];\n}`,
  'after-sub': `!${SUB('add')} ## no critic`,
  'after-loop': `!for $j (@y) {\n!  ${LOOP}\n} ## no critic`,
  'after-long-statement': `my $code = sub {\n!  ${LOOP}\n}; ## no critic\n!${LOOP}`,
  'anonymous-sub': `my $code = sub { ## no critic\n  ${LOOP}\n};\n!${LOOP}`,
  'eval-block': `eval { ## no critic\n  ${LOOP}\n};\n!${LOOP}`,
  'begin-block': `BEGIN { ## no critic\n  ${LOOP}\n}\n!${LOOP}`,
  'bare-block': `{ ## no critic\n!  ${LOOP}\n}`,
  'in-a-list': `run(\n  ## no critic\n  sub { ${LOOP} },\n);\n!${LOOP}`,
  'map-block': `use 5.014; my @y = map { ## no critic\n  s/a/b/; $_ } @lines;\n!my @z = map { s/a/b/; $_ } @lines;`,
  'modifier-on-later-line': `print "$_"\n  for @x; ## no critic (PostfixControls)\n!print "$_" for @x;`,
};

const FILES = Object.fromEntries(
  Object.entries(CASES).map(([name, text]) => [`${name}.pl`, `${text.replace(/^!/gm, '')}\n`]),
);
const MARKED = Object.entries(CASES)
  .flatMap(([name, text]) => text.split('\n').flatMap((line, at) => (line[0] === '!' ? `${name}.pl:${at + 1}` : [])))
  .sort();

async function reportedByPerlfix(box: Sandbox) {
  const { findings } = await box.json(['--only', RULES]);
  return findings.map(({ file, line }: { file: string; line: number }) => `${file}:${line}`).sort();
}

it('obeys each form of ## no critic', async () => {
  expect(await reportedByPerlfix(new Sandbox(FILES))).toEqual(MARKED);
});

it.skipIf(spawnSync('perlcritic', ['--version']).status !== 0)('agrees with perlcritic on those forms', () => {
  const policies = POLICIES.split('|').flatMap((policy) => ['--include', policy]);
  const flags = ['--noprofile', '--quiet', '--theme', 'none', ...policies, '--verbose', '%f:%l\\n'];
  const { stdout } = spawnSync('perlcritic', [...flags, ...Object.keys(FILES)], {
    cwd: new Sandbox(FILES).dir,
    encoding: 'utf8',
  });
  expect(stdout.trim().split('\n').sort()).toEqual(MARKED);
});

// Perl::Critic 1.148 does not notice that such a comment shares its line with the brace, and runs it on to the end.
it('keeps a comment after a closing brace to its line', async () => {
  const box = new Sandbox({ 'a.pl': `${SUB('add')} ## no critic\n${SUB('sum')}\n` });
  expect(await reportedByPerlfix(box)).toEqual(['a.pl:1', 'a.pl:4']);
});
