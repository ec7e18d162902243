/** Boils a file's model down to the plain data that the rest of the project needs. */
import { handleFacts } from './handles/handle-facts.js';
import type * as Syntax from '../syntax/tree.js';
import { groupBy } from './collections.js';
import type { CallFacts, FileFacts, Pass, SharedVariable, TopicFacts, RoutineFacts, Usage } from './facts.js';
import { argumentsOf, positionKey, takesInvocant } from './file/arguments.js';
import { inheritedCaptureIn } from './file/captures.js';
import { argumentFactsOf } from './file/argument-facts.js';
import { constructionBy } from './file/constructors.js';
import { isDefaultArgument } from './file/default-argument.js';
import { sharesHandle } from './file/lifetimes.js';
import { hasComputedExports } from './file/export-lists.js';
import { exposureOf } from './file/exposure.js';
import { addEscapedSlots, addIndirectStores, localUntil } from './file/named-stores.js';
import type { Call, FileModel, Reference, Routine, Variable } from './file/file-model.js';
import { namedSubAround } from './file/outer-variables.js';
import { mayLeaveUnset } from './file/unset.js';
import { pack } from './packed.js';
import { isLent, isLvalue, isShared, lentSlotsOf, lvaluesOf, weakSlotsOf } from './file/lvalues.js';
import { computedParentsIn, heirOf, keepsInstance, parentsIn, reblessingsIn } from './file/parents.js';
import { namesInStrings } from './file/quoted-names.js';
import { assignedValue, builtinOf, constantText, contains, isNewReference } from './file/shapes.js';
import { forEachNode } from '../syntax/children.js';

export function extractFacts(model: FileModel, withHandles = true): FileFacts {
  for (const variable of model.variables) addIndirectStores(model, variable);
  addEscapedSlots(model);
  const topicsOfCalls = new Set(model.calls.map((call) => call.topic));
  const topics = model.variables.filter(
    (variable) => variable.kind === 'topic' && (variable.references.length > 0 || topicsOfCalls.has(variable.id)),
  );
  const inheritors = model.variables.filter(({ kind, name }) => kind === 'package' && name.endsWith('::ISA'));
  return {
    routines: model.routines.map((routine) => routineFacts(model, routine)),
    calls: model.calls.map((call) => callFacts(model, call)),
    variables: model.variables
      .filter(
        (variable) =>
          isShared(variable) || (variable.kind === 'lexical' && isLent(variable)) || model.followed.has(variable),
      )
      .map((variable) => sharedVariable(model, variable)),
    topics: Object.fromEntries(topics.map((topic) => [topic.id, topicFacts(model, topic)])),
    bindings: pack(Object.fromEntries(model.bindings)),
    loads: model.loads,
    imports: Object.fromEntries(model.imports),
    constants: [...model.constants, ...[...model.handles].map((handle) => `main::${handle}`)],
    defaultImports: model.defaultImports,
    packages: model.packages,
    inheritsPackage: inheritsPackage(model.tree.root),
    forwardDeclarations: model.forwardDeclarations,
    declaredVariables: model.declaredVariables,
    ...namesInStrings(model),
    hasComputedExports: hasComputedExports(model) || undefined,
    hiddenWords: Object.fromEntries(model.hiddenWords),
    computedNames: model.computedNames,
    computedParents: [
      ...model.computedParents,
      ...reblessingsIn(model),
      ...inheritors.flatMap((variable) => computedParentsIn(model, variable)),
      ...model.computedNames.flatMap(({ pieces, type, access, start, package: owner }) =>
        type === '@' && access !== 'read' && pieces.length === 1 && pieces[0] === 'ISA'
          ? [{ package: owner, start }]
          : [],
      ),
    ],
    hasAnchor: hasLooseAnchor(model) || undefined,
    namesDestructor: model.text.includes('DESTROY') || undefined,
    weakSlots: weakSlotsOf(model),
    lentSlots: lentSlotsOf(model),
    keepsInstance: keepsInstance(model) || undefined,
    opensElement: opensElement(model) || undefined,
    sharesHandle: sharesHandle(model) || undefined,
    classes: [...model.classes, ...inheritors.map(heirOf)],
    parents: [...model.parents, ...inheritors.flatMap((variable) => parentsIn(model, variable))],
    strict: model.strict,
    warnings: model.warnings,
    perlVersion: model.perlVersion,
    importsConstants: model.importsConstants,
    handles: withHandles ? handleFacts(model) : undefined,
  };
}

