import type { SyntaxTree } from '../syntax/tree.js';
import type { FileModel } from './file/model.js';
import { walkBlock } from './walk/statements.js';
import { Walk } from './walk/walk.js';

export function analyseFile(text: string, tree: SyntaxTree): FileModel {
  const model: FileModel = {
    text,
    tree,
    units: [],
    variables: [],
    calls: [],
    loops: [],
    referenceAt: new Map(),
    callAt: new Map(),
    windows: new Map(),
    bindings: new Map(),
    imports: new Map(),
    handles: new Set(),
    classes: new Set(),
    literals: [],
    quotedLines: [],
    wordLists: [],
    dynamicUses: [],
    hiddenWords: new Map(),
    loads: [],
    constants: [],
    declaredVariables: {},
    defaultImports: [],
    packages: ['main'],
    forwardDeclarations: [],
    followed: new Set(),
    strict: false,
    warnings: /^(\xef\xbb\xbf)?#!.*perl.*\s-\w*[wW]/.test(text),
    importsConstants: false,
  };
  const walk = new Walk(model);
  walkBlock(walk, tree.root);
  walk.flow.finish();
  return model;
}
