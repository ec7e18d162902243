import { functionCallsOf, methodCallsOf, type Sub } from '../analysis/code.js';
import { at, firstOf, own } from '../analysis/collections.js';
import type { FileModel, Reference, Routine } from '../analysis/file/file-model.js';
import { variablesBySub } from '../analysis/file/outer-variables.js';
import { contains, shortName, statementIn, textOf } from '../analysis/file/shapes.js';
import { insert, replace, rewritten, type Change } from '../edit/changes.js';
import { lineStart, restOfLine, slotBefore, startsLine } from '../edit/layout.js';
import { forEachNode } from '../syntax/children.js';
import type * as Syntax from '../syntax/tree.js';
import { manual, unsafe, type Context, type Fix, type Objection, type Rule, type RuleMeta } from './rule.js';

const meta: RuleMeta = {
  name: 'nested-sub',
  summary: 'Makes an anonymous sub of a named sub that uses the variables of the sub around it',
  why: 'A named sub is made only once. It keeps the variables of the first call of the sub around it, and never sees those of later calls.',
  policy: 'Subroutines::ProhibitNestedSubs',
  optIn: true,
  group: 'pitfalls',
  before: `sub greet {
    my ($name) = @_;
    sub phrase { return "hello $name" }
    print phrase(), "\\n";
}
greet($_) for qw(Ann Bob);
`,
  after: `sub greet {
    my ($name) = @_;
    my $phrase = sub { return "hello $name" };
    print $phrase->(), "\\n";
}
greet($_) for qw(Ann Bob);
`,
  limits: [
    'A nested sub that uses no variable of the sub around it is left alone.',
    'A sub that is defined below its first call is moved up.',
  ],
  reasons: {
    'sees-current-variables': 'The sub will use the variables of the current call, and its name will no longer exist.',
    'called-elsewhere': 'The sub is exported, or used where a variable that held it would not be in scope.',
    'calls-itself': 'The sub is recursive. An anonymous sub that holds itself is never freed.',
    'needs-name': 'The sub has a prototype or attributes.',
    'called-too-early': 'The sub is called above its definition, and cannot be moved there.',
  },
};

interface Site extends Syntax.Span {
  routine: number;
  variable: string;
  /** Where the new variable is visible. */
  scope: Syntax.Span;
  /** `NAME` in their text stands for the new variable. */
  changes: Change[];
  /** The lines of the definition, and where they go. */
  move?: { lines: Syntax.Span; to: number };
  problem?: { code: keyof typeof ADVICE; start: number };
}

const ADVICE = {
  'called-elsewhere': 'it is used from outside the block that defines it',
  'calls-itself': 'it calls itself',
  'needs-name': 'it has a prototype or attributes',
  'called-too-early': 'it is called above its definition',
};

const NAME = '\0';

function find(model: FileModel): Site[] {
  return model.routines.flatMap((routine) => {
    const { node, parent } = routine;
    if (node?.form !== 'named' || parent?.kind === 'file' || node.parent?.kind !== 'block') return [];
    const outer = [...(variablesBySub(model).get(routine)?.values() ?? [])]
      .map((references) => at(references, 0))
      .filter(({ variable: { declaration } }) => declaration && !contains(node, declaration));
    const lost = outer.find((reference) => isMadeAfresh(model, reference));
    return lost ? [describe(model, routine, node, node.parent, lost, outer)] : [];
  });
}

/** Whether each call of a sub has its own variable. */
function isMadeAfresh({ routines }: FileModel, { variable: { kind, routine = 0, declaration } }: Reference): boolean {
  const isState = declaration?.parent?.kind === 'declaration' && declaration.parent.keyword === 'state';
  return kind === 'lexical' && !isState && /^(named|anonymous)$/.test(at(routines, routine).kind);
}

function describe(
  model: FileModel,
  routine: Routine,
  node: Syntax.Sub,
  block: Syntax.Block,
  lost: Reference,
  outer: Reference[],
): Site {
  const { text } = model;
  const uses = usesOf(model, routine.name ?? '');
  const header = { start: node.start, end: text.indexOf(node.name ?? '', node.start + 3) + (node.name?.length ?? 0) };
  const [first] = uses;
  const firstUser = first && first.start < node.start ? statementIn(block, first) : undefined;
  const move = firstUser && moveBefore(text, node, block, firstUser);
  const isDeclaredInTime = outer.every(({ variable }) => (variable.declaration?.start ?? 0) < (move?.to ?? 0));
  const isInOtherSub = (use: Syntax.Node): boolean =>
    model.routines.some((other) => other.kind === 'named' && other.start > block.start && contains(other, use));
  const problems = {
    'calls-itself': uses.find((use) => contains(node, use)),
    'called-elsewhere': first ? uses.find((use) => !contains(block, use) || isInOtherSub(use)) : node,
    'needs-name': node.prototype || node.attributes.length > 0 ? node : undefined,
    'called-too-early': firstUser && !(move && isDeclaredInTime) ? first : undefined,
  };
  const end = text[node.end - 1] === ';' || text[node.end] === ';' ? [] : [insert(node.end, ';')];
  return {
    ...header,
    routine: routine.id,
    variable: lost.variable.type + lost.variable.name,
    scope: { start: block.start, end: block.end },
    changes: [replace(header, `my ${NAME} = sub`), ...end, ...uses.flatMap((use) => throughVariable(use))],
    move,
    problem: firstOf(
      Object.entries(problems),
      ([code, place]) => place && { code: code as keyof typeof ADVICE, start: place.start },
    ),
  };
}

