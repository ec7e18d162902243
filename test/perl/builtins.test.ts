import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { builtinNamed, defaultsToTopic, takesHandle, writesArgument } from '../../src/perl/builtins.js';
import { libraryFunction } from '../../src/perl/libraries/index.js';
import { ENGLISH_NAMES } from '../../src/perl/special-variables.js';

function ask<Answer>(program: string): Answer {
  const script = `use JSON::PP; print JSON::PP->new->encode(do { ${program} })`;
  return JSON.parse(execFileSync('perl', ['-e', script], { encoding: 'utf8' })) as Answer;
}

/** Words that perlfunc lists though they are syntax, or methods. */
const NOT_CALLS = /^(format|import|last|local|my|next|no|our|package|redo|state|sub|use|class|field|method|all|any)$/;

// The calls are compiled and never run.
const BUILTINS = Object.entries(
  ask<Record<string, { prototype: string | null; calls: (string | null)[] }>>(`
    use Pod::Functions; use B::Deparse;
    my $deparse = sub { my $code = eval "sub { use feature ':5.16'; $_[0] }"; $code && B::Deparse->new->coderef2text($code) };
    +{ map { my $name = $_; $name => {
      prototype => scalar eval { prototype "CORE::$name" },
      calls => [map { scalar $deparse->("$name($_)") } '', '$x', '$x, $y'],
    } } grep { /^[a-z]\\w+$/ && !/^(qq|qr|qw|qx|tr)$/ } keys %Type }`),
).filter(([name]) => !NOT_CALLS.test(name));

const slotsOf = (prototype: string | null): string[] => prototype?.match(/\\?(\[.*?\]|[^;])/g) ?? [];

it('knows every function in perlfunc', () => {
  expect(BUILTINS.length).toBeGreaterThan(190);
  expect(BUILTINS.map(([name]) => name).filter((name) => builtinNamed(name) !== name)).toEqual([]);
});

it('agrees with B::Deparse on which calls fall back on $_', () => {
  // B::Deparse leaves the $_ out of these, as perlfunc does not.
  const isLate = (name: string, count: number): boolean => count === 0 && /^(reverse|pos|require)$/.test(name);
  const disagreements = BUILTINS.flatMap(([name, { calls }]) =>
    calls.flatMap((text, count) =>
      text && (text.includes('$_') || isLate(name, count)) !== defaultsToTopic(name, count) ? `${name}/${count}` : [],
    ),
  );
  expect(disagreements).toEqual([]);
});

it('agrees with the prototypes on buffers, handles and $_', () => {
  const disagreements = BUILTINS.flatMap(([name, { prototype }]) => {
    const slots = slotsOf(prototype);
    const isWrong = (slot: string, position: number): boolean =>
      (slot === '\\$' && !writesArgument(name, position, slots.length)) ||
      (slot === '*' && !takesHandle(name, position)) ||
      (slot === '_' && libraryFunction('CORE', name)?.readsTopic === 'never');
    return slots.some(isWrong) ? name : [];
  });
  expect(disagreements).toEqual([]);
});

it('has every name that English exports, each for the variable that it aliases', () => {
  const aliases = Object.fromEntries(
    [...ENGLISH_NAMES].map(([alias, name]) => [
      alias,
      name.replace(/^\^(.)$/, (_, letter: string) => String.fromCharCode(letter.charCodeAt(0) - 64)),
    ]),
  );
  const { exported, wrong } = ask<{ exported: string[]; wrong: string[] }>(`
    use English;
    my $of = JSON::PP->new->decode(pack 'H*', '${Buffer.from(JSON.stringify(aliases)).toString('hex')}');
    my $is_same = sub { \\\${ $_[0] } == \\\${ $_[1] } || \\@{ $_[0] } == \\@{ $_[1] } };
    +{
      exported => [map { s/^\\W//r } @English::COMPLETE_EXPORT],
      wrong => [grep { !$is_same->("main::$_", "main::$of->{$_}") } keys %$of],
    }`);
  expect(wrong).toEqual([]);
  expect([...ENGLISH_NAMES.keys()].sort()).toEqual([...new Set(exported)].sort());
});
