/** What stands between one file and `use strict`. */
import { groupBy } from '../../analysis/collections.js';
import type { FileModel } from '../../analysis/file/file-model.js';
import { builtinOf, statementAround, textOf, wrapped } from '../../analysis/file/shapes.js';
import {
  barewordsIn,
  isInQuotes,
  listedNamesIn,
  openBeginIn,
  type Bareword,
  type ListedName,
} from '../../analysis/strictness/barewords.js';
import { plainlyCalledSubs } from '../../analysis/strictness/call-kinds.js';
import { dereferencesIn, risksAmong, type Risk } from '../../analysis/strictness/dereferences.js';
import { evalsThatSeeNames } from '../../analysis/strictness/evals.js';
import { isPartOfAddress, labelOf, shellPreambleEnd, undeclaredIn } from '../../analysis/strictness/undeclared.js';
import {
  filePragmasOf,
  openImportsOf,
  strictnessAt,
  STRICTURES,
  type OpenImport,
} from '../../analysis/strictness/uses.js';
import { startsLine, type Slot } from '../../edit/layout.js';
import { slotAbove, slotForPragma } from '../../edit/preamble.js';
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';

/** Either `use strict 'refs'` can be on, with these few exceptions, or something is in its way. */
export type References = { exceptions: Slot[] } | { risk: Risk['kind']; start: number; code: string };

export interface Site extends Syntax.Span {
  /** For a file without any `use strict`. */
  slot?: Slot;
  /** A `#use strict;` among the opening lines, which the pragma replaces. */
  commentedOut?: Syntax.Span;
  listedNames: ListedName[];
  undeclared: { label: string; start: number; isAddress: boolean }[];
  barewords: Bareword[];
  imports: OpenImport[];
  openBeginAt?: number;
  /** `isPlain`: it is an `eval` outside any quotes, which can be put in a block. */
  evals: (Syntax.Span & { isPlain: boolean })[];
  opaqueAt?: number;
  references: References;
  /** A better result, if nothing but the file's own plain calls reaches these subs. */
  closed?: { subs: number[]; references: References };
  prefersDoubleQuotes: boolean;
}

/** With more places that must stay lax than this, the pragma is not worth its exceptions. */
export const MOST_EXCEPTIONS = 3;

/** The statement in front of which `no strict 'refs'` would hold for no more than the rest of an inner block. */
function exemptible({ value, kind }: Risk): Syntax.Statement | undefined {
  let statement = statementAround(value);
  for (let outer: Syntax.Node | undefined = statement; outer; outer = outer.parent)
    if (/^(string|pattern|dereference|call|invoke)$/.test(outer.kind)) statement = statementAround(outer);
  const owner = statement?.parent?.parent;
  const siblings = statement?.parent?.kind === 'block' ? statement.parent.statements : [];
  const isLabelled = statement && siblings[siblings.indexOf(statement) - 1]?.kind === 'label';
  return kind === 'symbolic' && owner && owner.kind !== 'package' && !isLabelled ? statement : undefined;
}

function summary(model: FileModel, risks: readonly Risk[]): References {
  const byBlock = [...groupBy(risks.map(exemptible), (statement) => statement?.parent)];
  const blocks = byBlock.flatMap(([block, [first]]) =>
    block && first ? [{ start: first.start, end: block.end }] : [],
  );
  const outermost = blocks.filter((each) => !blocks.some(({ start, end }) => start < each.start && each.start < end));
  const risk = risks.find((each) => !exemptible(each)) ?? risks[0];
  if (!risk || (blocks.length === byBlock.length && outermost.length <= MOST_EXCEPTIONS))
    return { exceptions: outermost.map((span) => slotAbove(model, span)) };
  const code = textOf(model.text, risk.value).replace(/\s+/g, ' ');
  return {
    risk: risk.kind,
    start: risk.value.start,
    code: code.length > 40 ? `${code.slice(0, 37)}...` : code,
  };
}

function referencesOf(model: FileModel): Pick<Site, 'references' | 'closed'> {
  const dereferences = dereferencesIn(model);
  if (dereferences.length === 0) return { references: { exceptions: [] } };
  const references = summary(model, risksAmong(model, dereferences, []));
  const subs = 'risk' in references ? plainlyCalledSubs(model) : [];
  if (subs.length === 0) return { references };
  const closed = { subs: subs.map(({ id }) => id), references: summary(model, risksAmong(model, dereferences, subs)) };
  return { references, closed };
}

/** Whether all of its code stands in blocks that have `use strict`, as in a file of several packages. */
function isStrictByBlocks(model: FileModel): boolean {
  const code = model.tree.root.statements.filter(
    (statement) => statement.kind !== 'use' && !/^1\s*;?$/.test(textOf(model.text, statement)),
  );
  const isStrictBlock = ({ kind, end }: Syntax.Statement): boolean =>
    /^(package|bare)$/.test(kind) && strictnessAt(model, 'vars', end - 2) === true;
  return code.length > 0 && code.every(isStrictBlock);
}

