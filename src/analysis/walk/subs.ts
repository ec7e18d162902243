import type * as Syntax from '../../syntax/tree.js';
import type { Routine } from '../file/file-model.js';
import { shortName, textOf } from '../file/shapes.js';
import { declareLexical } from './declarations.js';
import { ASSIGN, ESCAPE, MODIFY, READ, type Walk } from './walk.js';

type Header = Pick<Routine, 'kind' | 'name' | 'node' | 'prototype' | 'isLvalue'>;

export function walkRoutine(walk: Walk, span: Syntax.Span, header: Header, walkBody: () => void): Routine {
  const outer = { routine: walk.routine, args: walk.args, loops: walk.loops };
  const written = header.name?.replaceAll("'", '::');
  const qualifier = written?.includes('::') ? written.slice(0, written.lastIndexOf('::')) || 'main' : undefined;
  const { node } = header;
  const routine = walk.newRoutine({
    prototype: node?.prototype && textOf(walk.model.text, node.prototype).replace(/\s/g, ''),
    isLvalue: node?.attributes.includes('lvalue') || undefined,
    ...header,
    name: written && shortName(written),
    package: qualifier ?? walk.package,
    parent: walk.routine,
    start: span.start,
    end: span.end,
  });
  Object.assign(walk, { routine, args: routine.args, loops: [] });
  walk.scopes.nested(span.end, () => {
    const { current } = walk.scopes;
    const visibleTopic = current.visibleTopic.kind === 'lexical' ? current.visibleTopic : routine.topic;
    walk.scopes.current = { ...current, topic: routine.topic, visibleTopic };
    walkBody();
  });
  routine.flow.finish();
  Object.assign(walk, outer);
  return routine;
}

export function walkClosure(walk: Walk, node: Syntax.Node, walkBody: () => void): void {
  const routine = walkRoutine(
    walk,
    node,
    { kind: 'anonymous', node: node.kind === 'sub' ? node : undefined },
    walkBody,
  );
  walk.call('closure', node, { target: routine.id });
}

export function walkSub(walk: Walk, node: Syntax.Sub): void {
  const { body, name, form } = node;
  if (!body) {
    const prototype = node.prototype && { start: node.prototype.start, end: node.prototype.end };
    walk.model.forwardDeclarations.push({ name: shortName(name ?? ''), start: node.start, prototype });
    return;
  }
  const walkBody = (): void => {
    if (node.attributes.some((attribute) => attribute.startsWith('ATTR'))) walk.referToCurrentSub(node);
    walkSignature(walk, node);
    walk.block(body, node.attributes.includes('lvalue') ? ESCAPE : READ);
  };
  if (name === undefined && form !== 'phase') walkClosure(walk, node, walkBody);
  else walkRoutine(walk, node, { kind: form === 'phase' ? 'phase' : 'named', name, node }, walkBody);
}

export function walkSignature(walk: Walk, { signature }: Syntax.Sub): void {
  for (const { variable, defaultValue, end } of signature?.parameters ?? []) {
    if (defaultValue) walk.flow.optional(() => walk.expression(defaultValue));
    if (variable) walk.refer(declareLexical(walk, variable), variable, ASSIGN);
    walk.scopes.introducePending(end);
  }
}

export function walkFormat(walk: Walk, node: Syntax.Format): void {
  walk.noteQuoted({ start: node.start + 1, end: node.end });
  // A `^<<<` field chops the variable that fills it.
  const use = /\^[<>|*]/.test(walk.model.text.slice(node.start, node.end)) ? MODIFY : READ;
  walkRoutine(walk, node, { kind: 'format', name: node.name }, () => walk.all(node.parts, use));
}
