/** Expressions whose values are short strings or numbers, never addresses. */
import { allowingNames, editsTopic, inner, readsTopic, type Callee, type Parameter, type Scene } from './scene.js';

export const literal = ({ dice }: Scene): string =>
  dice.pick(["'ab'", "'Ba c'", "'cab'", "'a,b'", "'x1'", "'b'", '0', '2', '7', "''", '"ca\\n"']);

export const pattern = ({ dice }: Scene): string => dice.pick(['/a/', '/b/i', '/^c/', 'm{\\d}', '/[ab]$/']);

export const edit = ({ dice }: Scene): string =>
  dice.pick(['s/a/o/', 's/^./Z/', 's/(\\w)/\\u$1/', 'tr/a-c/b-d/', 'y/a//d', 's/b/7/g', 's/$/!/']);

export const array = ({ dice, arrays }: Scene): string => `@${dice.pick(arrays)}`;

/** Something that can be assigned to and interpolated. */
export function place(scene: Scene, use: 'read' | 'write' = 'read'): string {
  const { dice, has, scalars, arrays, hashes } = scene;
  if (scene.bait) return baitOf(scene);
  const places = scene.places.filter((each) => use === 'read' || has('argument-writes') || !each.startsWith('$_['));
  return dice.choose(
    [8, () => `$${dice.pick(scalars)}`],
    [places.length > 0 && 9, () => dice.pick(places)],
    [(use === 'read' ? readsTopic(scene) : editsTopic(scene)) && topicWeight(scene), () => topicName(scene)],
    [2, () => `$${dice.pick(arrays.filter((name) => name !== '_'))}[${dice.pick([0, 0, 1, -1])}]`],
    [2, () => `$${dice.pick(hashes)}{${dice.pick(['name', 'size'])}}`],
  );
}

const baitOf = ({ bait, places, scalars }: Scene): string =>
  bait === 'topic' ? '$_' : (bait === 'argument' && places[0]) || `$${scalars[0]}`;

const topicWeight = ({ topic }: Scene): number => (topic === 'aliased' ? 10 : 2);

const topicName = ({ dice, has }: Scene): string =>
  has('odd-syntax') && dice.chance(20) ? dice.pick(['${_}', '$::_', '$main::_']) : '$_';

export function interpolation(scene: Scene): string {
  const { dice, has, arrays, hashes, scratch } = scene;
  const piece = (): string =>
    dice.choose(
      [12, () => place(scene)],
      [2, () => array(scene)],
      [has('scratch') && 2, () => `@{[ sort ${dice.pick(scratch)} ]}`],
      [1, () => `\${${dice.pick(scene.scalars)}}x`],
      [1, () => `$#${dice.pick(arrays)}`],
      [1, () => `@${dice.pick(arrays)}[0,1]`],
      [1, () => `@${dice.pick(hashes)}{'name','size'}`],
      [readsTopic(scene) && 1, () => `$${dice.pick(hashes)}{$_}`],
      [
        readsTopic(scene) && has('odd-syntax') && 3,
        () => dice.pick(['@{[ lc ]}', '${\\ uc}', '\\U$_\\E', '${_}s', '$_-', '$_:']),
      ],
      [has('odd-syntax') && 2, () => place(scene) + dice.pick(['\\[0]', '\\->[0]', '.x', '@'])],
    );
  return `"${dice.times(1, 3, piece).join('|')}"`;
}

function implicitValue(scene: Scene): string {
  const { dice, has } = scene;
  const plain = [
    'lc()',
    'uc()',
    'length()',
    'ucfirst(lc)',
    'ord()',
    'scalar(reverse)',
    "join('-', split)",
    "join('-', split /,/)",
  ];
  const odd = [
    '(length > 1)',
    '(lc . 1)',
    '(defined && length)',
    '(-e || 0)',
    "unpack('A1')",
    '(tr/a//)',
    'CORE::lc()',
    'quotemeta()',
    '(!/a/ + 1)',
    '(/a/ + /b/)',
    '(ref || 0)',
    '(s/a/e/r)',
    '(2 * /a/)',
    '(uc eq lc)',
    'scalar(() = /\\w/g)',
    '(pos || 0)',
  ];
  return dice.pick(has('odd-syntax') ? [...plain, ...odd] : plain);
}

