/** What a `use` or `no` changes about how the rest of the file is read. */
import { TAKES_A_LIST, wordSet } from './keywords.js';
import type { Source } from './source.js';
import type { Expression, Use } from './tree.js';

const SOURCE_FILTERS = wordSet(`Switch Smart::Comments Acme::Bleach PDL::NiceSlice Perl6::Attributes Perl6::Rules
  Perl6::Placeholders Perl6::Variables Perl6::Gather Sub::Signatures signatures MooseX::Declare Moops Zydeco Dios
  Lingua::Romana::Perligata Inline::Files`);
/** These help to write a filter, and do not filter the file that uses them. */
const FILTER_TOOLS = wordSet('Filter::Simple Filter::Util::Call Filter::Util::Exec');
const SUB_KEYWORD_MODULES = wordSet(`Function::Parameters Method::Signatures Method::Signatures::Simple
  MooseX::Method::Signatures Kavorka Fun`);
const FEATURES_OF_MODULES = new Map([
  ['utf8', ['utf8']],
  ['utf8::all', ['utf8']],
  ['common::sense', ['utf8']],
  ['Mojo::Base', ['utf8']],
  ['Mojolicious::Lite', ['utf8']],
  ['Syntax::Keyword::Try', ['try']],
  ['Feature::Compat::Try', ['try']],
  ['Nice::Try', ['try']],
  ['TryCatch', ['try']],
  ['Object::Pad', ['class', 'signatures']],
  ['Feature::Compat::Class', ['class']],
]);
/** The minor version of perl 5 whose bundle first holds each feature. */
const BUNDLED_SINCE = { postderef_qq: 24, signatures: 36, try: 40 };
/** From this bundle on, `"$name's"` no longer means `$name::s`. */
const PLAIN_APOSTROPHE_SINCE = 41;

export function applyUse(source: Source, use: Use): void {
  const { module } = use;
  const on = use.keyword === 'use';
  if (module === undefined) {
    if (on) applyBundle(source, use.version ?? '');
    return;
  }
  const words = use.args.flatMap((argument) => wordsOf(source, argument));
  for (const feature of FEATURES_OF_MODULES.get(module) ?? []) source.setFeature(feature, on);
  if (SUB_KEYWORD_MODULES.has(module)) source.setFeature('sub_keywords', on);
  if (module === 'feature' || module === 'experimental') applyFeatures(source, words, on);
  if (module === 'source::encoding') source.setFeature('utf8', on && words.includes('utf8'));
  if (!on) return;

  if (isFilter(module, words)) source.filter = module;
  if (module === 'Try::Tiny') source.setFeature('try', false);
  if (words.includes('-signatures')) source.setFeature('signatures', true);
  if (module === 'Modern::Perl' && Number(words[0]) >= 2023) applyBundle(source, 'v5.36');
  if (module === 'constant') {
    for (const name of constantNames(source, use.args[0])) source.declare(name, 'none');
  } else if (module === 'subs' || module === 'builtin' || /^[A-Z]/.test(module)) {
    source.packages.add(module);
    if (use.args.length === 0 || words.some((word) => word.startsWith(':'))) source.hasUnlistedImports = true;
    declareImports(source, module, words);
  }
}

function declareImports(source: Source, module: string, words: string[]): void {
  const takesAList = TAKES_A_LIST.get(module);
  const names = words.flatMap((word) => {
    if (/^:all$/i.test(word)) return [...(takesAList ?? [])];
    return /^&?\w+$/.test(word) ? [word.replace('&', '')] : [];
  });
  for (const name of names) source.declare(name, takesAList?.has(name) ? 'list' : 'imported');
  for (const name of takesAList ?? []) source.declare(`${module}::${name}`, 'list');
}

function isFilter(module: string, words: string[]): boolean {
  if (module.startsWith('Filter::')) return !FILTER_TOOLS.has(module);
  return SOURCE_FILTERS.has(module) || words.includes('-Base') || words.includes('-selfless');
}

function applyFeatures(source: Source, words: string[], on: boolean): void {
  for (const word of words) {
    if (word === ':all') for (const feature of Object.keys(BUNDLED_SINCE)) source.setFeature(feature, on);
    else if (word === 'apostrophe_as_package_separator') source.setFeature('plain_apostrophe', !on);
    else if (word.startsWith(':')) applyBundle(source, `v${word.slice(1)}`, on);
    else source.setFeature(word === 'postderef' ? 'postderef_qq' : word, on);
  }
}

/** `use VERSION` replaces the features, while `use feature ':5.36'` and its `no` only add or remove some. */
function applyBundle(source: Source, version: string, on?: boolean): void {
  const [, fraction = '', patch] = version.split('.');
  const isDotted = version.startsWith('v') || patch !== undefined;
  const minor = Number(isDotted ? fraction : fraction.padEnd(3, '0').slice(0, 3));
  if (on === undefined) source.setFeature('plain_apostrophe', minor >= PLAIN_APOSTROPHE_SINCE);
  for (const [feature, since] of Object.entries(BUNDLED_SINCE)) {
    if (minor >= since) source.setFeature(feature, on ?? true);
    // A module may have turned `try` on, and then no bundle turns it off.
    else if (on === undefined && feature !== 'try') source.setFeature(feature, false);
  }
}

function wordsOf(source: Source, expression: Expression): string[] {
  if (expression.kind === 'list') return expression.items.flatMap((item) => wordsOf(source, item));
  const spans = expression.kind === 'words' ? expression.words : expression.kind === 'string' ? [expression.body] : [];
  return spans.map((span) => source.text.slice(span.start, span.end));
}

function constantNames(source: Source, first: Expression | undefined): string[] {
  if (first?.kind === 'unary') return constantNames(source, first.operand);
  if (first?.kind === 'list') return constantNames(source, first.items[0]);
  if (first?.kind !== 'constructor') return first ? wordsOf(source, first).slice(0, 1) : [];
  return first.items.flatMap((item, index) => (index % 2 ? [] : wordsOf(source, item)));
}
