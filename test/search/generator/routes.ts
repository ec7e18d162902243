/**
 * Subs that are made or reached in a way that a reader could miss. Each route defines the code, and gives the callee
 * the spelling that runs it, so that any generated body can be met on any route.
 */
import { classFamily } from './classes.js';
import { code, type Code } from './code.js';
import { touch } from './hidden.js';
import { place, value } from './expressions.js';
import { allowingNames, elsewhere, inner, type Callee, type Feature, type Scene } from './scene.js';
import { block } from './statements.js';
import { bodyOf, planSub } from './subs.js';

type Route = (scene: Scene, callee: Callee) => Code;

const body = (scene: Scene, callee: Callee): Code['parts'] => bodyOf(scene, callee, 1);

/** The body of a sub that perl calls with an object or a message, which it leaves alone. */
function hookBody(scene: Scene, callee: Callee): Code['parts'] {
  callee.parameters = [];
  return bodyOf(scene, { ...callee, form: 'method' }, 1);
}

/** For code that runs as often as perl likes, and so may only look. */
const glance = (scene: Scene): string =>
  scene.bait
    ? place({ ...scene, places: [] })
    : value(
        { ...inner(scene, { topic: 'inherited' }), callees: [], has: (feature) => feature === 'callee-reads-topic' },
        0,
      );

function madeSub(scene: Scene, callee: Callee): Code {
  const { dice } = scene;
  const { name } = callee;
  const hidden = `lc '${name.toUpperCase()}'`;
  callee.spell = (args) => `main::${name}(${args})`;
  const [before, after] = dice.pick([
    [`*${name} = sub {`, '};'],
    [`{ ${allowingNames(scene)}*{'main::' . ${hidden}} = sub {`, '} }'],
    [`sub ${name} { return 'old' } { no warnings; *${name} = \\&new_${name} } sub new_${name} {`, '}'],
    [`eval q{ sub ${name} {`, '} 1 } or die $@;'],
    [`for my $made (${hidden}) { eval "sub $made " . q{{`, '} 1 } or die $@ }'],
    [`$Data::source = q{ sub ${name} {`, '} 1 }; eval $Data::source or die $@;'],
  ] as const);
  return code(before, ...body(scene, callee), after);
}

function autoloaded(scene: Scene, callee: Callee): Code {
  const owner = `Auto_${callee.name}`;
  callee.spell = (args) => `${owner}::anything(${args})`;
  const going = `package ${owner}; our $AUTOLOAD; ${allowingNames(scene)}`;
  const [before, after] = scene.dice.pick([
    [`sub ${owner}::AUTOLOAD {`, '}'],
    [
      `$Data::made{${owner}} = sub {`,
      `}; { ${going}sub AUTOLOAD { *$AUTOLOAD = $Data::made{${owner}}; goto &$AUTOLOAD } }`,
    ],
    [`sub ${owner}::real_anything {`, `} { ${going}sub AUTOLOAD { $AUTOLOAD =~ s/::/::real_/; goto &$AUTOLOAD } }`],
  ] as const);
  return code(before, ...body(scene, callee), after);
}

/** A sub that takes `$_` where it finds no argument, which may be because it has shifted that away. */
function fallingBack(scene: Scene, callee: Callee): Code {
  const { dice } = scene;
  const { name } = callee;
  callee.parameters = [];
  callee.spell = () => `main::${name}(${dice.pick(["'given'", "'given'", '', '@Data::nothing'])})`;
  const taking = dice.pick([
    'my $text = @_ ? $_[0] : $_;',
    'my $text = @_ ? shift : $_;',
    'shift; my $text = @_ ? $_[0] : $_;',
  ]);
  return code(`sub ${name} { no warnings; ${taking} return "<$text>" }`);
}

/** A class that has the method itself, and a parent whose name is worked out. */
function computedParent(scene: Scene, callee: Callee): Code {
  const { name } = callee;
  const own = scene.dice.pick(["'own'", '$_[0]->SUPER::act']);
  callee.spell = () => `Heir_${name}->act`;
  return code(
    `{ package Heir_${name}; our @ISA = (ucfirst lc 'BASE_${name.toUpperCase()}'); sub act { ${own} } } sub Base_${name}::act {`,
    ...hookBody(scene, callee),
    '}',
  );
}

