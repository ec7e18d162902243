/** What one file tells the rest of the project. Plain data: it crosses workers and is cached. */
import type { HandleFacts } from './handles/types.js';
import type { Span, VariableType } from '../syntax/tree.js';
import type { Packed } from './packed.js';
import type { Lvalue } from './store-keys.js';

/** The slots of a glob that hold state. `<` is its handle. */
export type SymbolType = VariableType | '<';

export type Access =
  | 'read'
  /** `my $x` without a value. */
  | 'declare'
  /** Replaced whole, without being read. */
  | 'assign'
  | 'modify'
  /** Dereferenced for a write, which creates the referent if the variable is undefined. */
  | 'vivify'
  /** Its `pos` or its existence is used, and a copy shares neither. */
  | 'position'
  /** A reference to it is taken, or code that was not understood mentions it. */
  | 'escape'
  | 'localize'
  /** It is the variable of a `foreach` that does not declare it. */
  | 'iterate';

/** A variable handed to a call as an alias. With `indirect`, it is something that the variable refers to. */
export interface Pass {
  call: number;
  argument: number;
  indirect?: true;
}

/** What may be done to a value through some references to it and through their aliases. */
export interface Exposure {
  change?: { start: number; access: Access };
  passes?: Pass[];
  /** Where it is matched against a pattern that is made at run time, and so may use its `pos` through `\G`. */
  matchedAt?: number;
  /** Topics that alias it, which callees can write as `$_`. */
  topics?: number[];
}

/** One mention of a shared variable or a topic. */
export interface Usage extends Exposure {
  start: number;
  routine: number;
  step: number;
  access: Access;
  /** The last step at which the value may still be looked at through this mention. */
  heldUntil?: number;
  /** Until then the name means another value: it is a `foreach`, or a `local` that is certain to run. */
  setsAside?: true;
  /** `\$x` given straight to a call. */
  lentTo?: Pass;
  /** `\$x` as a value in a table, such as one of options: the call that gets the table, or -1 if it is assigned. */
  tabledFor?: number;
  /** Mentioned by a string eval or by code that was not understood. */
  hidden?: true;
  /** A read of `$_` that happens only when the sub is called without arguments. */
  isDefault?: true;
  /** It is given to `tie`. */
  ties?: true;
  /** It is a glob, and only its sub is replaced. */
  setsOnlyCode?: true;
  /** It is assigned a new reference, so it is defined from then on. */
  holdsReference?: true;
  /** It is assigned `undef`, or an element that may not exist. */
  mayBeUnset?: true;
  /** What a `foreach` aliases it to. */
  lvalues?: Lvalue[];
}

/** A package variable, or a lexical that several routines use or that a rule wants followed. */
export interface SharedVariable {
  id: number;
  type: SymbolType;
  /** Qualified for a package variable. */
  name: string;
  kind: 'package' | 'lexical';
  /** Where a lexical is declared. */
  declaredAt?: number;
  declaredIn?: number;
  usages: Usage[];
}

/** One binding of `$_`. */
export interface TopicFacts {
  routine: number;
  /** The step at which it is bound; absent for the `$_` that a routine inherits. */
  boundAt?: number;
  /** What it is an alias of. */
  lvalues?: Lvalue[];
  usages: Usage[];
}

export interface Argument {
  /** It may yield any number of values. */
  list?: true;
  lvalues?: Lvalue[];
  /** What the caller calls it. */
  name?: string;
  /** A literal or another value that belongs to no variable. */
  temporary?: true;
  /** It may be undefined, and the caller goes on to use it: so it matters if the callee creates its structure. */
  awaitsCreation?: true;
  /** The closures and `\&name` references, as calls, if it is certain to be one of them. */
  made?: number[];
  /** The call whose result it is. */
  resultOf?: number;
  /** It may be a text that names `$_`. */
  namesTopic?: true;
  /** It is written as a string, and so is defined. */
  isText?: true;
  /** It is a variable that nothing looks at after the call. */
  isLastUse?: true;
  /** Whether it is seen to be a possible name, or known to be none. A number is the position of the caller's own parameter that it hands on. */
  holds?: 'reference' | 'text' | number;
}

/** Literal pieces with an unknown text between each two. `['', '']` is any text. */
export type Template = string[];

/** What a value that is called, loaded or assigned to a glob may be. */
export interface Targets {
  /** The closures and `\&name` references of this file that can flow into it, as calls. */
  made?: number[];
  /** Names of subs, or paths of files. */
  names?: Template[];
  methods?: Template[];
  /** It is this parameter, and so holds what the callers pass. `anyReference` and the names apply if they cannot all be seen. */
  parameter?: { routine: number; position: number };
  /** A method that `can` found, perhaps in another class than the invocant's. */
  isFound?: true;
  /** It is the name that an `AUTOLOAD` was called for, and is gone to with `goto`. */
  isAutoloaded?: true;
  /** It may be a code reference from anywhere. */
  anyReference?: true;
}

