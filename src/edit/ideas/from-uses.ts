/** Names for a value, from what is done with it. */
import { memoizeWeakly } from '../../analysis/collections.js';
import { isOneValue } from '../../analysis/file/evaluation.js';
import { labelOf } from '../../analysis/file/labels.js';
import type { FileModel } from '../../analysis/file/file-model.js';
import { builtinOf, constantText, shortName, textOf, wrapped } from '../../analysis/file/shapes.js';
import type * as Syntax from '../../syntax/tree.js';
import { COMMON_NOUN, lastNoun, nameOfKey, singular } from './from-list.js';
import { general, isTellingWord, merged, specific, type Ideas } from './ideas.js';
import { knownParameter } from './known-parameters.js';
import { parameterName } from './parameters.js';

export function ideasForUses(model: FileModel, uses: readonly Syntax.Node[]): Ideas {
  return merged(...uses.slice(0, 20).map((use) => ideasForUse(model, use)));
}

function ideasForUse(model: FileModel, use: Syntax.Node): Ideas {
  const { text } = model;
  if (use.kind === 'pattern') return general('text');
  if (use.kind === 'call' && use.args.length === 0 && builtinOf(use) !== 'shift')
    return ideasForOperand(builtinOf(use) ?? '', 0);
  const node = wrapped(use);
  const { parent } = node;
  switch (parent?.kind) {
    case 'assignment':
      if (parent.value === node && parent.operator === '+=') return nameOfAmount(labelOf(text, parent.target));
      return parent.value === node && parent.operator === '='
        ? merged(
            specific(targetName(text, parent.target)),
            lastNoun(labelOf(text, parent.target)),
            parent.target.kind === 'subscript' ? general('value') : general(),
          )
        : general();
    case 'subscript':
      return parent.index !== node
        ? general()
        : parent.bracket === '{'
          ? general('key', 'name')
          : general('index', 'i');
    case 'dereference':
      if (parent.type === '$' && ideasForUse(model, parent).general.includes('string')) return specific('data_ref');
      if (parent.type === '$' && ideasForUse(model, parent).general.includes('text')) return specific('text_ref');
      return general(parent.type === '@' ? 'row' : parent.type === '%' ? 'entry' : 'ref');
    case 'invoke':
      return parent.code === node ? specific('callback') : general();
    case 'angle':
      return parent.operator === 'readline' ? specific('fh') : general('pattern');
    case 'bind':
      return general(parent.target === node ? 'text' : 'pattern');
    case 'pattern':
      return general('pattern');
    case 'binary':
      if (/^(\|\||\/\/)$/.test(parent.operator) && parent.operands[0] === node) return ideasForUse(model, parent);
      if (/^(eq|ne)$/.test(parent.operator))
        return ideasForEqual(
          text,
          parent.operands.find((each) => each !== node),
        );
      if (!/^([-+*/%]|\*\*|[<>]=?|[=!]=)$/.test(parent.operator)) return general();
      return merged(isAdjusted(parent, node) ? knownArgument(parent) : general(), general('number', 'n'));
    case 'string':
      return ideasForStart(parent, text.slice(parent.start, node.start));
    case 'method':
      if (parent.method === node) return specific('method');
      return parent.invocant === node
        ? general('object')
        : merged(keyBefore(text, parent.args, node), setterName(parent), knownArgument(node));
    case 'call':
      if (/^(lc|uc|fc)$/.test(builtinOf(parent) ?? '')) return ideasForUse(model, parent);
      if (parent.indirect === node) return specific(parent.name === 'sort' ? 'comparator' : 'fh');
      return merged(keyBefore(text, parent.args, node), ideasForArgument(model, parent, node), knownArgument(node));
    case 'statement':
      return parent.parent?.parent?.kind === 'do' ? ideasForUse(model, parent.parent.parent) : general();
    case 'list':
    case 'constructor':
      return keyBefore(text, parent.items, node);
    default:
      return general();
  }
}

