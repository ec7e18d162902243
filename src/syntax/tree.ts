/**
 * The plain tree that everything above `syntax/` works on. It says what perl means, not what the
 * grammar guessed. Source text holds one character per byte, so offsets are byte offsets.
 */

export interface Span {
  start: number;
  /** Exclusive. */
  end: number;
}

interface Base extends Span {
  parent?: Node;
}

export type VariableType = '$' | '@' | '%' | '*';

/**
 * A named variable. As the base of a subscript it spans only sigil and name: the `$x` of `$x[0]`
 * has type `@` and sigil `$`.
 */
export interface Variable extends Base {
  kind: 'variable';
  type: VariableType;
  sigil: VariableType | '$#';
  /** Without sigil or braces, and with `'` turned into `::`: `x`, `_`, `::_`, `Foo::x`, `1`, `/`, `^W`. */
  name: string;
  /** Where the name is written. In `${x}` the node includes the braces; in `${x[0]}` only the subscript does. */
  nameSpan: Span;
}

/** `$$x`, `@{ ... }`, `$#$x`, `$x->@*`, and the container that `$x->[0]` or `$x[0][1]` implies. */
export interface Dereference extends Base {
  kind: 'dereference';
  type: VariableType;
  /** `arrow` and `adjacent` occur only as the base of a subscript, and span just the target. */
  form: 'prefix' | 'postfix' | 'arrow' | 'adjacent';
  /** True for `$#$x`, `$#{...}` and `->$#*`. */
  lastIndex: boolean;
  /** For `@{ EXPR }` the expression; a `do` node when the braces hold anything but one expression. */
  target: Expression;
}

/** An element or slice. The base is a variable, a dereference, or the list of `(LIST)[0]`. */
export interface Subscript extends Base {
  kind: 'subscript';
  bracket: '[' | '{';
  /** `$` is one element, `@` a slice, `%` a key/value slice. */
  selects: '$' | '@' | '%';
  base: Expression;
  /** Offset of the opening bracket. */
  open: number;
  /** A bare hash key is a `string`. */
  index: Expression;
}

export interface NumberLiteral extends Base {
  kind: 'number';
}

/** Any quoted text, an auto-quoted word (`key => 1`, `$h{key}`, `-bar`), `__PACKAGE__` or a class name before `->`. */
export interface StringLiteral extends Base {
  kind: 'string';
  form: 'quoted' | 'heredoc' | 'word' | 'command';
  /** The text between the quotes. A heredoc's node spans only `<<TAG`, and its body lies further on. */
  body: Span;
  /** The opening delimiter; empty for a word or a heredoc. */
  delimiter: string;
  /** Interpolated expressions, in order. */
  parts: Expression[];
}

/** `qw(...)`. */
export interface WordList extends Base {
  kind: 'words';
  words: Span[];
}

/** `m//`, `s///`, `tr///` (or `y///`) and `qr//`. When bound, the parent is a `bind` node. */
export interface Pattern extends Base {
  kind: 'pattern';
  operator: 'm' | 's' | 'tr' | 'qr';
  flags: string;
  /** The opening delimiters of pattern and replacement. */
  delimiters: string;
  body: Span;
  /** Interpolated expressions of the pattern. Each `(?{ })` or `(??{ })` is a `do` node. */
  parts: Expression[];
  /** A `string`, or a `do` node under `/e`. */
  replacement?: Expression;
}

/** `=~` and `!~`. */
export interface Bind extends Base {
  kind: 'bind';
  target: Expression;
  pattern: Expression;
}

/** `<FH>`, `<$fh>`, `<>` and `<<>>` read lines; any other `<...>` is a glob. */
export interface Angle extends Base {
  kind: 'angle';
  operator: 'readline' | 'glob';
  /** The handle (a variable or `word` string), or the glob's interpolated expressions. */
  parts: Expression[];
}

/** A comma-separated list, or parentheses around any expression. */
export interface List extends Base {
  kind: 'list';
  parenthesized: boolean;
  items: Expression[];
}

/** `[...]` and `{...}`. */
export interface Constructor extends Base {
  kind: 'constructor';
  type: '@' | '%';
  items: Expression[];
}

