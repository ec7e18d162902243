/** `my $name = ref $_[0] eq 'HASH' ? shift->{name} : shift;` takes one argument either way, so it can be shifted first. */
import { declarationFilledBy, type ArgumentUse } from '../../analysis/file/arguments.js';
import { builtinOf, constantText, contains, textOf, unwrap, wrapped } from '../../analysis/file/shapes.js';
import { insert, replace, type Change } from '../../edit/changes.js';
import { indentAt, lineEndAt, restOfLine, startsLine } from '../../edit/layout.js';
import type * as Syntax from '../../syntax/tree.js';

const LINE_WIDTH = 80;
const SHIFT = /^shift(\(\))?$/;
const LOOKUP = /^(shift(?:\(\))?|\$_\[0\])(->\{ *(?:\w+|'\w+'|"\w+") *\})$/;

/** The ternary that asks whether this argument is a hash. */
function choiceOn(text: string, argument: Syntax.Node): Syntax.Ternary | undefined {
  const call = wrapped(argument).parent;
  const test = call && builtinOf(call) === 'ref' ? wrapped(call).parent : undefined;
  if (test?.kind !== 'binary' || test.operator !== 'eq' || test.operands.length !== 2) return undefined;
  const choice = wrapped(test).parent;
  const asksForHash = test.operands.some((operand) => constantText(text, operand) === 'HASH');
  return asksForHash && choice?.kind === 'ternary' && contains(choice.condition, test) ? choice : undefined;
}

/** The lookup in the choice's first branch, and what can take the argument in its place. */
function lookupIn(
  text: string,
  choice: Syntax.Ternary,
  uses: readonly ArgumentUse[],
): { key: string; shifts: boolean } | undefined {
  const [whenHash, otherwise] = [textOf(text, choice.whenTrue), textOf(text, choice.whenFalse)];
  const inside = uses.filter(({ reference }) => contains(choice, reference));
  const key = LOOKUP.exec(whenHash)?.[2];
  const shifts = inside.filter(({ reference }) => builtinOf(reference.node) === 'shift').length;
  if (key === undefined) return undefined;
  if (shifts === 2 && SHIFT.test(otherwise)) return { key, shifts: true };
  const isOnlyLook = inside.length === uses.filter(({ reference }) => reference.start >= choice.start).length;
  return isOnlyLook && shifts === 0 && whenHash.startsWith('$_[0]') && otherwise === '$_[0]'
    ? { key, shifts: false }
    : undefined;
}

/** Makes it `my $name = shift;` and `$name = $name->{name} if ref $name eq 'HASH';`. */
export function shiftedFirst(text: string, { element }: ArgumentUse, uses: readonly ArgumentUse[]): Change[] {
  const choice = element?.index === 0 ? choiceOn(text, element.node) : undefined;
  if (!element || !choice) return [];
  const { key, shifts } = lookupIn(text, choice, uses) ?? {};
  if (key === undefined) return [];

  const declaration = declarationFilledBy(choice);
  const statement = declaration?.parent?.parent;
  if (!declaration || statement?.kind !== 'statement' || statement.modifier || statement.parent?.kind !== 'block')
    return [];
  const variable = /^my\s+(\$[A-Za-z]\w*)$/.exec(textOf(text, declaration))?.[1];
  const rest = restOfLine(text, statement.end);
  const isBlockValue = statement.parent.statements.at(-1) === statement;
  const isOnOwnLines = rest && startsLine(text, statement.start) && !textOf(text, statement).includes('#');
  if (variable === undefined || isBlockValue || !isOnOwnLines) return [];

  const test = unwrap(choice.condition);
  const asked = text.slice(test.start, element.node.start) + variable + text.slice(element.node.end, test.end);
  const equals = text.charAt(declaration.end) === '=' ? '=' : ' = ';
  const [indent, lineEnd] = [indentAt(text, statement.start), lineEndAt(text, statement.end)];
  const [assignment, condition] = [`${variable}${equals}${variable}${key}`, `if ${asked};`];
  const fits = (indent + assignment + condition).length < LINE_WIDTH;
  const lookup = assignment + (fits ? ' ' : `${lineEnd}${indent}  `) + condition;
  const taking = shifts ? `my ${variable}${equals}shift;` : `my (${variable})${equals}@_;`;
  return [replace(statement, taking), insert(rest.end, indent + lookup + lineEnd)];
}
