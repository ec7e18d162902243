import type { SyntaxTree } from '../syntax/tree.js';
import type { FileModel } from './file/file-model.js';
import { walkBlock } from './walk/statements.js';
import { walkLoadedOnDemand } from './walk/hidden-code.js';
import { READ, Walk } from './walk/walk.js';

export function analyseFile(text: string, tree: SyntaxTree): FileModel {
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
    openPatterns: [],
    leavesSubs: false,
    computedLoads: [],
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
  const walk = new Walk(model);
  // Under `perl -n` and its kin the whole file is the body of a loop, and `-p` prints `$_` at its end.
  const switches =
    /^#!.*\bperl\S*((?: +-\w[\w.]*)*)/.exec(text)?.[1]?.replace(/ -[iIMmCdDx]\S*|(?<=\w)[iF]\S+/g, '') ?? '';
  model.isLoopBody = /[npaF]/.test(switches);
  if (model.isLoopBody) walk.flow.facts.irregular = true;
  walkBlock(walk, tree.root);
  if (switches.includes('p')) walk.referToTopic(tree.root, READ);
  walkLoadedOnDemand(walk);
  walk.flow.finish();
  return model;
}
