/**
 * Short programs with one thing to fix and one reason not to. In a long random program some other hazard usually
 * refuses the fix first, so that a missing check goes unnoticed.
 */
import { code, type Code, type Program } from './code.js';
import type { Dice } from './dice.js';
import { call } from './expressions.js';
import { fixtures } from './fixtures.js';
import { touch } from './hidden.js';
import { ROUTED_FEATURES, routedSub } from './routes.js';
import { inner, type Callee, type Feature, type Scene } from './scene.js';
import { namedSub, planSub } from './subs.js';

type Bait = NonNullable<Scene['bait']>;

/** Code that a rule wants to fix, around the statements that reach the bait. They are given what to pass on. */
type Victim = (reach: (argument: string) => Code[]) => Code[];

const SHOW = code('print "item $item\\n";');
const READING = `open(my $in, '<', \\"ab\\nca\\n") or die;`;

const work = (first: string, middle: Code[], result: string): Code =>
  code('sub work {', [code(first), ...middle], `    return ${result};`, '}');
const WORK_TWICE = code(`print work('ab'), work('ca'), "\\n";`);
const WORK_ON_ITEM = code('print work($item), "\\n";');

const VICTIMS: Readonly<Record<Bait, Victim[]>> = {
  topic: [
    (reach) => [code('for (@names) {', [code('print "$_\\n";'), ...reach('1'), code('print "$_\\n";')], '}')],
    (reach) => [code('for (@names) {', [code('my $name = $_;'), ...reach('1'), code('print "$name\\n";')], '}')],
    (reach) => [code(READING, 'while (<$in>) {', [code('chomp;'), ...reach('1'), code('print "$_\\n";')], '}')],
    (reach) => [work('$_ = shift;', [code('s/b/d/;'), ...reach('1')], '$_'), WORK_TWICE],
    (reach) => [work('local $_ = shift;', [code('s/b/d/;'), ...reach('1')], '$_'), WORK_TWICE],
    (reach) => [code('print map {', '    s/b/d/;', reach('1'), '    $_ } split /,/, "ab,cb";')],
  ],
  variable: [
    (reach) => [code('foreach $item (@names) {', [SHOW, ...reach('1'), SHOW], '}')],
    (reach) => [code('for ($item = 0; $item < 2; $item++) {', '    last if $ENV{FUEL}++ > 5;', reach('1'), '}')],
    (reach) => [work('$item = shift;', reach('1'), '"<$item>"'), WORK_TWICE],
    (reach) => [work('$item = shift;', [], '"<$item>"'), WORK_TWICE, ...reach('1')],
    (reach) => [work('local $item = shift;', reach('1'), '"<$item>"'), WORK_TWICE],
    (reach) => [work('local ($item) = @_;', reach('1'), '"<$item>"'), WORK_TWICE, SHOW],
    (reach) => [work('', reach('1'), '"<$item>"'), WORK_TWICE, code("$item = 'next';"), WORK_TWICE],
    (reach) => [work('print "$_[0]\\n";', reach('1'), '"<$_[0]>"'), WORK_ON_ITEM],
    (reach) => [work('$item = shift;', [], '"<$item>"'), WORK_TWICE, code('END {', reach('1'), '}')],
    (reach) => [code('if (@names) {', [code("$item = 'inner';"), ...reach('1'), SHOW], '}')],
  ],
  argument: [
    (reach) => [work('print "$_[0]\\n";', reach('$_[0]'), '"<$_[0]>"'), WORK_ON_ITEM, ...reach('1'), SHOW],
    (reach) => [work('print "$_[0]\\n";', reach('$_[0]'), '"<$_[0]>"'), WORK_ON_ITEM, SHOW],
    (reach) => [work('', reach('$item'), '"<$item>"'), WORK_TWICE, code("$item .= 'next';"), WORK_TWICE, SHOW],
    (reach) => [code('for (@names) {', [code('my $name = $_;'), ...reach('$name'), code('print "$name\\n";')], '}')],
    ...['$_[0] =~ tr/a-z/A-Z/;', 'chop for $_[0];'].map((change): Victim => (reach) => [
      work('print "$_[0]\\n";', [...reach('1'), code(change)], '"<$_[0]>"'),
      WORK_ON_ITEM,
      SHOW,
    ]),
    ...['$_[0]', '$_[1]'].map((tested): Victim => (reach) => [
      work('print "$_[1]\\n";', [...reach('1'), code(`$_[0]{seen}++ if ${tested};`)], '$_[0] ? keys %{$_[0]} : 0'),
      code(`my $tally; print work($tally, 'ab'), ref $tally, "\\n";`),
    ]),
    ...['', "getopts('n:');"].map((parsing): Victim => (reach) => [
      code("use Getopt::Std; our $opt_n = 'old'; @ARGV = qw(-n new);"),
      work('print "$_[0]\\n";', [...reach('1'), code(parsing)], '"<$_[0]>"'),
      code('print work($opt_n), "\\n";'),
    ]),
  ],
};