/** A file without a package line belongs to the package that loads it. */
function plugin(scene: Scene, callee: Callee): Code {
  const { dice, files, isStrict } = scene;
  const { name } = callee;
  const owner = dice.pick(['main', `Part_${name}`]);
  const pragmas = code(isStrict ? 'use strict;' : '', 'use List::Util qw(first);');
  const inside = elsewhere(scene);
  inside.scalars.push(`${name}_state`);
  const definition = code(`sub ${name} {`, ...body(inside, callee), '}');
  files[`part-${name}.pl`] = [pragmas, code(`our $${name}_state = 'new';`), definition, code('1;')];
  scene.scalars.push(`${owner}::${name}_state`);
  scene.globals.push(`$${owner}::${name}_state`);
  callee.spell = (args) => `${owner}::${name}(${args})`;
  const load = dice.pick([`require './part-${name}.pl'`, `do "./part-$part.pl"`, `require "./part-$part.pl"`]);
  return code(`{ package ${owner}; my $part = lc '${name.toUpperCase()}'; ${load} }`);
}

/** A file whose top level is the code, run anew by each `do`. */
function runFile(scene: Scene, callee: Callee): Code {
  const { dice, files } = scene;
  const path = `step-${callee.name}.pl`;
  const inside = inner(elsewhere(scene), { topic: 'inherited', sub: undefined, loops: [], depth: 1 });
  files[path] = [
    code('package main; use List::Util qw(first);'),
    ...(scene.bait ? [touch(inside)] : block(inside)),
    code("'done';"),
  ];
  callee.parameters = [];
  callee.spell = () =>
    dice.pick([`scalar(do './${path}')`, `scalar(do('./step-' . lc '${callee.name.toUpperCase()}.PL'))`]);
  return code('');
}

function dispatched(scene: Scene, callee: Callee): Code {
  const { dice } = scene;
  const { name } = callee;
  const calling = `sub ${name} { my $key = shift; return $table{$key}->(@_) }`;
  const [before, after, spell] = dice.pick<[string, string, (args: string) => string]>([
    [
      "{ my %table = (idle => sub { 'idle' }, go => sub {",
      `}); ${calling} }`,
      (args) => `main::${name}('go', ${args})`,
    ],
    // The table is private, but another sub adds to it.
    [
      `{ my %table = (go => sub { 'idle' }); ${calling} sub add_${name} { $table{go} = shift } } add_${name}(sub {`,
      '});',
      (args) => `main::${name}('go', ${args})`,
    ],
    [
      `{ my %table = (go => sub { 'idle' }); ${calling} sub table_${name} { \\%table } } table_${name}()->{go} = sub {`,
      '};',
      (args) => `main::${name}('go', ${args})`,
    ],
    [`$Data::actions{${name}} = sub {`, '};', (args) => `$Data::actions{${name}}->(${args})`],
    // The callback of `find` may go elsewhere too.
    [
      'use File::Find; { my $wanted = sub {',
      `}; find($wanted, '.') if $Data::never; $Data::actions{${name}} = $wanted }`,
      (args) => `$Data::actions{${name}}->(${args})`,
    ],
    [
      `sub ${name} { ${allowingNames(scene)}my $event = shift; &{"in_$event"}(@_) } sub in_${name}::act {`,
      '}',
      (args) => `main::${name}(lc '${name.toUpperCase()}::ACT', ${args})`,
    ],
    [`sub maker_${name} { return sub {`, '} }', (args) => `main::maker_${name}()->(${args})`],
    [
      `sub on_idle_${name} { 'idle' } sub ${name} { ${allowingNames(scene)}my $event = shift; &{"on_$event"}(@_) } sub on_${name} {`,
      '}',
      (args) => `main::${name}('${name}', ${args})`,
    ],
  ]);
  callee.spell = spell;
  return code(before, ...body(scene, callee), after);
}