/** `!`, `not`, `-`, `+`, `~`, `\`, and `++` or `--` on either side. */
export interface Unary extends Base {
  kind: 'unary';
  operator: string;
  operand: Expression;
}

/** Two or more operands joined by one operator, so a long chain does not nest. Includes `..`, `and` and `isa`. */
export interface Binary extends Base {
  kind: 'binary';
  operator: string;
  operands: Expression[];
}

export interface Assignment extends Base {
  kind: 'assignment';
  /** `=`, `.=`, `||=` and so on. */
  operator: string;
  target: Expression;
  value: Expression;
}

export interface Ternary extends Base {
  kind: 'ternary';
  condition: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}

/** `my $x`, `our (@a, undef)`, `local $h{x}`. In `my $x = 1` it is the target of the assignment. */
export interface Declaration extends Base {
  kind: 'declaration';
  keyword: 'my' | 'our' | 'state' | 'local' | 'field';
  parenthesized: boolean;
  hasAttributes: boolean;
  items: Expression[];
}

/**
 * Every call by name: builtins (`print`, `map`, `return`, `undef`, `require`, `goto`, `eval STRING`,
 * `do FILE`), file tests (`-e`), user subs, `&f`, and any bareword that is not auto-quoted.
 * `\&f`, `defined &f` and `goto &f` hold a call with `ampersand` and no `parens`.
 */
export interface Call extends Base {
  kind: 'call';
  /** As written, without `&`: `print`, `CORE::length`, `Foo::bar`, `-e`. */
  name: string;
  nameSpan: Span;
  ampersand: boolean;
  /** From `(` to just after `)`. */
  parens?: Span;
  /**
   * What stands before the arguments without a comma: the handle of `print`, `printf` or `say`
   * (a `word` string, a scalar, or a `do` node for braces), the comparator name or scalar of `sort`,
   * or the program of `exec` and `system`.
   */
  indirect?: Expression;
  /** The leading block of `map`, `grep`, `sort`, and perl's own `any` and `all`. Any other is a `sub`, first in `args`. */
  block?: Block;
  /** Flat. The module of `require Foo::Bar` and the label of `goto X` are `word` strings. */
  args: Expression[];
}

/** `$x->name(...)`, `Class->name`, `$x->$method`, and the indirect `new Class(...)`. */
export interface MethodCall extends Base {
  kind: 'method';
  invocant: Expression;
  /** The name as written (`SUPER::new`), or the expression that yields the method: `\&name` for `->&name`. */
  method: string | Expression;
  args: Expression[];
}

/** `$code->(...)`, `$h{x}(...)`, `&$code(...)`, `&{...}`, `$code->&*`, and the `$code(...)` after an old `do`. */
export interface CodeCall extends Base {
  kind: 'invoke';
  form: 'arrow' | 'adjacent' | 'ampersand';
  code: Expression;
  /** Absent for `&$code`, which shares `@_` or, under `\`, `defined` and `goto`, names the sub. */
  parens?: Span;
  args: Expression[];
}

/** `do BLOCK` and `eval BLOCK`. */
export interface BlockExpression extends Base {
  kind: 'do' | 'eval';
  body: Block;
}

/** `next`, `last` and `redo`. */
export interface LoopControl extends Base {
  kind: 'control';
  operator: 'next' | 'last' | 'redo';
  label?: string;
  /** A label computed at run time. */
  computed?: Expression;
}

export interface SignatureParameter extends Span {
  /** Absent for a placeholder such as `$` or `@`. */
  variable?: Variable;
  slurpy: boolean;
  optional: boolean;
  defaultValue?: Expression;
}

export interface Sub extends Base {
  kind: 'sub';
  /**
   * `block` is a bare block passed to a function, such as `first { }` or Try::Tiny's `try { }`.
   * `phase` is `BEGIN`, `END`, `ADJUST` and the like, with or without the word `sub`.
   */
  form: 'named' | 'anonymous' | 'block' | 'phase' | 'lexical' | 'method';
  name?: string;
  /** The text between the parentheses, also when given as `:prototype(...)`. */
  prototype?: Span;
  /** The span includes the parentheses. */
  signature?: Span & { parameters: SignatureParameter[] };
  /** Attribute names other than `prototype`, such as `lvalue`. */
  attributes: string[];
  /** Absent in a forward declaration. */
  body?: Block;
}