function usesOf({ text, tree }: FileModel, name: string): Syntax.Node[] {
  const uses: Syntax.Node[] = [];
  forEachNode(tree.root, (node) => {
    const isComparator = node.kind === 'string' && node.parent?.kind === 'call' && node.parent.indirect === node;
    if (node.kind === 'call' ? shortName(node.name) === name : isComparator && textOf(text, node) === name)
      uses.push(node);
  });
  return uses.sort((left, right) => left.start - right.start);
}

function throughVariable(use: Syntax.Node): Change[] {
  if (use.kind !== 'call') return [replace(use, NAME)];
  const { start, parens, args, parent } = use;
  if (parens) return [replace({ start, end: parens.start }, `${NAME}->`)];
  if (use.ampersand)
    return [parent?.kind === 'unary' && parent.operator === '\\' ? replace(parent, NAME) : replace(use, `&${NAME}`)];
  if (!args[0]) return [replace(use, `${NAME}->()`)];
  return [replace({ start, end: args[0].start }, `${NAME}->(`), insert(use.end, ')')];
}

/** Only whole lines are moved, together with the comment above them and one blank line. */
function moveBefore(text: string, node: Syntax.Sub, block: Syntax.Block, user: Syntax.Statement): Site['move'] {
  const rest = restOfLine(text, node.end + Number(text[node.end] === ';'));
  const hasHeredoc = /<<~?["'\w]/.test(text.slice(lineStart(text, node.end), node.end));
  if (!rest || hasHeredoc || !startsLine(text, node.start) || !startsLine(text, user.start)) return undefined;
  let start = lineStart(text, node.start);
  const previous = block.statements[block.statements.indexOf(node) - 1]?.end ?? 0;
  while (lineStart(text, start - 1) > previous && /^\s*(#.*\s*)?$/.test(text.slice(lineStart(text, start - 1), start)))
    start = lineStart(text, start - 1);
  const index = block.statements.indexOf(user);
  const { at: to } = slotBefore(text, block, block.statements[index - 1]?.kind === 'label' ? index - 1 : index);
  return { lines: { start, end: rest.end }, to: lineStart(text, to) };
}

function objectionTo({ problem, variable, scope }: Site, sub: Sub, { file, place }: Context): Objection {
  const stranger = [...functionCallsOf(sub), ...methodCallsOf(sub)].find(
    (call) => call.sub.file !== file || call.facts.kind === 'method' || !contains(scope, call.facts),
  );
  const advice = `move it out and pass ${variable} as an argument`;
  if (problem) return manual(problem.code, `${ADVICE[problem.code]} (${place(problem.start)}); ${advice}`);
  if (stranger)
    return manual('called-elsewhere', `it is called at ${place(stranger.facts.start, stranger.sub.file)}; ${advice}`);
  if (own(file.facts.exports, sub.facts.name ?? '') !== undefined)
    return manual('called-elsewhere', `it is exported; ${advice}`);
  return unsafe(
    'sees-current-variables',
    `it will use the ${variable} of the current call, and no longer that of the first`,
  );
}

function fix({ scope, changes: templates, move }: Site, name: string, { file, names }: Context): Fix {
  const claim = names.pick(scope, [name, `${name}_sub`], 'helper');
  const changes = templates.map((change) => ({ ...change, text: change.text.replace(NAME, () => `$${claim.name}`) }));
  if (!move) return { changes, claims: [claim] };
  const moved = changes.filter((change) => contains(move.lines, change));
  const rest = changes.filter((change) => !moved.includes(change));
  return {
    changes: [insert(move.to, rewritten(file.text, move.lines, moved)), replace(move.lines, ''), ...rest],
    claims: [claim],
  };
}

export const nestedSub: Rule<Site> = {
  meta,
  find,
  decide(site, context) {
    const sub = at(context.file.routines, site.routine);
    const { name = '' } = sub.facts;
    return {
      message: `${name}() keeps the ${site.variable} of the first call of the sub around it`,
      objection: objectionTo(site, sub, context),
      extent: site.scope,
      fix: () => fix(site, name, context),
    };
  },
};