function keptOutside(scene: Scene, callee: Callee): Code {
  const slot = scene.dice.between(0, 9999);
  callee.spell = (args) => `Outside::fire(${slot}, ${args})`;
  return code(`Outside::on(${slot}, sub {`, ...body(scene, callee), '});');
}

function magic(scene: Scene, callee: Callee): Code {
  const { dice } = scene;
  const owner = `Magic_${callee.name}`;
  const variable = `$Data::${callee.name}`;
  const tying = `sub ${owner}::TIESCALAR { return bless [], shift } tie ${variable}, '${owner}';`;
  const spelled = (...spellings: string[]): void => void (callee.spell = () => dice.pick(spellings));
  return dice.choose(
    [
      2,
      () => {
        callee.parameters = [];
        spelled(`"<${variable}>"`);
        return code(`sub ${owner}::FETCH { no warnings; return ${glance(scene)} }`, tying);
      },
    ],
    [
      2,
      () => {
        spelled(`do { ${variable} = 'stored'; 1 }`);
        return code(`sub ${owner}::STORE {`, ...hookBody(scene, callee), '}', tying);
      },
    ],
    [
      3,
      () => {
        spelled(`"<${variable}>"`, `('<' . ${variable})`);
        const handler = dice.pick(["'as_text'", '\\&as_text']);
        const overloading = `{ package ${owner}; use overload '""' => ${handler}, fallback => 1; ${variable} = bless [] }`;
        return code(overloading, `sub ${owner}::as_text {`, ...hookBody(scene, callee), '}');
      },
    ],
    [
      3,
      () => {
        const made = `bless [], '${owner}'`;
        spelled(`do { { my $guard = ${made}; print 'held' } 1 }`, `do { ${variable} = ${made}; undef ${variable}; 1 }`);
        return code(`sub ${owner}::DESTROY {`, ...hookBody(scene, callee), '}');
      },
    ],
    [
      1,
      () => {
        // Nothing reads the variable, yet it must outlive the call.
        callee.parameters = [];
        spelled(`main::${callee.name}()`);
        const held = `$held_${callee.name}`;
        return code(
          scene.isStrict ? `our ${held};` : '',
          `sub ${callee.name} { ${held} = bless [], 'Data::Noisy'; return defined ${held} }`,
        );
      },
    ],
  );
}

/** Each acts only on a message that says `ping`, so that perl's own warnings come through. */
const HANDLERS = {
  __WARN__: ['do { warn "ping\\n"; 1 }', 'do { use warnings; my $ping; my $seen = "<$ping>"; 1 }'],
  __DIE__: ['do { eval { die "ping\\n" }; 1 }'],
  USR1: ['do { kill USR1 => $$; 1 }'],
} as const;

function handler(scene: Scene, callee: Callee): Code {
  const { dice, callees } = scene;
  const free = Object.entries(HANDLERS).filter(([signal]) => !callees.some(({ name }) => name === signal));
  if (free.length === 0) return madeSub(scene, callee);
  const [signal, triggers] = dice.pick(free);
  const { name } = callee;
  const guard = {
    __WARN__: "    return print STDERR $_[0] if index($_[0], 'ping') < 0;",
    __DIE__: "    return if index($_[0], 'ping') < 0;",
  }[signal];
  callee.spell = () => dice.pick(triggers);
  const definition = code(`sub ${name} {`, guard ?? '', ...hookBody(scene, callee), '}');
  callee.name = signal;
  const installing = dice.pick([
    `$SIG{${signal}} = \\&${name};`,
    `$SIG{${signal}} = '${name}';`,
    `sub set_${name} { my ($handler) = @_; $SIG{${signal}} = $handler } set_${name}(\\&${name});`,
    `sub fill_${name} { $_[0]{${signal}} = \\&${name} } fill_${name}(\\%SIG);`,
    `@SIG{qw(${signal})} = (\\&${name});`,
    `for my $signal (qw(${signal})) { $SIG{$signal} = \\&${name} }`,
  ]);
  return code([definition], installing);
}

