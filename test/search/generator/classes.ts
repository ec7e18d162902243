/** A method with an heir that overrides it and a namesake in an unrelated class, and the ways to reach each. */
import { code, type Code } from './code.js';
import { elsewhere, type Callee, type Scene } from './scene.js';
import { bodyOf } from './subs.js';

const NEW = 'sub new { my ($class) = @_; return bless {}, $class }';

export function classFamily(scene: Scene, callee: Callee): Code {
  const { dice, files } = scene;
  const { name } = callee;
  const [base, heir, stranger] = ['Base', 'Heir', 'Stranger'].map((role) => `${role}_${name}`) as [
    string,
    string,
    string,
  ];
  const method = (): Code => code(`sub ${name} {`, ...bodyOf(elsewhere(scene), { ...callee, form: 'method' }, 1), '}');
  const harmless = code(`sub ${name} { return 'plain' }`);
  const anyMethod = (): Code => (dice.chance(50) ? method() : harmless);

  const target = dice.pick([name, name, `\${\\ lc '${name.toUpperCase()}'}`]);
  const parameters = callee.parameters.map((_, index) => `$_[${index}]`).join(', ');
  const runner = dice.pick([
    `sub run { my $self = shift; return $self->${target}(@_) }`,
    `sub run { my $self = shift; return $self->${target}(${parameters}) }`,
    `sub run { my $self = shift; for (qw(ab c)) { print "$_=", $self->${target}(@_), "\\n" } return 'ran' }`,
    `sub run { my $self = shift; $self = ${stranger}->new if ref $self eq '${heir}'; return $self->${name}(@_) }`,
  ]);
  const inheritance = dice.pick([
    `our @ISA = ('${base}');`,
    `our @ISA = qw(${stranger} ${base});`,
    `use parent -norequire, '${base}';`,
    `push @${heir}::ISA, ucfirst '${base.replace(/^B/, 'b')}';`,
  ]);
  const override = dice.choose(
    [3, method],
    [1, () => code(`sub ${name} { my $self = shift; return $self->SUPER::${name}(@_) }`)],
    [1, () => code('')],
    [1, () => code(`BEGIN { *${name} = \\&${stranger}::${name} }`)],
  );
  const factory = code(`sub new { return bless {}, '${heir}' }`);
  const classes: [string, Code[]][] = [
    [base, [code(NEW), code(runner), code(`sub swap { $_[0] = ${stranger}->new }`), anyMethod()]],
    [heir, [code(inheritance), override]],
    [stranger, [code(NEW), anyMethod()]],
    [`Factory_${name}`, [factory]],
  ];

  callee.spell = (args) =>
    dice.pick([
      `${base}->new->run(${args})`,
      `${heir}->new->run(${args})`,
      `${heir}->new->${name}(${args})`,
      `${dice.pick([base, heir, stranger])}->${name}(${args})`,
      `do { my $object = ${dice.pick([base, heir, stranger])}->new; $object->${target}(${args}) }`,
      `Factory_${name}->new->${name}(${args})`,
      `do { my $object = ${base}->new; bless $object, '${stranger}'; $object->${name}(${args}) }`,
      `do { my $object = ${base}->new; ${base}::swap($object); $object->${name}(${args}) }`,
      // These give `$self` an object from outside the family.
      `${base}::run(${stranger}->new, ${args})`,
      `${stranger}->new->${base}::run(${args})`,
      `${base}->can('run')->(${stranger}->new, ${args})`,
      `do { my $method = \\&${base}::run; ${stranger}->new->$method(${args}) }`,
      `bless(${base}->new, '${stranger}')->${name}(${args})`,
    ]);

  const packages = classes.map(([className, members]) =>
    code('{', `    package ${className}; use List::Util qw(first);`, members, '}'),
  );
  if (dice.chance(60)) return code(packages);
  files[`${base}.pm`] = [code(scene.isStrict ? 'use strict;' : ''), ...packages, code('1;')];
  return code(`use lib '.'; use ${base};`);
}
