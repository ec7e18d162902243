/** Expressions whose values are short strings or numbers, never addresses. */
import { editsTopic, inner, readsTopic, type Callee, type Parameter, type Scene } from './scene.js';

export const literal = ({ dice }: Scene): string =>
  dice.pick(["'ab'", "'Ba c'", "'cab'", "'a,b'", "'x1'", "'b'", '0', '2', '7', "''", '"ca\\n"']);

export const pattern = ({ dice }: Scene): string => dice.pick(['/a/', '/b/i', '/^c/', 'm{\\d}', '/[ab]$/']);

export const edit = ({ dice }: Scene): string =>
  dice.pick(['s/a/o/', 's/^./Z/', 's/(\\w)/\\u$1/', 'tr/a-c/b-d/', 'y/a//d', 's/b/7/g', 's/$/!/']);

export const array = ({ dice, arrays }: Scene): string => `@${dice.pick(arrays)}`;

/** Something that can be assigned to and interpolated. */
export function place(scene: Scene, use: 'read' | 'write' = 'read'): string {
  const { dice, has, scalars, arrays, hashes } = scene;
  const places = scene.places.filter((each) => use === 'read' || has('argument-writes') || !each.startsWith('$_['));
  return dice.choose(
    [8, () => `$${dice.pick(scalars)}`],
    [places.length > 0 && 9, () => dice.pick(places)],
    [(use === 'read' ? readsTopic(scene) : editsTopic(scene)) && topicWeight(scene), () => topicName(scene)],
    [2, () => `$${dice.pick(arrays.filter((name) => name !== '_'))}[${dice.pick([0, 0, 1, -1])}]`],
    [2, () => `$${dice.pick(hashes)}{${dice.pick(['name', 'size'])}}`],
  );
}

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
    [nests && has('string-eval') && 1, () => `scalar(eval q{${evaluated(scene)}})`],
    [nests && has('symbols') && scene.globals.length > 0 && 1, () => symbolicValue(scene)],
  );
}

/** The contract assumes that a string eval in a called sub does not read the caller's `$_`. */
function evaluated(scene: Scene): string {
  const { dice, topic, scalars } = scene;
  if (topic === 'inherited' || topic === 'record') return `$${dice.pick(scalars)}`;
  return dice.pick([place(scene), 'lc']);
}

function symbolicValue({ dice, globals }: Scene): string {
  const global = dice.pick(globals);
  const name = global.slice(1).replace('main::', '');
  const spelling = dice.pick([`::${name}`, `main::${name}`, `{'main::${name}'}`, `{'main::' . lc '${name}'}`]);
  return `do { no strict 'refs'; join '', sort ${global[0]}${spelling} }`;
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
  if (form === 'method') return `${dice.pick(['$Data::object', '$Data::object', 'main'])}->${name}(${args})`;
  if (form === 'code') return dice.pick([`${name}->(${args})`, `&${name}(${args})`]);
  return dice.choose(
    [12, () => `${name}(${args})`],
    [prototype === undefined && 2, () => `&${name}(${args})`],
    [isDeclared && !/^[({/]/.test(args) && 2, () => (isStatement ? `${name} ${args}` : `(${name} ${args})`)],
    [isOdd && sub?.hasPlainArguments && 3, () => `(&${name})`],
    [isOdd && 1, () => `(\\&${name})->(${args})`],
    [isOdd && 1, () => `main->can('${name}')->(${args})`],
    [isOdd && 1, () => `main::${name}(${args})`],
  );
}