export function value(scene: Scene, depth = 1): string {
  const { dice, has } = scene;
  const deeper = (): string => value(scene, depth - 1);
  const nests = depth > 0;
  return dice.choose(
    [4, () => literal(scene)],
    [10, () => place(scene)],
    [readsTopic(scene) && topicWeight(scene), () => implicitValue(scene)],
    [2, () => `substr(${interpolation(scene)}, 0, 9)`],
    [1, () => `scalar(${array(scene)})`],
    [has('captures') && 2, () => '$1'],
    [nests && plainCallees(scene).length > 0 && 6, () => call(scene, dice.pick(plainCallees(scene)))],
    [nests && 2, () => `substr(${deeper()} . ${deeper()}, -7)`],
    [nests && 1, () => `(${condition(scene)} ? ${deeper()} : ${deeper()})`],
    [nests && 1, () => `(${place(scene)} || ${deeper()})`],
    [nests && 1, () => `uc(${deeper()})`],
    [nests && 1, () => `substr(join('', ${list(scene, 1)}), 0, 9)`],
    [nests && 1, () => `scalar(first { ${condition(itemScene(scene))} } ${array(scene)})`],
    [nests && has('odd-syntax') && 1, () => `do { ${deeper()} }`],
    [nests && has('string-eval') && 1, () => `scalar(eval ${codeText(scene, value(scene, 0))})`],
    [has('libraries') && readsTopic(scene) && 1, () => dice.pick(['Outside::topic()', 'Data::shout()'])],
    [has('libraries') && 1, () => `${dice.pick(LIBRARY_READS)}('' . ${place(scene)})`],
    [has('symbols') && scene.globals.some((name) => name[0] === '$') && 1, () => helpedSymbol(scene)],
    [nests && has('symbols') && scene.globals.length > 0 && 1, () => symbolicValue(scene)],
  );
}

const LIBRARY_READS = ['Outside::echo', 'Outside->echo', 'List::Util::maxstr', 'Encode::encode_utf8'];

/** A string that holds the code: in plain sight, put together, or where nothing can tell what it is. */
export function codeText({ dice }: Scene, source: string): string {
  return dice.choose(
    [4, () => `q{${source}}`],
    [1, () => `('0; ' . q{${source}})`],
    [1, () => `($Data::source = q{${source}})`],
    [1, () => `(($Data::rules{one} = q{${source}}) && $Data::rules{one})`],
    [2, () => `pack('H*', '${Buffer.from(source).toString('hex')}')`],
  );
}

/** An expression for the full name of a package variable, which need not show that name. */
export function computedName({ dice }: Scene, global: string): string {
  const [, owner = 'main::', name = ''] = /^.(.*::)?(.*)$/.exec(global) ?? [];
  return dice.pick([
    `'${owner}${name}'`,
    `'${owner}' . lc '${name.toUpperCase()}'`,
    `'${owner}${name.slice(0, 1)}' . lc '${name.slice(1).toUpperCase()}'`,
    `join('', '${owner}', reverse qw(${[...name].reverse().join(' ')}))`,
  ]);
}

function symbolicValue(scene: Scene): string {
  const { dice, globals } = scene;
  const global = dice.pick(globals);
  const name = global.slice(1).replace('main::', '');
  const spelling = dice.choose(
    [1, () => dice.pick([`::${name}`, `main::${name}`])],
    [3, () => `{${computedName(scene, global)}}`],
    [1, () => `{*{${computedName(scene, global)}}}`],
    [!name.includes('::') && 1, () => `{$main::{lc '${name.toUpperCase()}'} || ''}`],
  );
  return `do { ${allowingNames(scene)}join '', sort ${global[0]}${spelling} }`;
}

function helpedSymbol(scene: Scene): string {
  const global = scene.dice.pick(scene.globals.filter((name) => name[0] === '$'));
  return `Data::value_of(${computedName(scene, global)})`;
}

export function condition(scene: Scene): string {
  const { dice, has } = scene;
  return dice.choose(
    [readsTopic(scene) && topicWeight(scene), () => dice.pick(['', '', '!']) + pattern(scene)],
    [3, () => `${place(scene)} =~ ${pattern(scene)}`],
    [3, () => `${value(scene, 0)} ${dice.pick(['lt', 'ge', 'ne'])} ${literal(scene)}`],
    [1, () => `defined ${place(scene)}`],
    [1, () => place(scene)],
    [has('captures') && 4, () => `${place(scene)} =~ /(\\w)(.?)/`],
    [has('captures') && 1, () => `scalar(${place(scene)} =~ /\\w/g)`],
  );
}

const itemScene = (scene: Scene): Scene => inner(scene, { topic: 'aliased' });

export function list(scene: Scene, depth = 1): string {
  const { dice, has, hashes } = scene;
  const item = itemScene(scene);
  const deeper = (): string => list(scene, depth - 1);
  const nests = depth > 0;
  return dice.choose(
    [12, () => array(scene)],
    [2, () => `${place(scene)}, ${place(scene)}`],
    [2, () => dice.pick(['1 .. 2', `0 .. $#${dice.pick(scene.arrays)}`])],
    [1, () => 'qw(ab ca)'],
    [2, () => `sort(keys %${dice.pick(hashes)})`],
    [1, () => `@${dice.pick(hashes)}{qw(name size)}`],
    [1, () => `split(/,/, 'a,cb')`],
    [nests && 1, () => `reverse(${deeper()})`],
    [nests && 1, () => `(sort { $a cmp $b } ${array(scene)})`],
    [nests && 2, () => `(map { ; ${value(item)} } ${deeper()})`],
    [nests && 1, () => `map(scalar(${value(item, 0)}), ${deeper()})`],
    [nests && 2, () => `(grep { ${condition(item)} } ${deeper()})`],
    [
      nests && has('topic-writes') && 4,
      () => `(${dice.pick(['map', 'grep'])} { ${edit(scene)}; ${value(item)} } ${deeper()})`,
    ],
  );
}

