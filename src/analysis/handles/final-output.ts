/** A script's lexicals are freed before its standard output is flushed, and its globals after. A handle can show that. */
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import { at, memoizeWeakly } from '../collections.js';
import type { FileModel, Reference } from '../file/file-model.js';
import { lifetimeConcern, sharesHandle } from '../file/lifetimes.js';
import { assignedValue, builtinOf, constantText, textOf, unwrap } from '../file/shapes.js';
import { jumpsToLabels } from '../strictness/undeclared.js';
import { opensHandle } from '../walk/handles.js';
import { mayFail } from './failures.js';
import { both, followPaths } from './paths.js';
import { runsCode } from './streams.js';
import { onlyLooks, opensChannel, operationOn } from './uses.js';

const [CLOSED, OPEN] = [1n, 2n];
const WRITES = /^(printf?|say|(sys)?write|printflush|send|select|autoflush|flush)$/;
const HANDLE_CLASS = /^(IO::(File|Handle|Pipe|Socket)|FileHandle)\b/;

interface Mention {
  reference: Reference;
  /** The variable, or the element that is reached from it. */
  place: Syntax.Node;
  /** What takes it as a handle, and its name. */
  operation?: Syntax.Node;
  name: string;
  opens: boolean;
}

function placeFrom(node: Syntax.Node): Syntax.Node {
  const { parent } = node;
  const leadsOn = parent?.kind === 'dereference' || (parent?.kind === 'subscript' && parent.base === node);
  return leadsOn || parent?.kind === 'declaration' ? placeFrom(parent) : node;
}

function mentionOf(reference: Reference): Mention {
  const place = placeFrom(reference.node);
  const { operation, name = '', position = 0 } = operationOn(place) ?? {};
  return { reference, place, operation, name, opens: operation?.kind === 'call' && opensHandle(name, position) };
}

const targetOf = (text: string, { args }: Syntax.Call): string =>
  text.slice(args[0]?.end, args.at(-1)?.end).replace(/[\s'",()]/g, '');

const opensIn = memoizeWeakly(({ tree }: FileModel): Syntax.Call[] => {
  const opens: Syntax.Call[] = [];
  forEachNode(tree.root, (node) => node.kind === 'call' && builtinOf(node) === 'open' && opens.push(node));
  return opens;
});

/** Two handles that append to one file are flushed in the order in which they are freed. */
const hasTwin = (model: FileModel, open: Syntax.Call): boolean =>
  opensIn(model).some((other) => other !== open && targetOf(model.text, other) === targetOf(model.text, open));

/** Whether the file opens a pipe or a duplicate for writing, in a variable that it hands on. */
const handsOnChannel = memoizeWeakly(
  (model: FileModel): boolean =>
    opensIn(model).some(
      (open) =>
        /^\W*(my\b|\$)/.test(textOf(model.text, open.args[0] ?? open)) &&
        /^(\||\+?>+&)/.test(targetOf(model.text, open)),
    ) && sharesHandle(model),
);

/** `IO::File->new(...)` and the like. */
const makesHandle = (text: string, value: Syntax.Expression | undefined): value is Syntax.MethodCall =>
  value?.kind === 'method' && HANDLE_CLASS.test(textOf(text, value.invocant));

/** A standard handle, or a new one on a file whose mode is spelled out. */
function isPlainFile(text: string, value: Syntax.Expression): boolean {
  if (/^\\?\*STD(IN|OUT|ERR)$/.test(textOf(text, value))) return true;
  if (!makesHandle(text, value) || value.method !== 'new' || /\/dev\/|Pipe|Socket/.test(textOf(text, value)))
    return false;
  const [name, mode] = value.args;
  if (mode) return /^([rwa]\+?|\+?[<>]+)$/.test(constantText(text, mode) ?? '');
  return name?.kind === 'string' && /^\s*\+?[<>]+\s*[^\s&>-]/.test(textOf(text, name.body));
}

/** The operations after which the variable may hold a handle whose end can be seen. */
function sourcesAmong(model: FileModel, mentions: readonly Mention[]): Mention[] {
  const { text } = model;
  const isWritten = mentions.some(({ name }) => WRITES.test(name) || name === 'method');
  const isOnlyRead = mentions.every(({ name, opens }) => opens || name === 'close' || onlyLooks(name));
  const mayBeGivenOne = lifetimeConcern(mentions.map(({ reference }) => reference)) && handsOnChannel(model);
  return mentions.filter(({ reference: { access, passedTo, routine }, place, operation, name, opens }) => {
    if (opens && operation?.kind === 'call') {
      if (isOnlyRead && !/[|>]/.test(targetOf(text, operation))) return false;
      return opensChannel(model, operation, routine) || (!isOnlyRead && hasTwin(model, operation));
    }
    if (operation) return operation.kind === 'method' && isWritten && /^(method|fdopen|writer)$/.test(name);
    if (access === 'read' && !passedTo) return false;
    const assigned = assignedValue(place);
    const value = assigned && unwrap(assigned);
    if (value && isPlainFile(text, value)) return false;
    return isWritten || mayBeGivenOne || (makesHandle(text, value) && !isOnlyRead);
  });
}

/** Whether the file's own code may end while the variable holds a pipe, a duplicate or a handle of unknown kind. */
export function mayEndWithChannel(model: FileModel, references: readonly Reference[]): boolean {
  const mentions = references.map(mentionOf);
  const sources = sourcesAmong(model, mentions);
  if (sources.length === 0) return false;
  // Only a scalar that nothing but `open` fills, in the file's own code, is followed.
  const isFollowed = ({ opens, place, reference }: Mention): boolean =>
    opens && place === reference.node && reference.routine === at(model.routines, 0);
  const closes = mentions.filter(({ name }) => name === 'close').map(({ operation }) => operation);
  if (closes.length === 0 || !sources.every(isFollowed) || jumpsToLabels(model, 0)) return true;
  const opens = sources.map(({ operation }) => operation);
  const exits = followPaths(model, model.tree.root.statements, CLOSED, (node, state) => {
    if (opens.includes(node)) return [OPEN, CLOSED];
    if (closes.includes(node)) return both(CLOSED);
    return both(state);
  });
  const usesIt = (node: Syntax.Node): boolean =>
    mentions.some(({ operation, name }) => operation === node && /^(print|say|close)$/.test(name));
  return exits.some(({ kind, node, state }) => {
    const call = model.callAt.get(node);
    return (
      (state & OPEN) !== 0n && (kind !== 'call' || (call ? runsCode(call) : !usesIt(node) && mayFail(model, node)))
    );
  });
}
