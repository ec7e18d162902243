/** String evals, and code that was not understood. What cannot be analysed may do anything, and surely uses what it mentions. */
import type { Load } from '../facts.js';
import type * as Syntax from '../../syntax/tree.js';
import { contains, shortName, textOf, unwrap } from '../file/shapes.js';
import { aliasing } from '../file/templates.js';
import { Replay } from './evaluated-code.js';
import { walkClosure, walkRoutine } from './subs.js';
import { ESCAPE, type Walk } from './walk.js';

const VARIABLE = /([$@%*])#?\s*\{?\s*((?:::)?[A-Za-z_\x80-\xff](?:[\w\x80-\xff]|::|'(?=\w))*)\s*\}?\s*([[{])?/g;

export function walkOpaque(walk: Walk, node: Syntax.Opaque): void {
  const code = walk.model.text.slice(node.start, node.end);
  walkMentions(walk, node, node, []);
  runUnknownCode(walk, node);

  if (/\b(goto|last|next|redo|return)\b/.test(code)) walk.flow.facts.irregular = true;
  declareHiddenSubs(walk, node, code);
}

/** With SelfLoader or AutoLoader, what follows `__DATA__` or `__END__` is code that is compiled on demand. */
export function walkLoadedOnDemand(walk: Walk): void {
  const { text, tree, packages } = walk.model;
  const tail: Syntax.Opaque = {
    kind: 'opaque',
    start: tree.root.end,
    end: text.length,
    reason: 'it is loaded on demand',
  };
  const isLoader = ({ target }: Load): boolean => target === 'SelfLoader.pm' || target === 'AutoLoader.pm';
  if (!walk.model.loads.some(isLoader)) return;
  walk.scopes.current = { ...walk.scopes.current, package: packages.at(-1) ?? 'main' };
  walkRoutine(walk, tail, { kind: 'named', name: 'AUTOLOAD' }, () => {
    walkMentions(walk, tail, tail, []);
    walk.call('opaque', tail);
  });
  declareHiddenSubs(walk, tail, text.slice(tail.start));
}

function declareHiddenSubs(walk: Walk, node: Syntax.Node, code: string): void {
  for (const [, name] of code.matchAll(/\b(?:sub|func|method|fun)\s+([\w:']+)\s*[{(:]/g)) {
    walkRoutine(walk, node, { kind: 'named', name }, () => runUnknownCode(walk, node));
  }
}

function runUnknownCode(walk: Walk, node: Syntax.Node): void {
  walk.referToTopic(node, ESCAPE).hidden = true;
  Object.assign(walk.refer(walk.args, node, ESCAPE), { hidden: true, reshapes: true });
  for (const place of ['capture', 'status', '$', '[', '{']) walk.store(place);
  const call = walk.call('opaque', node);
  walk.model.loads.push({
    target: null,
    atRunTime: true,
    anyOf: 'library',
    package: walk.package,
    call: call.id,
    isUnseen: !/\b(require|do)\b/.test(textOf(walk.model.text, node)),
  });
}

/** Without a source, it runs `$_`. */
export function walkStringEval(walk: Walk, node: Syntax.Node, source: Syntax.Expression | undefined): void {
  const { model, flow } = walk;
  const { texts = [], isComplete = false } = walk.evaluated.get(node) ?? {};
  const replays = texts.map((text) => new Replay(walk, node, text));
  // The text was analysed without `use re 'eval'`, which it inherits.
  let isBounded = isComplete && !walk.scopes.current.evalsPatterns;
  if (replays.length > 0)
    flow.guarded(() => flow.repeated(() => replays.forEach((replay) => (isBounded = replay.run() && isBounded))), true);
  if (!isComplete) for (const piece of source ? literalPieces(source) : []) walkLiteralPiece(walk, node, piece);
  const bound = !isBounded
    ? undefined
    : replays.some(({ usesSurroundings }) => usesSurroundings)
      ? 'mentions'
      : 'sealed';
  const call = walk.call('eval', node, { bound });
  walk.store('status');
  if (source)
    model.dynamicUses.push({
      of: 'code',
      expression: source,
      package: walk.package,
      call,
      isStrict: walk.scopes.current.strictRefs,
    });
  if (isBounded) return;
  model.loads.push({
    target: null,
    atRunTime: true,
    anyOf: 'library',
    package: walk.package,
    call: call.id,
    isUnseen: true,
  });
}

/** An eval that perl or a library may run at any later time. */
export function walkLaterEval(walk: Walk, node: Syntax.Node, source?: Syntax.Expression): void {
  const firstCall = walk.model.calls.length;
  walkClosure(walk, { ...node }, () => walkStringEval(walk, source ? node : { ...node }, source));
  walk.markHandlersSince(firstCall);
}

function walkLiteralPiece(walk: Walk, node: Syntax.Node, piece: Syntax.StringLiteral): void {
  const code = textOf(walk.model.text, piece.body);
  walkMentions(walk, node, piece.body, piece.parts);
  declareHiddenSubs(walk, piece, code);
  if (walk.routine.name === 'import' && /\*[\w${]/.test(code)) walk.model.computedNames.push(aliasing(node.start));
}

function literalPieces(source: Syntax.Expression): Syntax.StringLiteral[] {
  const inner = unwrap(source);
  if (inner.kind === 'binary') return inner.operands.flatMap(literalPieces);
  return inner.kind === 'string' ? [inner] : [];
}

function walkMentions(walk: Walk, node: Syntax.Node, span: Syntax.Span, skipped: readonly Syntax.Span[]): void {
  const code = walk.model.text.slice(span.start, span.end);
  const seen = new Set<number>();
  for (const match of code.matchAll(VARIABLE)) {
    const [, sigil, name = '', bracket] = match;
    if (skipped.some((part) => contains(part, { start: span.start + match.index }))) continue;
    const types: Syntax.VariableType[] = sigil === '$' && !bracket && !match[0].includes('#') ? ['$'] : ['$', '@', '%'];
    for (const type of types) {
      const variable = walk.resolve(type, name.replaceAll("'", '::'));
      if (seen.has(variable.id)) continue;
      seen.add(variable.id);
      walk.refer(variable, node, ESCAPE).hidden = true;
    }
  }
  for (const match of code.matchAll(/(?<![$@%\w])[A-Za-z_][\w:]*/g)) {
    const word = shortName(match[0].replace(/:+$/, ''));
    if (!walk.model.hiddenWords.has(word)) walk.model.hiddenWords.set(word, span.start + match.index);
  }
}