/** Everything that an invocant may be. */
export interface Invocant {
  /** These classes, by name. */
  classes: string[];
  /** What `new` of these classes returns. */
  objects: string[];
  /** The first argument of this routine. */
  selfOf?: number;
}

export type CallKind =
  | 'function'
  | 'method'
  /** `$object->$name`. */
  | 'computed-method'
  | 'code'
  /** `\&name`, or an anonymous sub: whoever receives it may call it at once. */
  | 'reference'
  | 'closure'
  | 'eval'
  | 'load'
  | 'format'
  | 'opaque';

export interface CallFacts extends Span {
  kind: CallKind;
  routine: number;
  step: number;
  /** The `$_` in force. */
  topic: number;
  package: string;
  name?: string;
  /** For a method the invocant comes first. */
  args: Argument[];
  /** The routine of a closure. */
  target?: number;
  /** How a function call is written. Only `parens` and `bare` calls have an argument list to edit. */
  form?: 'parens' | 'bare' | 'shared-args' | 'callback' | 'probe' | 'evaluated';
  /** From the first argument to the end of the last. */
  argsSpan?: Span & { lastStart: number };
  /** Its arguments are joined by `or` or `and`, which bind more loosely than a comma. */
  isLoose?: true;
  /** `goto &name`, which undoes every `local` of the sub before the call. */
  tail?: true;
  /** Written with `&`, which bypasses a prototype. */
  ampersand?: true;
  /** Its last argument would swallow one that is added after it. */
  endsOpen?: true;
  /** Delimiters of the quotes around it. */
  quotes?: string;
  targets?: Targets;
  /** Absent if the class cannot be told. */
  invocant?: Invocant;
  /** What stands before the name of a method, such as `SUPER`. */
  qualifier?: string;
  /** It installs code that perl runs of its own accord, for good or until the scope ends. */
  handler?: 'lasting' | 'local';
  /** The handler is for a signal, which comes at no moment that the program can count on unless it waits for it. */
  isSignal?: true;
  /** The names of the globs that it is assigned to. */
  installedAs?: Template[];
  /** A closure or reference that is only ever called, by code of this file that is known to call it. */
  staysLocal?: true;
  /**
   * For a string eval whose text is known, so that what it does is recorded as calls and references at this place.
   * With `sealed`, that text uses none of the variables around it.
   */
  bound?: 'mentions' | 'sealed';
}

/** Steps are numbered in evaluation order and grouped into blocks that run straight through. */
export interface FlowFacts {
  /** The first step of each block. The last block is the exit. */
  starts: number[];
  /** Pairs of block numbers: from, to. */
  edges: number[];
  /** Steps from `from` up to `handler` may throw, and go on at `handler`. */
  guards: { from: number; handler: number }[];
  /** A `goto` leads somewhere unknown. */
  irregular?: true;
}

export interface RoutineFacts extends Span {
  kind: 'file' | 'named' | 'anonymous' | 'phase' | 'format';
  name?: string;
  package: string;
  prototype?: string;
  /** The id of the `$_` that it inherits. */
  topic: number;
  flow: Packed<FlowFacts>;
  /** What it does to its arguments, by position: `2` is the third, and `2+` that or any later one. */
  arguments: Record<string, Exposure>;
  /** Positions holding a reference that it only follows, or hands to these calls. */
  borrows: Record<number, Pass[]>;
  /**
   * The steps at which it changes each place that is not a variable. A NUL marks a slot of a named variable. A package
   * variable's sigil and name follow, and after another NUL the step of the routine's own `local` that made it.
   */
  stores: Record<string, number[]>;
  /** It takes `$self` or `$class` first, or calls a method on its first argument. */
  takesInvocant?: true;
  readsArguments?: true;
  /** It may shift or replace its `@_`, which a caller that writes `&name;` shares. */
  reshapesArguments?: true;
  /** `sub NAME () { 1 }`. Perl puts the value in the place of each call below it. */
  isInlined?: true;
  /** It has an `eval` or a `try`. */
  catches?: true;
  /** Other code may get a reference to its `@_`. */
  givesArgumentsAway?: true;
  /** It returns an object of its invocant's class (`own`), or what its parent's `new` returns (`super`). */
  constructs?: 'own' | 'super';
  /** It returns a variable, and not a copy. */
  isLvalue?: true;
  /** Where it may read a capture of its caller's last match. */
  readsCaptureAt?: number;
  /** It writes to something that one of its parameters refers to. */
  writesThrough?: true;
  /** The named sub that it is, or is nested in. */
  owner?: number;
  /** The offset of its opening brace. */
  open?: number;
}

