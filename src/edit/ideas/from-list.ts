/** Names for one item of a list, from how the list is written. */
import pluralize from 'pluralize';
import { isOneValue } from '../../analysis/file/evaluation.js';
import { labelOf } from '../../analysis/file/labels.js';
import { builtinOf, constantWords, shortName, textOf, unwrap } from '../../analysis/file/shapes.js';
import type * as Syntax from '../../syntax/tree.js';
import { general, isTellingWord, merged, ranked, specific, type Ideas } from './ideas.js';

const CONTAINER =
  /(?<=..)(?:_?(?:list|array|hash|table|queue|stack|order)|_(?:arr|aref|href|ref|set|map)|Arr|Ref|Set|Map)$/i;
const NOT_PLURAL = /(ss|us|is|data|^.s|(^|_)[lr]hs)$/i;

/** `files` gives `file`, `host_list` gives `host`, and `files_to_copy` gives `file`. */
export function singular(label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  const words = label
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/(?<=[A-Z]{2})s$/, '_list')
    .replace(/_?\d+$/, '')
    .toLowerCase();
  const head = words
    .replace(/^(all|sorted|the|my|list_of|[mpg])_(?=...)/, '')
    .replace(/(?<=s)_(to|for|in|of|with|by|from)_.*/, '');
  const content = head.replace(CONTAINER, '');
  const one = NOT_PLURAL.test(content)
    ? content
    : pluralize
        .singular(content)
        .replace(/lense$/, 'lens')
        .replace(/cach$/, 'cache')
        .replace(/(^|_)axe$/, '$1axis');
  const isWord = /^(id|ip|fd|fh|op|\w{3,})$/.test(one) && !/^(list|array|hash|data|tmp|temp)$/.test(one);
  return one !== head && isWord ? one : undefined;
}

/** One item of `@email_recipient_headers` is a `$header`. */
function itemNames(label: string | undefined): Ideas {
  if (/^(record|row)$/i.test(label ?? '')) return specific('field');
  const name = singular(label);
  const words = name?.split('_') ?? [];
  const last = words.length > 2 || (name ?? '').length > 14 ? words.at(-1) : undefined;
  return specific(
    last !== undefined && last.length > 2 ? last : undefined,
    name,
    name === 'val' ? 'value' : undefined,
    ...(words.length > 1 ? words.slice(-1).filter(isTellingWord) : []),
  );
}

export const COMMON_NOUN =
  /^(dir|directory|file|filename|path|name|key|index|type|field|host|url|tag|line|pattern|column|user|group|word|module|package|class|method|option|port|server|nameserver|domain|address|table|version|section|command)$/;

/** `PossibleConfigDir` holds dirs, though it does not say so in the plural. */
export function lastNoun(label: string | undefined): Ideas {
  const word = /(?:[a-z_](?=[A-Z])|_|[A-Z](?=[A-Z][a-z]))([A-Za-z][a-z]{2,})$/.exec(label ?? '')?.[1]?.toLowerCase();
  return word && COMMON_NOUN.test(word) ? general(word) : general();
}

/** `@dir` and `@data_directory` hold what they are called. */
function nounOfArray(label: string | undefined): Ideas {
  return label !== undefined && COMMON_NOUN.test(label) ? specific(label) : specific(...lastNoun(label).general);
}

/** The keys of `%hits` are not hits. */
const NAMES_ITS_VALUES =
  /(hit|byte|count|total|sum|size|score|price|weight|time|value|val|age|length|width|amount|cost|freq|stat)s$/i;

/** What a hash may say about each of its keys, as in `%word_count` and `%browser_h`. */
const ATTRIBUTE = /_(count|total|size|length|info|description|seen|cache|status|exists|index|[a-z])$/;

/** What the name of a hash says that its keys are. */
export function nameOfKey(label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  const keyed = /(?:(?:^|_)(?:by|per|for)_|(?<=[a-z])(?:By|Per))(\w+)$|^([a-z]{2,}?)(?:2|_to_)[a-z]/.exec(label);
  if (keyed) return keyed[1] ?? keyed[2];
  const words = label.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase();
  const owner = ATTRIBUTE.test(words) ? words.replace(ATTRIBUTE, '').split('_').at(-1) : undefined;
  if (NAMES_ITS_VALUES.test(owner ?? label)) return undefined;
  if (owner === undefined) return singular(label);
  const name = singular(owner) ?? owner;
  return name.length > 3 && isTellingWord(name) && !/ed$|^(total|last|next|prev|main)$/.test(name) ? name : undefined;
}

const WELL_KNOWN: ReadonlyMap<string, string> = new Map([
  ['ARGV', 'arg'],
  ['INC', 'dir'],
  ['ISA', 'parent'],
]);

export function ideasForItem(text: string, list: readonly Syntax.Expression[]): Ideas {
  const items = list.map(unwrap).flatMap((item) => (item.kind === 'list' ? item.items : [item]));
  if (items.length > 0 && items.every((item) => /^(words|string|number)$/.test(item.kind))) {
    return ideasForLiterals(constantWords(text, items));
  }
  return merged(...items.slice(0, 4).map((item) => ideasForSource(text, item)));
}