/** The handler is installed for one call only, further up than the code to fix. */
function underLocalHandler(victim: Victim, handling: Code[]): Code[] {
  return [
    code(
      'sub guarded {',
      victim(() => [code('warn "ping\\n";')]),
      '}',
    ),
    code('{', '    local $SIG{__WARN__} = sub {', handling, '    };', '    guarded();', '}'),
  ];
}

const HAZARDS: readonly Feature[] = [...ROUTED_FEATURES, 'string-eval', 'symbols', 'libraries', 'magic'];

/** A sub on the way to the bait. Some only seem to shield it, and some do. */
function goBetween(scene: Scene, callee: Callee, name: string): Code {
  const { dice, bait, globals } = scene;
  const calling = `${call({ ...scene, places: ['$_[0]'] }, callee)};`;
  const variable = bait === 'topic' ? '$_' : '$item';
  const shields = [
    `local ${variable} = 'own'; ${calling}`,
    `local ${variable} = 'own' if @_ > 5; ${calling}`,
    `{ local ${variable} = 'own'; } ${calling}`,
    `${calling} local ${variable} = 'own';`,
    `local ${variable} = ${variable}; ${calling}`,
    `local ${variable} = do { ${calling} };`,
    `foreach ${variable} (split /,/, 'x,y') { ${calling} }`,
    `foreach ${variable} (${variable}) { ${calling} }`,
    `foreach ${variable} (my @once = do { ${calling} }) { print 'once' }`,
    `foreach my $item (1) { ${calling.replaceAll('$item', '$main::item')} }`,
  ];
  const canShield = bait === 'topic' || globals.length > 0;
  const passing = callee.spell ? [] : [`&${callee.name};`, `goto &${callee.name};`, `@_ = ($_[0]); &${callee.name};`];
  const body = canShield && dice.chance(60) ? dice.pick(shields) : dice.pick([calling, ...passing]);
  return code(`sub ${name} { ${body} return 'passed' }`);
}

export function trap(dice: Dice): Program {
  const bait = dice.pick<Bait>(['topic', 'topic', 'variable', 'variable', 'variable', 'argument']);
  const features = new Set(dice.some(HAZARDS, dice.pick([0, 1, 1, 1, 1, 1, 1, 2])));
  const isStrict = dice.chance(40);
  const keyword = dice.pick(isStrict ? ['our ', 'our ', 'my '] : ['', '', '', 'our ']);
  const scene: Scene = {
    ...{ dice, bait, isStrict, files: {}, has: (feature) => features.has(feature) },
    ...{ scalars: ['item'], arrays: ['names'], hashes: ['Data::table'], scratch: [], places: [] },
    ...{ globals: keyword === 'my ' ? [] : ['$item'], callees: [], loops: [], topic: 'inherited', depth: 1 },
  };

  const definitions: Code[] = [];
  if (ROUTED_FEATURES.some(scene.has) && dice.chance(85)) definitions.push(routedSub(scene, 'notice'));
  else if (dice.chance(70)) {
    const callee = planSub(scene, 'notice', true);
    definitions.push(namedSub(scene, callee));
    scene.callees.push(callee);
  }
  for (const name of ['relay', 'forward'].slice(0, scene.callees.length && dice.pick([0, 0, 0, 1, 1, 2]))) {
    definitions.push(goBetween(scene, scene.callees.at(-1)!, name));
    scene.callees.push(planSub(scene, name, true));
  }

  const callee = scene.callees.at(-1);
  const reach = (argument: string): Code[] => {
    // A number would be read-only.
    const place = { ...inner(scene), callees: [], places: [argument === '1' ? '$Data::spare' : argument] };
    return [callee ? code(`print '=', scalar(${call(place, callee)}), "\\n";`) : touch(place)];
  };
  const isHandled = features.size === 0 && dice.chance(40);
  const victims = VICTIMS[bait].map((victim) => (isHandled ? underLocalHandler(victim, reach('1')) : victim(reach)));
  const canRun = (victim: Code[]): boolean => keyword !== 'my ' || !/local \(?\$item/.test(JSON.stringify(victim));
  return {
    'main.pl': [
      code(isStrict ? 'use strict;' : ''),
      ...fixtures(scene),
      code(dice.chance(70) || bait === 'argument' ? `${keyword}$item = 'start';` : keyword && `${keyword}$item;`),
      code("my @names = ('ab', 'ca');"),
      ...definitions,
      ...dice.pick(victims.filter(canRun)),
      code(dice.chance(50) ? 'print "@names\\n";' : ''),
    ],
    ...scene.files,
  };
}
