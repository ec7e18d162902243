/** What generated code may use at one place in a program. */
import type { Program } from './code.js';
import type { Dice } from './dice.js';

/** Each program has only some of these, so that one hazard does not always hide the others. */
export const FEATURES = [
  'callee-reads-topic',
  'topic-writes',
  'overwriting-subs',
  'argument-writes',
  'argument-reshaping',
  'shadowing',
  'references',
  'closures',
  'local',
  'exceptions',
  'early-exits',
  'captures',
  'read-loops',
  'shared-iterators',
  'scratch',
  'string-eval',
  'symbols',
  'recursion',
  'methods',
  'prototypes',
  'odd-calls',
  'odd-syntax',
  'records',
  'callbacks',
  'short-subs',
  'made-subs',
  'loads',
  'computed-calls',
  'classes',
  'magic',
  'handlers',
  'formats',
  'libraries',
  'handles',
] as const;

/** These make perlfix refuse much else, so fewer programs have them. */
export const FAR_REACHING = /^(string-eval|symbols|made-subs|magic|handlers)$/;

export type Feature = (typeof FEATURES)[number];

/** The names that perlfix would invent for the lists and keys that programs have. */
export const SCALAR_NAMES = 'item line i j key value name file arg count word text n entry field'.split(' ');
export const ARRAY_NAMES = 'files lines items names values words keys list'.split(' ');
export const HASH_NAMES = 'count_of names options item'.split(' ');

export type Parameter = 'scalar' | 'record' | 'array';

export interface Callee {
  name: string;
  parameters: Parameter[];
  form: 'function' | 'method' | 'code';
  prototype?: string;
  /** How it may change the `$_` of its caller in a way that the contract lets a fix stop. */
  overwrites?: 'assigns' | 'reads-lines';
  isDeclared: boolean;
  /** The code that runs it, given the list of arguments, if that is not a plain call. */
  spell?: (args: string) => string;
}

export interface Scene {
  dice: Dice;
  has: (feature: Feature) => boolean;
  isStrict: boolean;
  /** The files of the program besides the script. Any part of the generator may add one. */
  files: Program;
  /** The names of plain scalars. */
  scalars: string[];
  /** Other scalar places, such as `$_[0]` and `$self->{name}`. */
  places: string[];
  /** Elements are never removed from these, as perl does not keep alive what a loop or `@_` aliases. */
  arrays: string[];
  hashes: string[];
  /** Arrays and hashes that may be emptied, so their elements are only ever copied. */
  scratch: string[];
  /** Package variables, with their sigils. */
  globals: string[];
  callees: Callee[];
  /** `own` is bound to nothing else; `record` must not be printed, as an address differs from run to run. */
  topic: 'inherited' | 'own' | 'aliased' | 'record';
  /** The aliased `$_` is of a value that nothing else can see. */
  isTemporary?: boolean;
  sub?: Pick<Callee, 'overwrites'> & { hasPlainArguments: boolean };
  /** The labels of the loops around, or '' for one without. */
  loops: string[];
  /** In a trap, the one thing that hidden code touches. The variable is the first of `scalars`. */
  bait?: 'topic' | 'variable' | 'argument';
  /** How many more blocks may nest. */
  depth: number;
}

export function inner(scene: Scene, changes: Partial<Scene> = {}): Scene {
  const { scalars, places, arrays, globals, callees, depth } = scene;
  const copies = {
    globals: [...globals],
    scalars: [...scalars],
    places: [...places],
    arrays: [...arrays],
    callees: [...callees],
  };
  // Under another `$_`, the fields of the old one are out of reach.
  if (changes.topic) copies.places = places.filter((place) => !/^\$\$?_(->)?\{/.test(place));
  return { ...scene, ...copies, depth: depth - 1, ...(changes.topic && { isTemporary: false }), ...changes };
}

/** The scene for code in another package or file, which sees only package variables, by their full names. */
export function elsewhere(scene: Scene): Scene {
  const inFull = (name: string): string => (name.includes('::') ? name : `main::${name}`);
  const globals = scene.globals.map((name) => name[0] + inFull(name.slice(1)));
  const ofType = (sigil: string): string[] => globals.filter((name) => name[0] === sigil).map((name) => name.slice(1));
  return {
    ...scene,
    globals,
    scalars: [...ofType('$'), 'Data::text'],
    arrays: [...ofType('@'), 'Data::list'],
    hashes: [...ofType('%'), 'Data::table'],
    scratch: ['@Data::parts'],
    places: [],
    callees: scene.callees
      .filter(({ form }) => form !== 'code')
      .map((callee) =>
        callee.form === 'function' && !callee.spell ? { ...callee, name: inFull(callee.name) } : callee,
      ),
  };
}

/** What a symbolic reference needs in front of it. A lax program does without, which `add-strict` must notice. */
export const allowingNames = ({ isStrict }: Scene): string => (isStrict ? "no strict 'refs'; " : '');

export function newName({ dice, has, scalars }: Scene): string {
  const unused = SCALAR_NAMES.filter((name) => !scalars.includes(name));
  if (has('shadowing') && dice.chance(4)) return dice.pick(['a', 'b']);
  return dice.pick(has('shadowing') || unused.length === 0 ? SCALAR_NAMES : unused);
}

export const readsTopic = ({ topic, has }: Scene): boolean =>
  topic !== 'record' && (topic !== 'inherited' || has('callee-reads-topic'));

export const editsTopic = (scene: Scene): boolean => readsTopic(scene) && scene.has('topic-writes');

/** Whether `$_` may be replaced here, by assignment or by a read loop. */
export function mayOverwrite({ topic, sub, has, isTemporary }: Scene, how: Callee['overwrites']): boolean {
  if (topic === 'inherited') return sub?.overwrites === how || sub?.overwrites === 'reads-lines';
  // A fix may stop a read loop from emptying the items of the loop around it.
  return topic === 'own' || (topic === 'aliased' && (how === 'assigns' ? has('topic-writes') : isTemporary === true));
}