/** A `\G` anywhere but in a comment, or in a match that uses it on the spot. */
function hasLooseAnchor({ text, tree }: FileModel): boolean {
  if (!text.includes('\\G')) return false;
  const spans = [...tree.comments];
  forEachNode(tree.root, (node) => node.kind === 'pattern' && node.operator !== 'qr' && spans.push(node.body));
  return [...text.matchAll(/\\G/g)].some(({ index }) => !spans.some((span) => contains(span, { start: index })));
}

const opensElement = ({ dynamicUses }: FileModel): boolean =>
  dynamicUses.some(
    ({ of, expression: { parent } }) =>
      of === 'release' &&
      parent?.kind === 'call' &&
      builtinOf(parent) === 'open' &&
      parent.args[2]?.kind === 'subscript',
  );

function inheritsPackage({ statements }: Syntax.Block): boolean {
  const first = statements.find((each) => each.kind !== 'use' && !(each.kind === 'package' && each.body));
  return first !== undefined && first.kind !== 'package';
}

function routineFacts(model: FileModel, routine: Routine): RoutineFacts {
  const { kind, name, start, end, node } = routine;
  const { uses, parameters } = argumentsOf(model, routine);
  const exposures = [...groupBy(uses, positionKey)]
    .map(([key, group]) => [key, exposureOf(group.map((use) => use.reference))] as const)
    .filter(([, exposure]) => Object.keys(exposure).length > 0);
  // A sub with no tree, such as one inside code that was not understood, has references but no uses.
  if (!node && (kind === 'named' || kind === 'anonymous')) exposures.push(['0+', exposureOf(routine.args.references)]);
  const borrows = parameters.flatMap(({ position, variable }) => {
    const passes = passesIfBorrowed(variable);
    return passes ? [[position, passes] as const] : [];
  });
  return {
    kind,
    name,
    package: routine.package,
    start,
    end,
    prototype: routine.prototype,
    topic: routine.topic.id,
    flow: pack(routine.flow.facts),
    arguments: Object.fromEntries(exposures),
    borrows: Object.fromEntries(borrows),
    stores: Object.fromEntries(routine.stores),
    owner: namedSubAround(routine)?.id,
    open: node?.body?.start,
    readsArguments: uses.length > 0 || parameters.length > 0 || undefined,
    writesThrough:
      parameters.some(({ variable }) => variable.references.some(({ access }) => access === 'vivify')) || undefined,
    isLvalue: isLvalue(routine) || undefined,
    readsCaptureAt: inheritedCaptureIn(model, routine)?.start,
    reshapesArguments:
      routine.args.references.some(
        ({ reshapes, hidden, node }) =>
          reshapes ?? hidden ?? (node.kind === 'invoke' || (node.kind === 'call' && node.ampersand)),
      ) || undefined,
    givesArgumentsAway: routine.args.references.some(isTakenWhole) || undefined,
    isInlined: (routine.prototype === '' && isLiteralBody(model, node?.body)) || undefined,
    catches: routine.flow.facts.guards.length > 0 || undefined,
    constructs: constructionBy(model, routine),
    takesInvocant: takesInvocant(model, routine) || undefined,
  };
}

function isLiteralBody({ text }: FileModel, body: Syntax.Block | undefined): boolean {
  const [only, other] = body?.statements ?? [];
  return only?.kind === 'statement' && !other && !only.modifier && constantText(text, only.expression) !== undefined;
}

const isTakenWhole = ({ access, node, routine }: Reference): boolean =>
  access === 'escape' &&
  (node.kind === 'variable' ? node.parent?.kind !== 'subscript' : node.kind === 'call' && !routine.node);

/** The calls that a parameter is handed to, if all else that happens to it is `$$parameter`. */
function passesIfBorrowed(variable: Variable): Pass[] | undefined {
  const passes: Pass[] = [];
  for (const { node, passedTo, indirect, routine } of variable.references) {
    if (node === variable.declaration) continue;
    const { parent } = node;
    const isFollowed = parent?.kind === 'dereference' && parent.type === '$' && parent.parent?.kind !== 'unary';
    const isCounted =
      parent?.parent?.kind === 'unary' && parent.kind === 'dereference' && parent.parent.operator !== '\\';
    if (routine.id !== variable.routine) return undefined;
    if (passedTo && !indirect && parent?.kind === 'call') passes.push(passedTo);
    else if (!isFollowed && !isCounted) return undefined;
  }
  return passes;
}

