import { parse } from '../syntax/parse.js';
import type { Node, SyntaxTree } from '../syntax/tree.js';
import { at } from './collections.js';
import { resolveDynamicUses } from './file/computed-names.js';
import type { FileModel, Routine } from './file/file-model.js';
import { HOLE, isAnyName } from './file/templates.js';
import { tracerOf } from './file/tracer.js';
import { walkExpression } from './walk/expressions.js';
import { walkLoadedOnDemand } from './walk/hidden-code.js';
import { walkBlock } from './walk/statements.js';
import { READ, Walk, type Evaluated, type Setting } from './walk/walk.js';
import { enclosing, shortName } from './file/shapes.js';

const MOST_NESTED_EVALS = 2;

export function analyseFile(
  text: string,
  tree: SyntaxTree,
  setting: Setting = { package: 'main', strictRefs: false },
  depth = 0,
): FileModel {
  let model = walkFile(text, tree, setting, new Map());
  // What an eval may run is known only once the whole file has been seen. Its code then takes a second walk.
  const evaluated = depth < MOST_NESTED_EVALS ? evaluatedTexts(model, depth) : undefined;
  if (evaluated?.size) model = walkFile(text, tree, setting, evaluated);
  resolveDynamicUses(model);
  // A `next` in a callee can skip from any call to the loop's `continue` block.
  if (model.leavingSubs.length > 0)
    for (const { node, stepRange } of model.loops)
      if ('continuation' in node && node.continuation)
        at(model.routines, stepRange.routine).flow.facts.irregular = true;
  for (const routine of callersOfLeavingSubs(model)) routine.flow.facts.irregular = true;
  return model;
}

/** A `next` or `last` in a sub leaves a loop in one of these. */
function callersOfLeavingSubs({ leavingSubs, calls, routines }: FileModel): Set<Routine> {
  const callers = new Set<Routine>();
  const names = new Set(leavingSubs.map(({ name }) => name));
  for (const name of names) {
    for (const call of name === undefined ? [] : calls.filter((each) => shortName(each.name ?? '') === name)) {
      const caller = at(routines, call.routine);
      callers.add(caller);
      if (!enclosing(call.node, (outer): outer is Node => /^(foreach|while|bare)$/.test(outer.kind)))
        names.add(caller.name);
    }
  }
  return callers;
}

function evaluatedTexts(model: FileModel, depth: number): Evaluated {
  const evaluated = new Map<Node, { texts: FileModel[]; isComplete: boolean }>();
  for (const use of model.dynamicUses) {
    if (use.of !== 'code') continue;
    const templates = tracerOf(model).texts(use.expression);
    const texts = templates.flatMap((template) => {
      const code = template.join(HOLE);
      const tree = isAnyName(template) ? undefined : parse(code);
      if (!tree || tree.opaque.length > 0) return [];
      return [analyseFile(code, tree, { package: use.call.package, strictRefs: use.isStrict }, depth + 1)];
    });
    if (texts.length > 0) evaluated.set(use.call.node, { texts, isComplete: texts.length === templates.length });
  }
  return evaluated;
}

function walkFile(text: string, tree: SyntaxTree, setting: Setting, evaluated: Evaluated): FileModel {
  const model: FileModel = {
    text,
    tree,
    routines: [],
    variables: [],
    calls: [],
    loops: [],
    referenceAt: new Map(),
    callAt: new Map(),
    stepRanges: new Map(),
    bindings: new Map(),
    imports: new Map(),
    handles: new Set(),
    classes: new Set(),
    literals: [],
    quotedLines: [],
    wordLists: [],
    dynamicUses: [],
    referencesTaken: [],
    openPatterns: [],
    leavingSubs: [],
    computedParents: [],
    hiddenWords: new Map(),
    loads: [],
    constants: [],
    declaredVariables: {},
    defaultImports: [],
    packages: ['main'],
    parents: [],
    computedNames: [],
    forwardDeclarations: [],
    followed: new Set(),
    isLoopBody: false,
    strict: false,
    warnings: /^(\xef\xbb\xbf)?#!.*perl.*\s-\w*[wW]/.test(text),
    importsConstants: false,
  };
  const walk = new Walk(model, { expression: walkExpression, block: walkBlock }, setting, evaluated);
  // Under `perl -n` and its kin the whole file is the body of a loop, and `-p` prints `$_` at its end.
  const switches =
    /^#!.*\bperl\S*((?: +-\w[\w.]*)*)/.exec(text)?.[1]?.replace(/ -[iIMmCdDx]\S*|(?<=\w)[iF]\S+/g, '') ?? '';
  model.isLoopBody = /[npaF]/.test(switches);
  if (model.isLoopBody) walk.flow.facts.irregular = true;
  walk.block(tree.root);
  if (switches.includes('p')) walk.referToTopic(tree.root, READ);
  walkLoadedOnDemand(walk);
  walk.flow.finish();
  return model;
}