/** Those that can be called anywhere. */
export const plainCallees = ({ callees, topic }: Scene): Callee[] =>
  topic === 'record' ? [] : callees.filter(({ overwrites }) => !overwrites);

function argument(scene: Scene, parameter: Parameter): string {
  const { dice, has } = scene;
  if (scene.bait) return scene.places[0] ?? literal(scene);
  if (parameter === 'record')
    return dice.pick(['$Data::record', `\\%${dice.pick(scene.hashes)}`, "{ name => 'ca', size => 1 }"]);
  if (parameter === 'array')
    return dice.pick([`\\@${dice.pick(scene.arrays.filter((name) => name !== '_'))}`, "['ab', 'c']"]);
  return dice.choose(
    [10, () => place(scene)],
    [3, () => value(scene, 0)],
    [has('captures') && 3, () => '$1'],
    [has('exceptions') && 1, () => '$@'],
    [has('odd-calls') && 3, () => aliasingExpression(scene)],
    [has('argument-writes') && 1, () => `$${dice.pick(scene.hashes)}{missing}`],
  );
}

/** These hand a sub the variable itself, not its value. */
function aliasingExpression(scene: Scene): string {
  const target = place(scene, 'write');
  const choice = `(${condition(scene)} ? ${target} : ${place(scene)})`;
  return scene.dice.pick([
    `++${target}`,
    `(${target} = 'e')`,
    `(${target} .= 'f')`,
    `(${target} || 'g')`,
    `scalar(${target})`,
    `substr(${target} ||= 'h', 0, 1)`,
    choice,
  ]);
}

export function call(scene: Scene, callee: Callee, isStatement = false): string {
  const { dice, has, sub } = scene;
  const { name, parameters, form, prototype, overwrites, isDeclared } = callee;
  const isPlain = parameters.every((parameter) => parameter === 'scalar');
  // What overwrites `$_` must get no alias of it, as it would see its own write.
  const items = parameters.map((parameter) =>
    overwrites && parameter === 'scalar' ? `substr(${interpolation(scene)}, 0, 9)` : argument(scene, parameter),
  );
  if (isPlain && !overwrites && dice.chance(has('argument-writes') ? 40 : 5))
    items.fill(`$${dice.pick(scene.scalars)}`);
  const isOdd = has('odd-calls') && !overwrites && prototype === undefined && isPlain;
  if (isOdd && dice.chance(30))
    items.splice(dice.between(0, items.length), dice.between(0, 2), ...dice.times(0, 1, () => array(scene)));
  if (prototype === '_' && readsTopic(scene) && dice.chance(60)) items.pop();
  const args = items.join(', ');
  if (callee.spell) return callee.spell(args);
  if (form === 'method') return `${dice.pick(['$Data::object', '$Data::object', 'main'])}->${name}(${args})`;
  if (form === 'code') return dice.pick([`${name}->(${args})`, `&${name}(${args})`]);
  return dice.choose(
    [12, () => `${name}(${args})`],
    [prototype === undefined && 2, () => `&${name}(${args})`],
    [isDeclared && !/^[({/]/.test(args) && 2, () => (isStatement ? `${name} ${args}` : `(${name} ${args})`)],
    [isOdd && sub?.hasPlainArguments && 3, () => (isStatement ? `&${name}` : `(&${name})`)],
    [isOdd && 1, () => `(\\&${name})->(${args})`],
    [isOdd && 1, () => `main->can('${name}')->(${args})`],
    [isOdd && !name.includes('::') && 1, () => `main::${name}(${args})`],
    [has('computed-calls') && prototype === undefined && 6, () => computedCall(scene, name, args)],
  );
}

function computedCall(scene: Scene, name: string, args: string): string {
  const { dice } = scene;
  const target = computedName(scene, `&${name}`);
  return dice.pick([
    `do { ${allowingNames(scene)}&{${target}}(${args}) }`,
    `do { ${allowingNames(scene)}my $called = ${target}; $called->(${args}) }`,
    `(\\&{${target}})->(${args})`,
    `Data::through_glob(*${name}, ${args})`,
    `Data::through_name(${target}, ${args})`,
    `scalar(+{ go => \\&${name} }->{go}->(${args}))`,
  ]);
}