function callFacts(model: FileModel, call: Call): CallFacts {
  return Object.assign({}, call, {
    id: undefined,
    node: undefined,
    evaluatedArgs: undefined,
    args: argumentFactsOf(model, call),
  });
}

function sharedVariable(model: FileModel, variable: Variable): SharedVariable {
  const { id, type, name, kind, declaration, references } = variable;
  return {
    id,
    type,
    name,
    kind: kind === 'package' ? kind : 'lexical',
    declaredAt: declaration?.start,
    declaredIn: variable.routine,
    usages: references.map((reference) => usageOf(model, reference)),
  };
}

function topicFacts(model: FileModel, topic: Variable): TopicFacts {
  return {
    routine: topic.routine ?? 0,
    boundAt: topic.boundAt,
    lvalues: topic.aliasOf && lvaluesOf(model, topic.aliasOf),
    usages: topic.references.map((reference) => usageOf(model, reference)),
  };
}

function usageOf(model: FileModel, reference: Reference): Usage {
  const { start, routine, step, access, node, hidden, passedTo, aliasedBy } = reference;
  // Only an operand that is the variable itself stays on the stack; an implicit or interpolated one is used at once.
  const isHeld = node.kind === 'variable' && !reference.interpolated && (reference.heldUntil ?? 0) > step;
  const until = localUntil(model, reference);
  return {
    start,
    routine: routine.id,
    step,
    access,
    heldUntil: until ?? (isHeld ? reference.heldUntil : undefined),
    setsAside: until !== undefined || access === 'iterate' || undefined,
    hidden,
    isDefault: isDefaultArgument(model, reference) || undefined,
    ties:
      (access === 'escape' &&
        builtinOf(node.parent?.kind === 'declaration' ? node.parent.parent : node.parent) === 'tie') ||
      undefined,
    mayBeUnset: (access === 'assign' && mayLeaveUnset(reference)) || undefined,
    holdsReference: (access === 'assign' && isNewReference(assignedValue(node))) || undefined,
    setsOnlyCode: (reference.variable.type === '*' && isCode(assignedValue(node))) || undefined,
    lentTo: lentTo(model, reference),
    tabledFor: tabledFor(model, reference),
    lvalues:
      access === 'iterate' && node.parent?.kind === 'foreach' ? lvaluesOf(model, node.parent.list.items) : undefined,
    ...((passedTo ?? aliasedBy ?? reference.isMatched) && exposureOf([{ ...reference, access: 'read' }])),
  };
}

function isCode(value: Syntax.Expression | undefined): boolean {
  const operand = value?.kind === 'unary' && value.operator === '\\' ? value.operand : undefined;
  return value?.kind === 'sub' || operand?.kind === 'invoke' || (operand?.kind === 'call' && operand.ampersand);
}

/** The call that `\$x` is an argument of. */
export function lentTo(model: FileModel, { access, node }: Reference): Pass | undefined {
  const taken = node.parent;
  if (access !== 'escape' || taken?.kind !== 'unary' || taken.parent?.kind !== 'call') return undefined;
  const call = model.callAt.get(taken.parent);
  return call && { call: call.id, argument: call.args.indexOf(taken) };
}

function tabledFor(model: FileModel, { access, node }: Reference): number | undefined {
  const table = access === 'escape' && node.parent?.kind === 'unary' ? node.parent.parent : undefined;
  const isHash = table?.kind === 'constructor' ? table.type === '%' : table?.kind === 'list' && table.items.length > 1;
  if (!isHash || !table?.parent) return undefined;
  if (table.parent.kind !== 'assignment') return model.callAt.get(table.parent)?.id;
  const { target } = table.parent;
  const variable = target.kind === 'declaration' && !target.parenthesized ? target.items[0] : target;
  return variable?.kind === 'variable' && (table.kind === 'constructor' || variable.type === '%') ? -1 : undefined;
}