/** From what a string says in front of the value: a command line, the `x$offset` of a template, or `on line $_`. */
function ideasForStart({ form, parent }: Syntax.StringLiteral, before: string): Ideas {
  if (form === 'command') return specific(/^(`|qx.)\s*$/.test(before) ? 'command' : undefined);
  if (before === '"x' && builtinOf(parent) === 'unpack') return specific('offset');
  const word = /(?<![\w$@%\\-])([A-Za-z]+):? \\?['"`]?$/.exec(before.slice(-30))?.[1]?.toLowerCase();
  return specific(word !== undefined && COMMON_NOUN.test(word) ? word : undefined);
}

/** What is added to `$total_bytes` is bytes. */
function nameOfAmount(label: string | undefined): Ideas {
  const unit = /(hits|bytes|pages|size|count|length|weight|score|price|cost|amount|width|seconds)/i.exec(label ?? '');
  return merged(specific(unit?.[1]?.toLowerCase()), general('number'));
}

/** `$month - 1` is a month still. */
const isAdjusted = ({ operator, operands }: Syntax.Binary, node: Syntax.Node): boolean =>
  /^[-+]$/.test(operator) && operands[0] === node && operands[1]?.kind === 'number';

function knownArgument(node: Syntax.Node): Ideas {
  const call = node.parent;
  if (call?.kind !== 'call' && call?.kind !== 'method') return general();
  const name = call.kind === 'call' ? shortName(call.name) : call.method;
  const position = call.args.indexOf(node as Syntax.Expression);
  const isCertain = typeof name === 'string' && position >= 0 && call.args.slice(0, position).every(isOneValue);
  // A method of the same name as a builtin is something else.
  if (!isCertain || (call.kind === 'method' && !/^(cat|split|canon|rel2|abs2)/.test(name))) return general();
  return specific(knownParameter(name, position, position === call.args.length - 1));
}

/** What is compared with `$tmp_path` is a path too. */
function ideasForEqual(text: string, other: Syntax.Expression | undefined): Ideas {
  if (other?.kind === 'variable' && textOf(text, other) === '$^O') return specific('os');
  return lastNoun(other && labelOf(text, other));
}

/** The name of the variable or the key that a value is stored under. */
function targetName(text: string, target: Syntax.Expression): string | undefined {
  const label = labelOf(text, target)?.replace(/^ARGV$/, 'file');
  return label !== undefined && label.length > 1 && !/\d$/.test(label) ? label : undefined;
}

function setterName({ method, args }: Syntax.MethodCall): Ideas {
  if (method === 'isa' || method === 'can') return specific(method === 'isa' ? 'class' : 'method');
  const noun =
    typeof method === 'string' && args.length === 1 ? /^(?:set|add)(?:_|(?=[A-Z]))([A-Za-z]\w+)$/.exec(method) : null;
  return specific(noun?.[1]);
}

/** The `colour` of `colour => $value`. */
function keyBefore(text: string, items: readonly Syntax.Expression[], node: Syntax.Node): Ideas {
  const key = items[items.indexOf(node as Syntax.Expression) - 1];
  const word = key && /^\s*=>/.test(text.slice(key.end, node.start)) ? constantText(text, key) : undefined;
  return specific(/^[-_]*([A-Za-z]\w*)$/.exec(word ?? '')?.[1]);
}

const subsByName = memoizeWeakly(
  (model: FileModel) => new Map(model.routines.map((routine) => [routine.name, routine])),
);

function ideasForArgument(model: FileModel, call: Syntax.Call, node: Syntax.Node): Ideas {
  const position = call.args.indexOf(node as Syntax.Expression);
  const builtin = builtinOf(call);
  if (builtin === 'push' && position === 1 && call.args.length === 2 && call.args[0])
    return general(...[singular(labelOf(model.text, call.args[0])) ?? []].flat());
  if (builtin !== undefined) return ideasForOperand(builtin, position, position === call.args.length - 1);
  const callee = subsByName(model).get(shortName(call.name));
  const isCertain = call.args.slice(0, position).every(isOneValue);
  const sub = callee && isCertain ? { ...callee, open: callee.node?.body?.start } : undefined;
  const name = sub && parameterName(model.text, sub, position);
  return specific(name !== undefined && isTellingWord(name) && !/^(self|class)$/.test(name) ? name : undefined);
}

function ideasForOperand(builtin: string, position: number, isLast = true): Ideas {
  if (/^(-d|mkdir|rmdir|chdir)$/.test(builtin) || (builtin === 'opendir' && position === 1)) return specific('dir');
  if (/^(-\w|unlink|l?stat|readlink)$/.test(builtin) || (builtin === 'open' && position > 0 && isLast))
    return specific('file', 'path');
  if (/^(close|binmode|eof|fileno|seek|tell|read|sysread|syswrite|flock)$/.test(builtin) && position === 0)
    return specific('fh');
  if (builtin === 'require') return specific('module');
  if (builtin === 'bless' && position === 1) return specific('class');
  if (builtin === 'chomp' || builtin === 'chop') return general('line');
  if (/^(localtime|gmtime)$/.test(builtin)) return specific('time');
  if (/^(die|warn)$/.test(builtin)) return general('message');
  if ((/^(substr|r?index)$/.test(builtin) && position === 0) || (builtin === 'unpack' && position === 1))
    return general('string');
  return /^(lc|uc|lcfirst|ucfirst|length|split)$/.test(builtin) ? general('text') : general();
}

/** In `$tags{$_}` the value is a tag. It is a weaker sign than most, as any hash can be asked for any key. */
export function namesAsKey({ text }: FileModel, uses: readonly Syntax.Node[]): string[] {
  return uses.slice(0, 20).flatMap((use) => {
    const { parent } = use;
    const isKey = parent?.kind === 'subscript' && parent.index === use && parent.bracket === '{';
    const name = isKey ? nameOfKey(labelOf(text, parent.base)) : undefined;
    return name !== undefined && isTellingWord(name) && !name.includes('_') ? [name] : [];
  });
}
