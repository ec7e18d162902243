import type { Arity } from './keywords.js';
import { checkDepth, MAX_PARSE_SECONDS } from './limits.js';
import type { Expect, Token } from './outline.js';
import type { Block, Call, Statement, Sub } from './tree.js';

/** A quote or brace never closes, so nothing after it can be trusted. Not an `Error`, which is slow to make. */
export class Unclosed {
  constructor(readonly reason: string) {}
}

export type Feature =
  | 'signatures'
  | 'try'
  | 'class'
  | 'postderef_qq'
  | 'sub_keywords'
  | 'utf8'
  | 'plain_apostrophe'
  | 'extra_paired_delimiters'
  | 'keyword_any'
  | 'keyword_all';

/** What holds from a declaration to the end of its block. */
export interface Scope {
  readonly package: string;
  readonly features: ReadonlySet<string>;
}

/** Code nests, so the readers of small things need those of large ones. They find them here, and imports run one way. */
export interface NestedReaders {
  readBlock(source: Source, startsWithTerm?: boolean): Block;
  readStatements(source: Source): Statement[];
  scanExpression(source: Source, tokens: Token[], from?: Expect, stopAtComma?: boolean): void;
}

export const WORD = /(?:::)?[A-Za-z_\x80-\xff][\w\x80-\xff]*(?:::[\w\x80-\xff]*|'[A-Za-z_][\w\x80-\xff]*)*/y;
const POD_START = /=[A-Za-z]/y;
const POD_COMMAND = /=(?:pod|head\d|over|item|back|begin|end|for|encoding|cut)(?!\S)/y;
const POD_END = /\n=cut(?![A-Za-z])[^\n]*/g;
const BYTE_ORDER_MARK = '\xef\xbb\xbf';

/** The text being read, the place in it, and what perl would know at that place. */
export class Source {
  /** While code inside quotes is read, this ends where the quotes do. */
  text: string;
  pos: number;
  scope: Scope = { package: 'main', features: new Set() };
  /** Why the current statement is not understood. */
  problem: string | undefined = undefined;
  /** The delimiters of the quotes around the current code, which it must write with a backslash. */
  delimiters = '';
  depth = 0;
  /** The top-level named sub whose body is being read. */
  openSub: Sub | undefined = undefined;
  /** The module after whose `use` the text is no longer Perl. */
  filter: string | undefined = undefined;
  /** Whether default imports or a tag such as `:all` may have brought in names that the file does not list. */
  hasUnlistedImports = false;
  /** A variable in code has a name beyond ASCII, so `utf8` is on even if some module turned it on. */
  hasWideNames = false;
  readonly deadline = Date.now() + MAX_PARSE_SECONDS * 1000;
  /** From start to end. */
  readonly comments = new Map<number, number>();
  /** From the line end before heredoc bodies to the line end after them. */
  readonly heredocs = new Map<number, number>();
  lastHeredoc = { start: -1, lineEnd: -1, end: -1 };
  /** The open statements' calls that are taken to have a list of arguments, though their prototypes are not known. */
  readonly guessedCalls: Call[] = [];
  readonly packages = new Set<string>();
  readonly handles = new Set(['STDIN', 'STDOUT', 'STDERR', 'stdout', 'stderr']);
  private readonly subs = new Map<string, Arity | 'imported'>();
  private readonly firstOffset: number;

  constructor(
    readonly file: string,
    readonly nested: NestedReaders,
  ) {
    this.text = file;
    this.pos = this.firstOffset = file.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
  }

  /** Empty at the end. */
  char(at = this.pos): string {
    return at < this.text.length ? this.text.charAt(at) : '';
  }

  /** The end of a sticky pattern's match, or -1. */
  matchEnd(pattern: RegExp, at = this.pos): number {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  sees(pattern: RegExp, at = this.pos): boolean {
    return this.matchEnd(pattern, at) >= 0;
  }

  /** The text of a sticky pattern's match, or empty. */
  match(pattern: RegExp, at = this.pos): string {
    const end = this.matchEnd(pattern, at);
    return end < 0 ? '' : this.text.slice(at, end);
  }

  take(pattern: RegExp): string {
    const text = this.match(pattern);
    this.pos += text.length;
    return text;
  }

  /** Where the next token starts. */
  peek(from = this.pos): number {
    return this.tokenStart(from, false);
  }

  peekChar(from = this.pos): string {
    return this.char(this.peek(from));
  }

  /** Moves to the next token and gives its first character. */
  skipSpace(): string {
    this.pos = this.tokenStart(this.pos, true);
    return this.char();
  }

  /** Where no operator can stand, any `=word` at the start of a line begins POD. Elsewhere it may be an assignment. */
  skipAnyPod(): boolean {
    if (this.char() !== '=' || !this.startsLine(this.pos) || !this.sees(POD_START)) return false;
    this.pos = this.podEnd(this.pos);
    return true;
  }

  /** Moves past the next token if it is this character. */
  accept(char: string): boolean {
    if (this.peekChar() !== char) return false;
    this.skipSpace();
    this.pos++;
    return true;
  }

  /** Moves past the next token if the pattern matches it. */
  acceptMatch(pattern: RegExp): string {
    if (!this.sees(pattern, this.peek())) return '';
    this.skipSpace();
    return this.take(pattern);
  }

  lineEnd(from: number): number {
    const end = this.text.indexOf('\n', from);
    return end < 0 ? this.text.length : end;
  }

  fail(reason = 'syntax error'): void {
    this.problem ??= reason;
  }

  enter(): void {
    checkDepth(++this.depth);
  }

  leave(): void {
    this.depth--;
  }

  has(feature: Feature): boolean {
    return this.scope.features.has(feature);
  }

  setFeature(feature: string, on: boolean): void {
    const features = new Set(this.scope.features);
    if (on) features.add(feature);
    else features.delete(feature);
    this.scope = { ...this.scope, features };
  }

  declare(name: string, arity: Arity | 'imported'): void {
    this.subs.set(this.qualify(name), arity);
  }

  /** What the file has said so far about a sub. */
  arityOf(name: string): Arity | 'imported' | undefined {
    return this.subs.get(this.qualify(name));
  }

  private qualify(name: string): string {
    if (name.startsWith('::')) return `main${name}`;
    return name.includes('::') ? name : `${this.scope.package}::${name}`;
  }

  private startsLine(at: number): boolean {
    return at === this.firstOffset || this.text[at - 1] === '\n';
  }

  private podEnd(from: number): number {
    const end = this.matchEnd(POD_END, from);
    return end < 0 ? this.text.length : end;
  }

  private tokenStart(from: number, keepComments: boolean): number {
    const { text } = this;
    let at = from;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === 32 || code === 9) {
        at++;
      } else if (code === 10) {
        at = (at <= this.lastHeredoc.end ? (this.heredocs.get(at) ?? at) : at) + 1;
      } else if (code === 35) {
        const end = this.lineEnd(at);
        if (keepComments) this.comments.set(at, text[end - 1] === '\r' ? end - 1 : end);
        at = end;
      } else if (code === 61 && this.startsLine(at) && this.sees(POD_COMMAND, at)) {
        at = this.podEnd(at);
      } else if (code === 0 || (code >= 11 && code <= 13)) {
        at++;
      } else {
        return at;
      }
    }
    return text.length;
  }
}
