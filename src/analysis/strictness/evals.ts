/** A string eval is compiled under the pragmas and declarations around it. */
import type * as Syntax from '../../syntax/tree.js';
import { memoizeWeakly } from '../collections.js';
import type { FileModel } from '../file/file-model.js';
import { textOf, unwrap } from '../file/shapes.js';
import { isAnyName } from '../file/templates.js';
import { tracerOf } from '../file/tracer.js';
import { shellPreambleEnd } from './undeclared.js';

const HOLE = '\0';

/** The text of the code, with a hole for each part that is not spelled out. */
function templateOf(text: string, expression: Syntax.Expression): string {
  const node = unwrap(expression);
  if (node.kind === 'binary' && node.operator === '.')
    return node.operands.map((each) => templateOf(text, each)).join('');
  if (node.kind !== 'string' || node.form === 'command') return HOLE;
  const starts = [node.body.start, ...node.parts.map(({ end }) => end)];
  return starts
    .map((start, index) => textOf(text, { start, end: node.parts[index]?.start ?? node.body.end }))
    .join(HOLE);
}

/** The text as it is written, and with each value that its variables are seen to have. */
function textsOf(model: FileModel, source: Syntax.Expression): string[] {
  const traced = tracerOf(model)
    .texts(source)
    .filter((pieces) => !isAnyName(pieces));
  return [templateOf(model.text, source), ...traced.map((pieces) => pieces.join(HOLE))];
}

const QUOTED = String.raw`(?:qw\s*(?:\([^()]*\)|/[^/]*/|\[[^\]]*\])|'[^']*'|\\?"[^"$@]*"|v?[\d._]+|[(),\s])*`;
const LOAD = String.raw`(?:use|no|require)\s+[\w:\0]*${QUOTED}|[\w:\0]+->import${QUOTED}|import\s+[\w:\0]+${QUOTED}|1`;
const ONLY_LOADS = new RegExp(String.raw`^(?:${LOAD})$`);

const onlyLoads = (code: string): boolean =>
  code.length < 500 &&
  code
    .replaceAll('\\n', ' ')
    .split(';')
    .every((statement) => statement.trim() === '' || ONLY_LOADS.test(statement.trim()));

/** The string evals whose text may hold a variable or a bareword, as that of `eval "use $module"` cannot. */
export const evalsThatSeeNames = memoizeWeakly((model: FileModel): Syntax.Node[] => {
  const nodes = model.calls.flatMap(({ kind, node, start }) => {
    if (kind !== 'eval' || start < shellPreambleEnd(model)) return [];
    // Safe and `@DB::args` count as evals, but compile nothing under this file's pragmas.
    if (node.kind === 'method' || (node.kind === 'variable' && node.type === '@')) return [];
    const source = node.kind === 'call' ? node.args[0] : undefined;
    return source && textsOf(model, source).every(onlyLoads) ? [] : [node];
  });
  return nodes.filter((node, index) => nodes.findIndex(({ start }) => start === node.start) === index);
});