/** Other places where perl itself calls a sub: what sets each up, what ends that, and what sets it off. */
const CALLED_BY_PERL: readonly ((name: string) => readonly [string, string, string])[] = [
  (name) => [`sub ${name} {`, '}', `join('', sort main::${name} qw(one one))`],
  (name) => [`sub ${name} {`, `} $Data::${name} = qr/(?{ main::${name}(1) })/;`, `scalar('a' =~ $Data::${name})`],
  (name) => [
    `sub ${name} {`,
    `} push @INC, sub { main::${name}(1) if $_[1] eq '${name}.pm'; return };`,
    `(eval { require ${name} } || 0)`,
  ],
  (name) => [
    `sub Sink_${name}::PRINT {`,
    `} sub Sink_${name}::TIEHANDLE { bless [], shift } tie *Data::${name}, 'Sink_${name}';`,
    `scalar(print Data::${name} 'text')`,
  ],
  (name) => [
    `sub Feed_${name}::READLINE {`,
    `} sub Feed_${name}::TIEHANDLE { bless [], shift } tie *Data::${name}, 'Feed_${name}';`,
    `do { my $fed = readline *Data::${name}; 1 }`,
  ],
  (name) => [
    `sub Keys_${name}::STORE {`,
    `} sub Keys_${name}::TIEHASH { bless [], shift } tie %Data::${name}, 'Keys_${name}';`,
    `do { $Data::${name}{key} = 1; 1 }`,
  ],
  (name) => [
    `sub ${name} {`,
    `} sub Box_${name}::TIESCALAR { main::${name}(1); bless [], shift } sub box_${name} { tie my $box, 'Box_${name}'; 1 }`,
    `main::box_${name}()`,
  ],
  (name) => [`sub ${name} {`, `} sub apart_${name} { local *_; main::${name}(1); 1 }`, `main::apart_${name}()`],
  (name) => [`sub ${name} {`, `} BEGIN { *CORE::GLOBAL::oct = sub { main::${name}(1); 8 } }`, 'oct(10)'],
];

function calledByPerl(scene: Scene, callee: Callee): Code {
  const { dice, callees } = scene;
  // A second override of `oct` could call the first, and so itself.
  const choices = callees.length > 0 ? CALLED_BY_PERL.slice(0, -1) : CALLED_BY_PERL;
  const [before, after, trigger] = dice.pick(choices)(callee.name);
  callee.spell = () => trigger;
  return code(before, ...hookBody(scene, callee), after);
}

function format(scene: Scene, callee: Callee): Code {
  const name = `ROW_${callee.name}`;
  callee.parameters = [];
  callee.spell = () =>
    scene.dice.pick([`do { local $~ = 'main::${name}'; write; 1 }`, `STDOUT->format_write('main::${name}')`]);
  return code('use IO::Handle;', `format ${name} =`, '@<<<<<<<< @<<<<<<<<', `${glance(scene)}, ${glance(scene)}`, '.');
}

const ROUTES: Partial<Record<Feature, Route[]>> = {
  'made-subs': [madeSub, madeSub, madeSub, autoloaded, fallingBack],
  loads: [plugin, plugin, runFile],
  'computed-calls': [dispatched],
  classes: [classFamily, classFamily, computedParent],
  magic: [magic],
  handlers: [handler, calledByPerl],
  formats: [format],
  libraries: [keptOutside],
};

export const ROUTED_FEATURES = Object.keys(ROUTES) as Feature[];

/** Defines a callee on one of the routes that the program has. The code must run before the first call. */
export function routedSub(scene: Scene, name: string): Code {
  const { dice, has } = scene;
  const route = dice.pick(ROUTES[dice.pick(ROUTED_FEATURES.filter(has))]!);
  const callee: Callee = {
    name,
    parameters: planSub(scene, name, false).parameters,
    form: 'function',
    isDeclared: false,
  };
  // A body that called itself by its route might never end, or not be allowed to.
  const definition = route({ ...scene, has: (feature) => feature !== 'recursion' && has(feature) }, callee);
  scene.callees.push(callee);
  return definition;
}