function ideasForSource(text: string, node: Syntax.Expression): Ideas {
  if (node.kind === 'binary' && node.operator.startsWith('..')) {
    return node.operands[0]?.kind === 'string'
      ? specific('letter')
      : merged(specific('i', 'j', 'k', 'n'), general('index', 'number', 'count'));
  }
  if (node.kind === 'angle') return node.operator === 'glob' ? specific('file', 'path') : specific('line');
  if (
    (node.kind === 'string' && node.form === 'command') ||
    (node.kind === 'method' && /^getlines?$/.test(textOf(text, node).replace(/.*->|\(.*/g, '')))
  )
    return specific('line');
  if (node.kind === 'ternary') return ideasForItem(text, [node.whenTrue, node.whenFalse]);
  if (node.kind === 'constructor')
    return general(node.type === '%' ? 'entry' : node.items.length === 2 ? 'pair' : 'row');
  if (node.kind === 'variable' && node.type === '@' && node.name === '_') return general('arg');
  if (node.kind === 'variable' && node.type === '@' && WELL_KNOWN.has(node.name))
    return specific(WELL_KNOWN.get(node.name));
  if (node.kind === 'subscript' && node.selects === '@') return ideasForSource(text, node.base);
  if (node.kind === 'call') return ideasForCall(text, node);
  // `threads->list` and `$users->all` give what the invocant holds.
  if (node.kind === 'method' && typeof node.method === 'string' && /^(list|all)$/.test(node.method))
    return itemNames(/(\w+)$/.exec(textOf(text, node.invocant))?.[1]);
  const label = labelOf(text, node) ?? containerLabel(text, node);
  return isOneValue(node) ? lastNoun(label) : merged(itemNames(label), nounOfArray(label));
}

/** For `@{ $files{$dir} }`, the name of the outer container. */
function containerLabel(text: string, node: Syntax.Expression): string | undefined {
  if (node.kind === 'method' && typeof node.method === 'string') return node.method;
  const inner = node.kind === 'dereference' ? unwrap(node.target) : node.kind === 'subscript' ? node.base : undefined;
  return inner && (labelOf(text, inner) ?? containerLabel(text, inner));
}

const READS_FILE = /^(read_?file|file_?read|slurp|read_?lines)(_?lines)?$/i;

function ideasForCall(text: string, node: Syntax.Call): Ideas {
  const [first, second] = node.args;
  const label = first && labelOf(text, first);
  switch (shortName(node.name)) {
    case 'sort':
    case 'reverse':
    case 'uniq':
    case 'shuffle':
      return ideasForItem(text, node.args);
    case 'grep':
      return ideasForItem(text, node.args.slice(node.block ? 0 : 1));
    case 'map':
      return { specific: [], general: ranked(ideasForItem(text, node.args.slice(node.block ? 0 : 1))) };
    case 'keys':
    case 'each':
      return merged(specific(nameOfKey(label)), general('key', 'name', 'field', 'id'));
    case 'values': {
      const mapped = /^[a-z]{2,}?(?:2|_to_)([a-z]{3,})$|^([a-z]{3,}?)s?_(?:by|of|for)_/.exec(label ?? '');
      return merged(specific(mapped?.[1] ?? mapped?.[2]), itemNames(label), general('value'));
    }
    case 'unpack':
      return /^.(x\S*?\s*)?C(\*|\d+|\$\w+).$/.test(first ? textOf(text, first) : '') ? specific('byte') : general();
    case 'shift':
    case 'pop':
    case 'splice':
      return first ? ideasForItem(text, [first]) : specific('arg');
    case 'readdir':
      return specific('entry', 'file');
    case 'readline':
      return specific('line');
    case 'glob':
    case 'bsd_glob':
      return specific('file', 'path');
    case 'split':
      if (second && /^\$ENV\{\W?\w*(PATH|LIB)\W?\}$/.test(textOf(text, second))) return specific('dir');
      return ideasForPieces(first ? textOf(text, first) : "' '", second && labelOf(text, second));
    default:
      if (READS_FILE.test(shortName(node.name))) return specific('line');
      return builtinOf(node) ? general() : itemNames(labelOf(text, node));
  }
}

const ideasForPieces = (separator: string, whole: string | undefined): Ideas =>
  merged(itemNames(whole), kindsOfPiece(separator, whole));

function kindsOfPiece(separator: string, whole = ''): Ideas {
  if (/\\[nrR]|\^|\$\//.test(separator)) return specific('line');
  if (/^m?(\/\/|''|"")$/.test(separator)) return specific('char');
  if (/^.\[?&;?\]?.$/.test(separator)) return general('pair', 'field');
  if (/^.(\\s\+?| \+?).$/.test(separator)) return general('word');
  // Only a record has fields.
  return /(line|record|row)$/i.test(whole) ? general('field', 'part') : general('part', 'field');
}

function ideasForLiterals(values: readonly string[]): Ideas {
  const all = (pattern: RegExp): boolean => values.length > 0 && values.every((value) => pattern.test(value));
  if (all(/^-?[\d.]+$/)) return general('number', 'n');
  if (all(/^[\W_]$/)) return general('char');
  if (all(/^[A-Z]\w*(::\w+)+$/)) return specific('module');
  if (all(/^[\w./-]+\.[a-z]\w{0,3}$/i)) return specific('file');
  if (all(/^[\w.-]*(\/[\w.-]+)+\/?$/)) return specific('path');
  if (all(/^[A-Za-z]$/)) return general('letter');
  const shared = sharedLastWord(values);
  if (shared !== undefined) return specific(shared);
  return all(/^[\w-]+$/) ? general('name', 'key', 'word') : general('string', 'text');
}

/** `start_date` and `end_date` are dates. */
function sharedLastWord(values: readonly string[]): string | undefined {
  const endings = values.map((value) => /^\w+?(?:[_-]|(?=[A-Z]))([A-Za-z][a-z]{2,})$/.exec(value)?.[1]?.toLowerCase());
  const [word] = endings;
  const isShared = values.length > 1 && endings.every((ending) => ending === word);
  return isShared && word !== undefined && isTellingWord(word) && !word.endsWith('s') ? word : undefined;
}
