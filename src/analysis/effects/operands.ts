/** Perl hands the operands of an operator, a tie or a `use` to a sub as aliases, with no call to show it. */
import { nameOfSub, type Evidence, type File, type Group, type Site, type Sub } from '../code.js';
import { at } from '../collections.js';
import { isHarmless } from '../file/exposure.js';
import { query, singleQuery } from '../queries.js';
import type { ArgumentWrites } from './argument-writes.js';
import type { CodeRange } from './code-range.js';
import type { Effect, Effects } from './effect.js';
import type { Seed } from './spread.js';
import { parsePositions } from '../calls/positions.js';

const TAKES_OPERANDS = /^(TIE[A-Z]+|PRINTF?|WRITE|OPEN|PUSH|UNSHIFT|SPLICE|FETCH|STORE|EXISTS|DELETE|import)$/;

const isOverload = ({ facts, sub: { file } }: Site): boolean =>
  facts.handler !== undefined && !facts.isSignal && file.facts.loads.some(({ target }) => target === 'overload.pm');

const overloadsIn = query(({ sites }: Group) => sites.some(isOverload));

const takesOperands = (sub: Sub): boolean =>
  TAKES_OPERANDS.test(sub.facts.name ?? '') || sub.groups.some((group) => !group.isGuess && overloadsIn(group));

/** The calls to which a sub hands an argument other than its invocant. */
const forwardingCalls = ({ file, facts }: Sub): Site[] =>
  Object.entries(facts.arguments).flatMap(([key, { passes = [] }]) =>
    passes.flatMap(({ call, indirect }) => (key === '0' || indirect ? [] : at(file.calls, call))),
  );

/** Through `@DB::args`, code at any depth can write to the arguments of the subs that are running. */
function frameWritesIn(file: File): Seed[] {
  const usages = file.facts.variables.find(({ type, name }) => type === '@' && name === 'DB::args')?.usages ?? [];
  return usages
    .filter(({ access, change }) => change ?? !(isHarmless(access) || access === 'assign' || access === 'localize'))
    .map(({ routine, start }) => {
      const sub = at(file.routines, routine);
      return [sub, { file, start, what: `${nameOfSub(sub)} may write to it through @DB::args` }];
    });
}

export class Operands {
  private readonly writing: Effect;

  constructor(
    private readonly effects: Effects,
    private readonly writes: ArgumentWrites,
  ) {
    this.writing = effects.of({ seedsIn: query((file: File) => [...frameWritesIn(file), ...this.hookWritesIn(file)]) });
  }

  /** The sub to which perl hands what this one gets: itself, or one that hands it on. */
  readonly receiverFor = query((sub: Sub): Sub | undefined => this.receivers().get(sub));

  /** A write, while the range runs, to a variable that no call has passed to the writer. */
  writeDuring(range: CodeRange): Evidence | undefined {
    return this.writing.from(range.sub.file).during(range);
  }

  private readonly receiversIn = query(({ routines }: File) => routines.filter(takesOperands));

  private readonly receivers = singleQuery((): Map<Sub, Sub> => {
    const hooks = this.effects.graph.files.all().flatMap(this.receiversIn);
    const receivers = new Map(hooks.map((hook) => [hook, hook]));
    for (const [sub, hook] of receivers) {
      // What a `use` passes is hardly ever a variable, and many an `import` hands it to all its namesakes.
      const groups = hook.facts.name === 'import' ? [] : forwardingCalls(sub).flatMap(({ callee }) => callee.groups);
      for (const { name, subs } of groups)
        for (const next of name === undefined ? [] : subs) if (!receivers.has(next)) receivers.set(next, hook);
    }
    return receivers;
  });

  private hookWritesIn(file: File): Seed[] {
    return this.receiversIn(file).flatMap((sub): Seed[] => {
      // What `tie` is given counts as kept where it is given.
      if (/^(import|TIE[A-Z]+)$/.test(sub.facts.name ?? '')) return [];
      // An operator may well change its own object, which comes first.
      const isOperand = (key: string): boolean =>
        parsePositions(key).first > 0 || (key === '0+' && TAKES_OPERANDS.test(sub.facts.name ?? ''));
      const found = this.writes
        .of(sub)
        .find(({ key, write }) => isOperand(key) && write.isCertain && write.access !== 'vivify');
      return found ? [[sub, { file, start: sub.facts.start, what: `${nameOfSub(sub)} writes to an operand` }]] : [];
    });
  }
}