/** A name put together at run time. */
export interface ComputedName {
  start: number;
  of: 'sub' | 'method' | 'variable';
  type?: VariableType;
  /** The routine that looks up a variable, and the steps at which it does. */
  routine?: number;
  steps?: number[];
  /** The variable is only read, or only assigned to. */
  access?: 'read' | 'assign';
  /** The variable becomes another name for some other, for good. */
  makesAlias?: boolean;
  /** The sub is not called on the spot: a reference to it may be kept. */
  isKept?: boolean;
  /** A method's name that holds a package, and so is found whatever the class of the object. */
  isQualified?: boolean;
  /** A scalar that is read by a text which may be `_`. */
  mayBeTopic?: boolean;
  /** The value is a parameter, and so is a name only if a caller passes one. */
  parameter?: { routine: number; position: number };
  /** The package in which it is looked up, if known. */
  package?: string;
  /** Empty for a value that is not seen to be a text, and so can only be a name that the project spells out. */
  pieces: Template;
}

/** Where a name means a `my` variable, or with `package` an `our` variable. */
export interface Binding extends Span {
  declaredAt: number;
  package?: string;
}

export interface Load {
  /** `Foo/Bar.pm`, a constant path, or the known tail of a computed one. */
  target: string | null;
  atRunTime: boolean;
  /** The package of the code that loads it, if that is known. */
  package?: string;
  /** Where a `use` takes default imports or a tag. */
  importsAt?: number;
  /** Nothing shows that it is a load: it is code that is not known, and so might be one. */
  isUnseen?: boolean;
  /** Where it imports. */
  start?: number;
  /** The list of a `use` or of a call of `import`, or `default` if it has none. */
  imports?: string[] | 'default';
  /** The call that makes it, if it is not a `use`. */
  call?: number;
  /** What an unknown target may be: `do` runs any file, but `require` needs one that returns true. */
  anyOf?: 'module' | 'library' | 'file';
}

export interface FileFacts {
  routines: RoutineFacts[];
  calls: CallFacts[];
  variables: SharedVariable[];
  topics: Record<number, TopicFacts>;
  /** By sigil and name. */
  bindings: Packed<Record<string, Binding[]>>;
  loads: Load[];
  /** Function name to the module that it is imported from by name. */
  imports: Record<string, string>;
  /** Qualified names from `use constant`. */
  constants: string[];
  /** Where `use vars` declares each variable, by sigil and qualified name. */
  declaredVariables: Record<string, Span>;
  /** Modules that are used with their default imports, or with a leading colon those used with a tag. */
  defaultImports: string[];
  /** Sub names in `@EXPORT` (true) and the other export lists (false). */
  exports: Record<string, boolean>;
  /** An export list holds more than the names that are spelled out in such lists. */
  hasComputedExports?: true;
  packages: string[];
  /** It has code before any `package` line. */
  inheritsPackage: boolean;
  /** `sub name($$);`, by short name. */
  forwardDeclarations: { name: string; start: number; prototype?: Span }[];
  /** The first place where a string holds just this name, which may have a sigil. */
  quotedNames: Record<string, number>;
  /** The strings that hold just a name with its package. */
  quotedFullNames: string[];
  /** The first place where a longer string looks like a call of this name, or holds this `$name` as text. */
  quotedCalls: Record<string, number>;
  /** Words in string evals and in code that was not understood. */
  hiddenWords: Record<string, number>;
  computedNames: ComputedName[];
  /** Packages that bless or inherit. */
  classes: string[];
  /** Each package with one of its base classes. */
  parents: [string, string][];
  /** Otherwise an `AUTOLOAD` here also runs as its class's destructor. */
  namesDestructor?: true;
  /** Where a package gets base classes that cannot be read off, or an object a new class. Without a package, that may be any. */
  computedParents: {
    package?: string;
    start: number;
    /** The object comes from a `new`, and so is in use only if that is a singleton's. */ isFromNew?: true;
  }[];
  /** A `new` in it keeps something that may be the object. */
  keepsInstance?: true;
  /** The variables, with their sigils, that it may export or import by name. */
  sharedNames: Record<string, number>;
  /** Strings that are put together in the shape of an identifier. */
  quotedShapes: Template[];
  /** It has a `\G` in a pattern or string that can be handed to other code. */
  hasAnchor?: true;
  /** The elements behind references that it makes weak. */
  weakSlots?: string[];
  /** Those to which it gives some call a reference. */
  lentSlots?: string[];
  /** It opens a handle on an element, which may be a reference to a buffer. */
  opensElement?: true;
  /** It opens a handle in a variable, and lets other code hold that. */
  sharesHandle?: true;
  /** It has `use strict`, or something that implies it. */
  strict: boolean;
  warnings: boolean;
  /** The minor version of `use VERSION`. */
  perlVersion?: number;
  /** It imports constants from a core module. */
  importsConstants: boolean;
  /** Absent if no rule that is in use asks about them. */
  handles?: HandleFacts;
}
