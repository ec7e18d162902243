/** The texts that a file name or a command can have, as far as the file itself shows. */
import { isSetByName } from '../../perl/special-variables.js';
import type * as Syntax from '../../syntax/tree.js';
import type { FileModel, Reference, Variable } from '../file/file-model.js';
import { assignedValue, builtinOf, isShortCircuit, shortName, textOf, unwrap } from '../file/shapes.js';

/** Stands for any text, the empty one included. */
export const UNKNOWN = '\0';

const MOST_TEXTS = 32;

/** What a stretch of quoted text means. An escape that could give white space or change case is not known. */
export function unquoted(text: string, node: Syntax.StringLiteral, span: Syntax.Span): string {
  const written = textOf(text, span);
  if (node.delimiter === "'" || /^q\b/.test(textOf(text, node))) return written.replace(/\\([\\'])/g, '$1');
  return written.replace(/\\(?:([^\w\s])|[nrtf]|[^]*)/g, (_, plain?: string) => plain ?? UNKNOWN);
}

export class KnownText {
  /** The variables whose assignments were followed. The texts hold only if nothing else changes them. */
  readonly variables = new Set<Variable>();
  private readonly ofVariables = new Map<Variable, string[]>();

  constructor(
    private readonly model: FileModel,
    private readonly followsVariables: boolean,
  ) {}

  of(expression: Syntax.Expression): string[] {
    const node = unwrap(expression);
    switch (node.kind) {
      case 'number':
        return [textOf(this.model.text, node)];
      case 'string':
        return node.form === 'quoted' ? this.ofString(node) : [UNKNOWN];
      case 'ternary':
        return [...this.of(node.whenTrue), ...this.of(node.whenFalse)];
      case 'binary': {
        const operands = node.operands.map((operand) => this.of(operand));
        return node.operator === '.' ? joined(operands) : isShortCircuit(node.operator) ? operands.flat() : [UNKNOWN];
      }
      case 'variable': {
        const variable = node.type === '$' ? this.model.referenceAt.get(node)?.variable : undefined;
        if (variable?.kind === 'special') return [/^(\$|\^T)$/.test(variable.name) ? '1' : UNKNOWN];
        return variable && this.followsVariables ? this.ofVariable(variable) : [UNKNOWN];
      }
      default:
        return [/^(time|getppid)$/.test(builtinOf(node) ?? '') ? '1' : UNKNOWN];
    }
  }

  private ofString(node: Syntax.StringLiteral): string[] {
    const { body, parts } = node;
    const { text } = this.model;
    const literal = (index: number): string[] => [
      unquoted(text, node, { start: parts[index - 1]?.end ?? body.start, end: parts[index]?.start ?? body.end }),
    ];
    if (/\\[QLUF]/.test(textOf(text, body)))
      return [`${literal(0).join('')}${UNKNOWN}${/\\E([\w./ |]*)$/.exec(textOf(text, body))?.[1] ?? ''}`];
    return joined([literal(0), ...parts.flatMap((part, index) => [this.of(part), literal(index + 1)])]);
  }

  private ofVariable(variable: Variable): string[] {
    const known = this.ofVariables.get(variable);
    if (known) return known;
    this.ofVariables.set(variable, [UNKNOWN]);
    const values = [
      ...(variable.aliasOf ?? []).flatMap((item) => this.ofItems(item)),
      ...variable.references.flatMap((reference) => this.writtenBy(reference)),
    ];
    if (values.length === 0 || (variable.kind !== 'lexical' && variable.kind !== 'package')) return [UNKNOWN];
    if (variable.kind === 'package' && isSetByName(shortName(variable.name))) return [UNKNOWN];
    this.variables.add(variable);
    // It may not have been assigned yet.
    const texts = limited([...values, '']);
    this.ofVariables.set(variable, texts);
    return texts;
  }

  private ofItems(item: Syntax.Expression): string[] {
    if (item.kind === 'words') return item.words.map((word) => textOf(this.model.text, word));
    return item.kind === 'binary' && item.operator === '..' && item.operands.every(({ kind }) => kind === 'number')
      ? ['1']
      : this.of(item);
  }

  private writtenBy({ access, node, aliasedBy }: Reference): string[] {
    if (aliasedBy) return [UNKNOWN];
    if (access === 'read' || access === 'declare') return [];
    const value = access === 'assign' ? assignedValue(node) : undefined;
    const assignment = node.parent?.kind === 'declaration' ? node.parent.parent : node.parent;
    // `($name = 'x') =~ s/x/ /` goes on to change what it has assigned.
    return value && assignment?.parent?.kind === 'statement' ? this.of(value) : [UNKNOWN];
  }
}

function limited(texts: string[]): string[] {
  const distinct = [...new Set(texts)];
  return distinct.length > MOST_TEXTS ? [UNKNOWN] : distinct;
}

const joined = (pieces: string[][]): string[] =>
  pieces.reduce((heads, tails) => limited(heads.flatMap((head) => tails.map((tail) => head + tail))));
