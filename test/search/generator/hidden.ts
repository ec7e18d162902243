/** Statements whose effect is not in plain sight: evaluated text, symbolic references and library code. */
import { code, transparent, type Code } from './code.js';
import { codeText, computedName, literal, place, value } from './expressions.js';
import { allowingNames, inner, type Scene } from './scene.js';
import { action, block } from './statements.js';

export function stringEval(scene: Scene): Code {
  const { dice, depth, scalars } = scene;
  const name = dice.pick(scalars);
  return dice.choose(
    [4, () => code(`eval ${codeText(scene, action(scene))};`)],
    [3, () => code(`print '=', scalar(eval ${codeText(scene, value(scene))}), "\\n";`)],
    [
      depth > 0 && 3,
      () => transparent('eval q{', block(inner(scene, { loops: [] }), 1, 2), '1 } or print "caught $@";'),
    ],
    // Templates with a hole for a name.
    [2, () => code(`for my $hole (qw(${name})) { print '=', scalar(eval "\\$$hole"), "\\n" }`)],
    [1, () => code(`for my $hole (qw(List::Util)) { eval "require $hole" }`)],
    [1, () => code(`($Data::source = q{${place(scene)}}) =~ s/(.+)/$1/ee; print "=$Data::source\\n";`)],
  );
}

export function symbolicUse(scene: Scene): Code {
  const { dice, scalars, globals } = scene;
  const lax = (statement: string): Code => code(`{ ${allowingNames(scene)}${statement} }`);
  const ofType = (sigil: string): string[] => globals.filter((name) => name[0] === sigil);
  const named = (sigil: string): string => computedName(scene, dice.pick(ofType(sigil)));
  const [hasScalar, hasArray] = [ofType('$').length > 0, ofType('@').length > 0];
  return dice.choose(
    [3, () => lax(`my $symbol = lc '${dice.pick(scalars).toUpperCase()}'; print "=$$symbol\\n"`)],
    [hasScalar && 2, () => lax(`\${${named('$')}} = ${value(scene, 0)}`)],
    [hasScalar && 2, () => code(`Data::set(${named('$')}, ${literal(scene)});`)],
    [hasScalar && 1, () => lax(`*{${named('$')}} = \\${place(scene, 'write')}`)],
    [hasScalar && 1, () => lax(`local *Data::alias = ${named('$')}; $Data::alias .= 'g'`)],
    [hasArray && 2, () => code(`Data::file_under(${named('@')}, ${literal(scene)});`)],
  );
}

/** Code that perlfix cannot see writes to a variable, now or later. */
export function libraryUse(scene: Scene): Code {
  const { dice } = scene;
  const target = place({ ...scene, has: (feature) => feature === 'argument-writes' || scene.has(feature) }, 'write');
  const writes = [
    `Outside::fill(${target})`,
    `Outside->fill(${target})`,
    // In the classes that perlfix knows, a method of this name only reads.
    `Outside->new->add(${target})`,
    `Outside::keep_alias(${target})`,
    `Outside::keep_reference(\\${target})`,
    `Encode::${dice.pick(['decode', 'bytes2str', 'encode'])}('UTF-8', ${target}, 1)`,
    `$Data::input->read(${target}, 2)`,
    `IO::Handle::read($Data::input, ${target}, 2)`,
    `&List::Util::reduce(sub { $b .= 'r' }, 1, ${target})`,
    `List::Util::pairmap { $b .= 'm' } 1, ${target}`,
    `$_ .= 's' for List::Util::shuffle(${target})`,
    `open($Data::log, '>>', \\${target})`,
  ];
  // An unknown function that is given nothing is taken to read `$_`, hence the 1.
  const later = ['Outside::poke(1)', "print {$Data::log} 'w'"];
  return code(`${dice.pick(dice.chance(70) ? writes : later)};`);
}

/** One read or write of the bait, in plain sight or by a way that the program's features allow. */
export function touch(scene: Scene): Code {
  const { dice, has, bait } = scene;
  const target = place(scene);
  const plain = [`print "saw ${target}\\n"`, `print "saw ${target}\\n"`, `${target} .= 'w'`, `${target} =~ s/^./Z/`];
  const implicit = bait === 'topic' ? ['print', 'print lc', '/a/ and print "match"', 'chop'] : [];
  const source = dice.pick([...plain, ...implicit]);
  return dice.choose(
    [2, () => code(`${source};`)],
    [has('string-eval') && 6, () => code(`eval ${codeText(scene, source)};`)],
    [has('string-eval') && 2, () => stringEval({ ...scene, depth: 0 })],
    [has('symbols') && bait !== 'topic' && 8, () => symbolicUse(scene)],
    [has('symbols') && bait === 'topic' && 8, () => code(`print Data::value_of(${computedName(scene, '$_')});`)],
    [has('libraries') && 6, () => libraryUse(scene)],
    [has('libraries') && 2, () => code(`Outside::now(sub { ${source} });`)],
    [
      has('libraries') && bait === 'topic' && 2,
      () => code(`print ${dice.pick(['Outside::topic()', 'Data::shout()'])};`),
    ],
  );
}