/** Code that was not understood. A sub whose header is clear keeps its `sub` node, with this in its body. */
export interface Opaque extends Base {
  kind: 'opaque';
  reason: string;
}

export type Expression =
  | Variable
  | Dereference
  | Subscript
  | NumberLiteral
  | StringLiteral
  | WordList
  | Pattern
  | Bind
  | Angle
  | List
  | Constructor
  | Unary
  | Binary
  | Assignment
  | Ternary
  | Declaration
  | Call
  | MethodCall
  | CodeCall
  | BlockExpression
  | LoopControl
  | Sub
  | Opaque;

/** Spans its braces. The file and the code of `s///e` have none. */
export interface Block extends Base {
  kind: 'block';
  statements: Statement[];
}

/** The span includes the closing `;` when there is one. */
export interface ExpressionStatement extends Base {
  kind: 'statement';
  expression: Expression;
  /** `foreach` is given as `for`. The span runs from the keyword to the end of the condition. */
  modifier?: Span & { keyword: 'if' | 'unless' | 'while' | 'until' | 'for' | 'when'; condition: Expression };
}

/** `if` or `unless` with all its `elsif` branches. Conditions exclude the statement's own parentheses. */
export interface If extends Base {
  kind: 'if';
  branches: { condition: Expression; body: Block }[];
  otherwise?: Block;
}

/** `while`, `until`, and the C-style `for`. */
export interface While extends Base {
  kind: 'while';
  keyword: 'while' | 'until' | 'for';
  initial?: Expression;
  condition?: Expression;
  step?: Expression;
  body: Block;
  continuation?: Block;
}

export interface Foreach extends Base {
  kind: 'foreach';
  /** The word `for` or `foreach`. */
  keyword: Span;
  /** `$x`, `my $x` or `my ($k, $v)`; absent when the loop sets `$_` implicitly. */
  iterator?: Variable | Declaration;
  /** Spans the loop's parentheses, or the bare `qw()` that old perls took. */
  list: List;
  body: Block;
  continuation?: Block;
}

/** A block as a statement, which is a loop that runs once. */
export interface BareBlock extends Base {
  kind: 'bare';
  body: Block;
  continuation?: Block;
}

/** `NAME:`. It labels the statement that follows it in the same block, if there is one. */
export interface Label extends Base {
  kind: 'label';
  name: string;
}

/** `given (X) { }`, `when (X) { }` and `default { }`. */
export interface Switch extends Base {
  kind: 'switch';
  keyword: 'given' | 'when' | 'default';
  subject?: Expression;
  body: Block;
}

/** The built-in `try { } catch ($e) { } finally { }`, whose blocks share `@_`. `defer { }` has only `cleanup`. */
export interface Try extends Base {
  kind: 'try';
  body?: Block;
  error?: Variable;
  handler?: Block;
  cleanup?: Block;
}

/** `package` or `class`. */
export interface Package extends Base {
  kind: 'package';
  name: string;
  body?: Block;
}

/** `use` or `no`. `use 5.010` has a version and no module. The span includes the `;`. */
export interface Use extends Base {
  kind: 'use';
  keyword: 'use' | 'no';
  module?: string;
  version?: string;
  /** Flat; `use Foo ()` has one empty list. */
  args: Expression[];
}

export interface Format extends Base {
  kind: 'format';
  name: string;
  /** The expressions of its argument lines. */
  parts: Expression[];
}

export type Statement =
  ExpressionStatement | If | While | Foreach | BareBlock | Label | Switch | Try | Package | Use | Format | Sub | Opaque;

export type Node = Expression | Statement | Block;

export interface SyntaxTree {
  /** Ends where `__END__` or `__DATA__` begins. */
  root: Block;
  /** Each `#` comment without its line end, in order. */
  comments: Span[];
  /** Every opaque node of the tree, in order. */
  opaque: Opaque[];
}
