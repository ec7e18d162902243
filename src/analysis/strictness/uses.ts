/** What the `use` lines of a file switch on and import. */
import { exportableBy } from '../../perl/libraries/imports.js';
import { importedBy, isReachedByLibrary, pragmasSetBy } from '../../perl/libraries/index.js';
import { knownModules } from '../../perl/libraries/modules.js';
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import { memoizeWeakly } from '../collections.js';
import type { FileModel } from '../file/file-model.js';
import { blockAround, constantWords, contains, unwrap } from '../file/shapes.js';

export type Stricture = 'vars' | 'subs' | 'refs';
export const STRICTURES: readonly Stricture[] = ['vars', 'subs', 'refs'];

/** Spans the code that it governs. */
export interface Pragma extends Syntax.Span {
  node: Syntax.Use;
  isOn: boolean;
  strictures: readonly Stricture[];
}

export interface Import {
  module: string;
  /** The package that gets the names. */
  package: string;
  start: number;
  /** Subs, and variables with their sigils. */
  names: ReadonlySet<string>;
  /** It may import more than `names`: the defaults, or a tag, of a module that is not known. */
  more?: 'defaults' | 'tags';
}

interface Section extends Syntax.Span {
  name: string;
  node: Syntax.Package;
}

const declarationsOf = memoizeWeakly(({ tree }: FileModel) => {
  const uses: Syntax.Use[] = [];
  const packages: Section[] = [];
  forEachNode(tree.root, (node) => {
    if (node.kind === 'use') uses.push(node);
    if (node.kind !== 'package') return;
    const { end } = node.body ?? blockAround(node) ?? tree.root;
    packages.push({ start: node.start, end, node, name: node.name.replace(/^(main)?::(?=.)/, '') });
  });
  return { uses, packages };
});

/** The `package` line in force, with the code that it governs. */
export const sectionAt = (model: FileModel, start: number): Section | undefined =>
  declarationsOf(model).packages.findLast((each) => contains(each, { start }));

export const packageAt = (model: FileModel, start: number): string => sectionAt(model, start)?.name ?? 'main';

const impliesStrict = (version: string): boolean => {
  const [, dotted, decimal] = /^(?:v5\.|5\.(?=\d+\.))(\d+)|^5\.(\d{1,3})/.exec(version) ?? [];
  return Number(dotted ?? decimal?.padEnd(3, '0')) >= 11;
};

/** Modules that turn `strict` on for their user, besides those whose imports are on record. */
const TURNS_STRICT_ON =
  /^(Mo[ou]se?|Moo|(Moo|Moose|Mouse)::Role|Role::Tiny|Mojo::Base|Mojolicious::Lite|Dancer2?|strictures|Test2::V0|Test::Most)$/;

function stricturesOf(text: string, { keyword, module, version, args }: Syntax.Use): readonly Stricture[] {
  if (module === 'strict') {
    const named = constantWords(text, args);
    return args.length === 0 ? STRICTURES : STRICTURES.filter((each) => named.includes(each));
  }
  if (keyword === 'no') return [];
  if (module === undefined) return impliesStrict(version ?? '') ? STRICTURES : [];
  const isOn = module === 'common::sense' || TURNS_STRICT_ON.test(module) || pragmasSetBy(module)?.has('strict');
  return isOn && !isEmptyList(args) ? STRICTURES : [];
}

export const pragmasOf = memoizeWeakly((model: FileModel): Pragma[] =>
  declarationsOf(model).uses.flatMap((node) => {
    const strictures = stricturesOf(model.text, node);
    const { end } = blockAround(node) ?? model.tree.root;
    return strictures.length > 0 ? [{ start: node.end, end, node, isOn: node.keyword === 'use', strictures }] : [];
  }),
);

/** Undefined where no pragma has a say, so that one at the top of the file would. */
export const strictnessAt = (model: FileModel, stricture: Stricture, start: number): boolean | undefined =>
  pragmasOf(model).findLast((each) => contains(each, { start }) && each.strictures.includes(stricture))?.isOn;

/** The pragmas that stand outside every block. */
export const filePragmasOf = (model: FileModel): Pragma[] =>
  pragmasOf(model).filter(({ node }) => node.parent === model.tree.root);

const isEmptyList = ([first, second]: readonly Syntax.Expression[]): boolean =>
  !second && ((first?.kind === 'list' && first.items.length === 0) || (first?.kind === 'words' && !first.words[0]));

const isConstant = (node: Syntax.Expression): boolean =>
  node.kind === 'list'
    ? node.items.every(isConstant)
    : node.kind === 'words' || node.kind === 'number' || (node.kind === 'string' && node.parts.length === 0);

function constantsDefinedBy(text: string, args: readonly Syntax.Expression[]): Pick<Import, 'names' | 'more'> {
  const first = args[0] && unwrap(args[0]);
  if (first?.kind === 'list') return constantsDefinedBy(text, first.items);
  const keys = first?.kind === 'constructor' ? first.items.filter((_, index) => index % 2 === 0) : args.slice(0, 1);
  return { names: new Set(constantWords(text, keys)), more: keys.every(isConstant) ? undefined : 'tags' };
}

function namesImportedBy(text: string, module: string, args: Syntax.Expression[]): Pick<Import, 'names' | 'more'> {
  if (module === 'constant') return constantsDefinedBy(text, args);
  if (isEmptyList(args)) return { names: new Set() };
  const list = constantWords(text, args);
  if (module === 'Env' && list.length > 0) return { names: new Set(list.map((name) => name.replace(/^\b/, '$'))) };
  const isSpelledOut = args.every(isConstant);
  const known = importedBy(module, list.length > 0 ? list : undefined);
  if (known) return { names: known, more: isSpelledOut || /^[a-z]|^Test::/.test(module) ? undefined : 'tags' };
  // The words of a pragma's list may be settings, as in `use sigtrap qw(die INT)`.
  const isName = /^[a-z]/.test(module) ? /^[$@%&][A-Za-z_]\w*$/ : /^[$@%&]?[A-Za-z_]\w*$/;
  const names = list.filter((word) => isName.test(word));
  return {
    names: new Set(names.map((name) => name.replace('&', ''))),
    more: args.length === 0 ? 'defaults' : isSpelledOut && names.length === list.length ? undefined : 'tags',
  };
}

export const importsOf = memoizeWeakly((model: FileModel): Import[] =>
  declarationsOf(model).uses.flatMap(({ keyword, module, args, start }) =>
    keyword === 'use' && module !== undefined
      ? [{ module, start, package: packageAt(model, start), ...namesImportedBy(model.text, module, args) }]
      : [],
  ),
);

/** A `use` whose imports only its module's source can tell. */
export type OpenImport = Pick<Import, 'module' | 'start' | 'more' | 'package'>;

export const openImportsOf = memoizeWeakly((model: FileModel): OpenImport[] =>
  importsOf(model).flatMap(({ module, start, more, package: owner }) =>
    more ? [{ module, start, more, package: owner }] : [],
  ),
);

/** Whether any module that perlfix knows can export the name. */
export const isExportedByLibrary = (name: string): boolean =>
  knownModules().some((module) => exportableBy(module).has(name));

/** Whether a module that the file uses looks the variable up by name, as CGI does with `%in`. */
export const isReachedByImport = (model: FileModel, label: string): boolean =>
  importsOf(model).some(({ module }) => isReachedByLibrary(module, label));
