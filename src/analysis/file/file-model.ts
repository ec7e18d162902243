/** The scopes, variables and references of one file, still tied to its tree. */
import type * as Syntax from '../../syntax/tree.js';
import type { Access, Argument, Binding, CallFacts, FileFacts, Load, Pass, SymbolType } from '../facts.js';
import type { FlowBuilder } from './flow-builder.js';

/** A file, sub or format: code that runs with its own `@_` and inherits a `$_`. */
export interface Routine extends Syntax.Span {
  id: number;
  kind: 'file' | 'named' | 'anonymous' | 'phase' | 'format';
  name?: string;
  package: string;
  node?: Syntax.Sub;
  /** Without white space. */
  prototype?: string;
  isLvalue?: true;
  parent?: Routine;
  flow: FlowBuilder;
  args: Variable;
  topic: Variable;
  stores: Map<string, number[]>;
  /** Its own references to variables of every kind, in evaluation order. */
  references: Reference[];
}

export interface Variable {
  id: number;
  kind: 'lexical' | 'package' | 'special' | 'topic' | 'arguments';
  type: SymbolType;
  /** Qualified for a package variable. */
  name: string;
  /** The routine that declares or binds it; absent for a package or special variable. */
  routine?: number;
  declaration?: Syntax.Variable;
  references: Reference[];
  /** For a topic: what binds it. Absent for the one that a routine inherits. */
  binder?: Syntax.Node;
  boundAt?: number;
  /** The list that a loop aliases it to. */
  aliasOf?: Syntax.Expression[];
  /** For the alias of a loop over a package variable: that variable. */
  standsFor?: Variable;
  /** For `grep` and its kin: what is done with the items that come out. */
  resultUse?: Use;
}

/** What the surrounding code does with an expression. */
export interface Use {
  access: Access;
  passedTo?: Pass;
  aliasedBy?: Variable;
  /** The alias is of something that the value refers to. */
  indirect?: true;
  /** It is matched against a pattern that is made at run time. */
  isMatched?: true;
}

/** A mention of a variable. An implicit `$_` or `@_` is one too; its node is then the operator. */
export interface Reference extends Use, Syntax.Span {
  variable: Variable;
  node: Syntax.Node;
  routine: Routine;
  step: number;
  heldUntil?: number;
  /** Delimiters of the quotes around it. */
  quotes: string;
  /** It stands directly in a string or pattern, not in code inside one. */
  interpolated: boolean;
  /** Mentioned by a string eval or by code that was not understood. */
  hidden?: true;
  /** What is assigned is changed again at once, as in `(my $name = $path) =~ s/x//`. */
  isEditedToo?: true;
  /** It changes which element of `@_` has which index. */
  reshapes?: true;
}

export interface Call extends Omit<CallFacts, 'args'> {
  id: number;
  node: Syntax.Node;
  /** For a method the invocant comes first. `@_` stands for itself where it is shared. */
  args: (Syntax.Expression | '@_')[];
  /** The arguments of a call in evaluated text, which have no nodes in this file. */
  evaluatedArgs?: Argument[];
}

/** A stretch of one routine's steps, both ends included. */
export interface StepRange {
  routine: number;
  from: number;
  to: number;
}

export interface Loop {
  node: Syntax.Foreach | Syntax.While | Syntax.ExpressionStatement | Syntax.Call;
  /** From the first test to the end of the last iteration; a foreach's list comes before it. */
  stepRange: StepRange;
  /** The variable that each iteration binds. */
  iterator?: Variable;
  isRedone?: boolean;
  /** The name of the builtin or block function, for a call. */
  operator?: string;
}

/** A value that perl will use as a name, as a path or as code. What it may hold is traced once the walk is over. */
export type DynamicUse = { expression: Syntax.Expression; package?: string } & (
  | {
      of: 'sub' | 'method';
      /** The call that it decides. Without one, it makes a reference. */
      call?: Call;
      /** Under `strict refs` it cannot be a name. */
      isStrict?: boolean;
    }
  | {
      of: 'variable';
      type: Syntax.VariableType;
      routine: number;
      step: number;
      access?: 'read' | 'assign';
      makesAlias?: boolean;
      /** If it is a name, other code is left with an alias of that variable or a reference to it. */
      keepsNamed?: boolean;
      /** It is certain to be a name, and not a reference. */
      isName?: boolean;
    }
  /** A write to a slot of what the value refers to. */
  | { of: 'store'; slot: string; routine: Routine; step: number }
  /** The value that it holds is dropped. */
  | { of: 'release'; routine: Routine; step: number }
  | { of: 'glob'; calls: Call[] }
  | { of: 'path'; call: Call; load: Load }
  | { of: 'code'; call: Call; isStrict: boolean }
);

type Declared = Pick<
  FileFacts,
  | 'loads'
  | 'constants'
  | 'declaredVariables'
  | 'defaultImports'
  | 'packages'
  | 'parents'
  | 'computedParents'
  | 'computedNames'
  | 'forwardDeclarations'
  | 'strict'
  | 'warnings'
  | 'perlVersion'
  | 'importsConstants'
>;

export interface FileModel extends Declared {
  text: string;
  tree: Syntax.SyntaxTree;
  /** It runs under `perl -n` or `-p`. */
  isLoopBody: boolean;
  routines: Routine[];
  variables: Variable[];
  calls: Call[];
  loops: Loop[];
  /** The reference that a variable node, or an operator with an implicit operand, makes. */
  referenceAt: Map<Syntax.Node, Reference>;
  callAt: Map<Syntax.Node, Call>;
  /** The steps that each statement and block takes. */
  stepRanges: Map<Syntax.Statement | Syntax.Block, StepRange>;
  bindings: Map<string, Binding[]>;
  imports: Map<string, string>;
  handles: Set<string>;
  classes: Set<string>;
  literals: (Syntax.StringLiteral | Syntax.WordList)[];
  /** The `qw()` lists of `use vars`. */
  wordLists: Syntax.WordList[];
  /** Strings, patterns and formats that hold the start of a line. */
  quotedLines: Syntax.Span[];
  dynamicUses: DynamicUse[];
  /** The operands of `\`. */
  referencesTaken: { operand: Syntax.Expression; routine: Routine }[];
  /** Matches whose pattern has no text of its own, so that it may be empty at run time. */
  openPatterns: { node: Syntax.Pattern; routine: number; step: number }[];
  /** The subs with a `next`, `last` or `redo` for a loop of their caller. */
  leavingSubs: Routine[];

  hiddenWords: Map<string, number>;
  /** Private lexicals whose flow a rule will ask the project about. */
  followed: Set<Variable>;
}