/** A placeholder such as `package Foo; 1;` has nothing for the pragma to check. */
const isStub = ({ tree }: FileModel): boolean =>
  tree.root.statements.every((each) =>
    each.kind === 'package'
      ? !each.body
      : each.kind === 'statement' &&
        /^(number|string)$/.test(each.expression.kind) &&
        !('parts' in each.expression && each.expression.parts[0]),
  );

function commentedOutPragma(model: FileModel): Syntax.Span | undefined {
  const { text, tree } = model;
  const opens = (each: Syntax.Statement): boolean =>
    each.kind === 'use' ||
    (each.kind === 'package' && !each.body) ||
    (each.kind === 'statement' && builtinOf(each.expression) === 'require');
  const comment = tree.comments.find((each) => /^#+\s*use strict\s*;\s*$/.test(textOf(text, each)));
  if (!comment || !startsLine(text, comment.start) || shellPreambleEnd(model) > comment.start) return undefined;
  const above = tree.root.statements.filter(({ start }) => start < comment.start);
  const end = comment.start + textOf(text, comment).trimEnd().length;
  return above.every((each) => opens(each) && each.end <= comment.start) ? { start: comment.start, end } : undefined;
}

function firstLineOf(text: string, statement: Syntax.Span): Syntax.Span {
  return { start: statement.start, end: statement.start + textOf(text, statement).search(/\r?\n|$/) };
}

function undeclaredFrom(model: FileModel, from: number): Site['undeclared'] {
  return [...undeclaredIn(model)].flatMap(([variable, mentions]) => {
    const { start } = mentions.find((each) => each.start >= from) ?? {};
    return start === undefined ? [] : { label: labelOf(variable), start, isAddress: isPartOfAddress(model, variable) };
  });
}

/** `do { ... } while` would run once before its test, and a `my` would end with the block. */
function canGoInBlock(node: Syntax.Node): boolean {
  const outer = wrapped(node);
  const { parent } = outer;
  const isLooped =
    parent?.kind === 'statement' &&
    parent.expression === outer &&
    /^(while|until)$/.test(parent.modifier?.keyword ?? '');
  let declares = false;
  forEachNode(node, ({ kind }) => void (declares ||= kind === 'declaration'));
  return builtinOf(node) === 'eval' && !isInQuotes(node) && !isLooped && !declares;
}

/** A constant string that is dereferenced is a variable's name already when perl compiles it. */
function namedByConstants({ text, tree, constants }: FileModel): Site['undeclared'] {
  const found: Site['undeclared'] = [];
  if (constants.length === 0) return found;
  forEachNode(tree.root, (node) => {
    const name = node.kind === 'dereference' ? /^\W*([A-Za-z_]\w*)\W*$/.exec(textOf(text, node.target)) : undefined;
    if (node.kind !== 'dereference' || !name || /[$@%&*'"]/.test(name[0])) return;
    const value = new RegExp(`\\b${name[1] ?? ''}['"]?\\s*=>\\s*['"]([A-Za-z_]\\w*)['"]`).exec(text)?.[1];
    if (value) found.push({ label: node.type + value, start: node.start, isAddress: false });
  });
  return found;
}

export function findSites(model: FileModel): Site[] {
  const { text, tree } = model;
  const [first] = tree.root.statements;
  const [own, another] = filePragmasOf(model);
  const isPartial = own?.isOn && !another && own.node.module === 'strict' && own.strictures.length < STRICTURES.length;
  if (!first || (own && !isPartial) || isStub(model) || isStrictByBlocks(model)) return [];
  const from = own?.start ?? 0;
  const { start, end } = own?.node ?? firstLineOf(text, first);
  const isAffected = (at: number): boolean =>
    at >= from && STRICTURES.some((each) => strictnessAt(model, each, at) === undefined);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const undeclared = [...undeclaredFrom(model, from), ...namedByConstants(model)];
  const site: Site = {
    start,
    end,
    slot: own ? undefined : slotForPragma(model),
    commentedOut: own ? undefined : commentedOutPragma(model),
    listedNames: listedNamesIn(model),
    undeclared,
    barewords: barewordsIn(model).filter((word) => word.start >= from),
    imports: openImportsOf(model),
    openBeginAt: openBeginIn(model),
    evals: evalsThatSeeNames(model)
      .filter(({ start }) => isAffected(start))
      .map((node) => ({ start: node.start, end: node.end, isPlain: canGoInBlock(node) })),
    opaqueAt: tree.opaque[0]?.start,
    // Following values is costly, and nothing is fixed while a variable is undeclared.
    ...(undeclared.length > 0 ? { references: { exceptions: [] } } : referencesOf(model)),
    prefersDoubleQuotes: count(/[(,=] ?"\w+"/g) > count(/[(,=] ?'\w+'/g),
  };
  return [site];
}
