/** Random changes to a project, of the kinds that alter findings in other files. */
import type { RuleChoices } from '../../src/engine/select-rules.js';
import { RULES } from '../../src/transforms/registry.js';
import type { Source } from '../../src/workspace/source.js';
import type { Dice } from '../search/generator/dice.js';

export interface Snapshot {
  sources: readonly Source[];
  choices: RuleChoices;
}

/** The changed project, and a few words on what changed. */
export type Step = Snapshot & { change: string };

export const sourceOf = (path: string, text: string): Source => ({
  path,
  real: path,
  text,
  encoding: 'bytes',
  role: 'target',
  readOnly: false,
});

function wordFrom(dice: Dice, sources: readonly Source[], pattern: RegExp, fallback: string): string {
  const words = dice.some(sources, 3).flatMap(({ text }) => [...text.matchAll(pattern)].map((match) => match[1]!));
  return words.length > 0 ? dice.pick(words) : fallback;
}

/** A statement that uses the project's own names. */
function statement(dice: Dice, sources: readonly Source[]): string {
  const sub = wordFrom(dice, sources, /^\s*sub\s+(\w+)/gm, 'run');
  const scalar = wordFrom(dice, sources, /\$([a-z]\w*)/g, 'count');
  const home = wordFrom(dice, sources, /^package\s+([\w:]+)/gm, 'main');
  const { path } = dice.pick(sources);
  return dice.pick([
    'print;',
    'chomp;',
    '$_ = 1;',
    'local $_;',
    '$_[0] = 1;',
    'while (<STDIN>) { last }',
    'print $1;',
    `${sub}();`,
    `&${sub};`,
    `${sub}($1, $${scalar});`,
    `${home}::${sub}($_[0]);`,
    `${home}->${sub}($${scalar});`,
    `$${scalar}->${sub};`,
    `$${scalar}->();`,
    `$${scalar}->$${scalar};`,
    `for (1, 2) { ${sub}($_) }`,
    `for $${scalar} (1, 2) { ${sub}() }`,
    `my $kept = \\&${sub};`,
    `*${sub} = sub { print };`,
    `&{"${sub.slice(0, 2)}$${scalar}"}();`,
    `$${scalar} = 1;`,
    `print $${home}::${scalar};`,
    `my $kept = \\$${scalar};`,
    `local $${scalar};`,
    `\${"$${scalar}"} = 1;`,
    `eval $${scalar};`,
    `eval $${scalar}; # perlfix: trust`,
    `eval "${sub}(); 1";`,
    `require './${path}';`,
    `require $${scalar};`,
    `use ${home};`,
    `use parent -norequire, '${home}';`,
    `our @EXPORT = ('${sub}');`,
    `package ${home};`,
    'use strict;',
    'use warnings;',
    `sub ${sub} { $${scalar}++; s/a/b/; $_[0]++ }`,
    `sub ${dice.pick(['DESTROY', 'AUTOLOAD', 'FETCH', 'import'])} { print; $${scalar} = 1 }`,
    `tie $${scalar}, '${home}';`,
    `$SIG{__WARN__} = \\&${sub};`,
    '# perlfix: ignore',
    '# a comment',
    '= = {',
  ]);
}

/** The start of a line, most often the first one of a sub. */
function placeIn(dice: Dice, text: string): number {
  const after = (pattern: RegExp): number[] =>
    [...text.matchAll(pattern)].map((match) => match.index + match[0].length);
  const inSubs = after(/^\s*sub\s+\w+\s*\{\s*?\n/gm);
  return dice.pick(inSubs.length > 0 && dice.chance(60) ? inSubs : [0, ...after(/[;{}]\n/g)]);
}

function otherChoices(dice: Dice, { sources, choices }: Snapshot, entries: readonly string[]): RuleChoices {
  const rules = RULES.map(({ meta }) => meta.name);
  const entry = (): string => (entries.length > 0 && dice.chance(80) ? dice.pick(entries) : dice.pick(sources).path);
  return dice.choose<RuleChoices>(
    [4, () => ({ trust: [...(choices.trust ?? []), entry()] })],
    [1, () => ({ trust: choices.trust?.slice(1) })],
    [2, () => ({ closedWorld: !choices.closedWorld })],
    [1, () => ({ globals: choices.globals === 'all' ? 'changing' : 'all' })],
    [1, () => ({ maxParams: dice.between(1, 5), argStyle: dice.pick(['auto', 'list', 'shift']) })],
    [1, () => ({ perlVersion: dice.pick([undefined, '5.14']) })],
    [
      2,
      () => ({ enable: dice.some(rules, dice.between(0, rules.length)), skip: dice.some(rules, dice.between(0, 2)) }),
    ],
  );
}

/** `entries` are those that would vouch for the causes of the present findings. */
export function changed(dice: Dice, now: Snapshot, entries: readonly string[]): Step {
  const { sources, choices } = now;
  const source = dice.pick(sources);
  const { path, text } = source;
  const others = sources.filter((each) => each !== source);
  const withFile = (change: string, fields: Partial<Source>, rest = others): Step => ({
    change: `${path}: ${change}`,
    choices,
    sources: [...rest.filter((each) => each.path !== fields.path), { ...source, ...fields }],
  });
  const at = placeIn(dice, text);
  const line = `${statement(dice, sources)}\n`;
  const nearby = path.replace(/[^/]*(\.\w+)$|$/, `${dice.pick(['A', 'm', 'z'])}$1`);
  const set = (more: RuleChoices): Step => ({
    change: JSON.stringify(more),
    sources,
    choices: { ...choices, ...more },
  });
  return dice.choose<Step>(
    [12, () => withFile(`put ${line} at ${at}`, { text: text.slice(0, at) + line + text.slice(at) })],
    [4, () => withFile(`cut the line at ${at}`, { text: text.slice(0, at) + text.slice(at).replace(/.*\n?/, '') })],
    [1, () => withFile(`add ${nearby} with ${line}`, { path: nearby, text: line }, [...sources])],
    [1, () => withFile(`copy to ${nearby}`, { path: nearby }, [...sources])],
    [1, () => withFile(`move to ${nearby}`, { path: nearby })],
    [1, () => withFile('change its role', { role: dice.pick(['target', 'context', 'library']) })],
    [1, () => withFile('change its permissions', { readOnly: !source.readOnly })],
    [others.length > 0 && 2, () => ({ change: `${path}: delete`, choices, sources: others })],
    [5, () => set(otherChoices(dice, now, entries))],
  );
}
