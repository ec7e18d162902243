/** `my $name = ref $_[0] eq 'HASH' ? shift->{name} : shift;` takes one argument either way, so it can be shifted first. */
import { declarationFilledBy, type ArgumentUse } from '../../analysis/file/arguments.js';
import { builtinOf, constantText, contains, textOf, unwrap, wrapped } from '../../analysis/file/shapes.js';
import { insert, type Change } from '../../edit/changes.js';
import { indentAt, lineEndAt, restOfLine, startsLine } from '../../edit/layout.js';
import type * as Syntax from '../../syntax/tree.js';

const LINE_WIDTH = 80;
const SHIFT = /^shift(\(\))?$/;
const SHIFT_WITH_KEY = /^shift(?:\(\))?(->\{ *(?:\w+|'\w+'|"\w+") *\})$/;

/** The ternary that asks whether this argument is a hash. */
function choiceOn(text: string, argument: Syntax.Node): Syntax.Ternary | undefined {
  const call = wrapped(argument).parent;
  const test = call && builtinOf(call) === 'ref' ? wrapped(call).parent : undefined;
  if (test?.kind !== 'binary' || test.operator !== 'eq' || test.operands.length !== 2) return undefined;
  const choice = wrapped(test).parent;
  const asksForHash = test.operands.some((operand) => constantText(text, operand) === 'HASH');
  return asksForHash && choice?.kind === 'ternary' && contains(choice.condition, test) ? choice : undefined;
}

/** Makes it `my $name = shift;` and `$name = $name->{name} if ref $name eq 'HASH';`. */
export function shiftedFirst(text: string, { element }: ArgumentUse, uses: readonly ArgumentUse[]): Change[] {
  const choice = element?.index === 0 ? choiceOn(text, element.node) : undefined;
  if (!element || !choice) return [];
  const key = SHIFT_WITH_KEY.exec(textOf(text, choice.whenTrue))?.[1];
  const shifts = uses.filter(({ reference }) => contains(choice, reference) && builtinOf(reference.node) === 'shift');
  if (key === undefined || !SHIFT.test(textOf(text, choice.whenFalse)) || shifts.length !== 2) return [];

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
  return [
    { start: declaration.end, end: statement.end, text: `${equals}shift;` },
    insert(rest.end, indent + lookup + lineEnd),
  ];
}
