/** Builtins that are called as subs, through `\&CORE::uc` or a glob that is aliased to it. */
import { BINDS_VARIABLE, builtinNamed, defaultsToTopic, writesArgument } from '../builtins.js';
import { words } from '../word-set.js';
import { ALL, type Habits } from './library.js';

/** These run other code, or look at the sub that calls them. */
const NOT_LIKE_A_SUB = words(`
  ... __CLASS__ __SUB__ break caller continue do dump eval evalbytes goto grep map require reset return sort wantarray`);

/** As subs they take a reference to the variable that they work on. */
const TAKES_REFERENCE = words('bless dbmclose each keys open pos undef values');

const MOST_ARGUMENTS = 5;

export function coreFunction(name: string): Habits[] {
  if (builtinNamed(name) !== name || NOT_LIKE_A_SUB.has(name)) return [];
  if (BINDS_VARIABLE.has(name)) return [{ escapes: [0], references: 'keeps', callsBack: true }];
  const topic = [0, 1].findLast((count) => defaultsToTopic(name, count));
  const common: Habits = {
    ...(topic !== undefined && { topic: topic === 0 ? 'without-arguments' : 'always' }),
    ...(TAKES_REFERENCE.has(name) && { references: 'keeps' }),
    ...(name === 'write' && { runsFormat: true }),
    ...(/^(reverse|substr|vec)$/.test(name) && { references: 'keeps', returnsArguments: true }),
  };
  if (/^(pos|undef)$/.test(name) || writesArgument(name, MOST_ARGUMENTS, Infinity))
    return [{ ...common, modifies: ALL }];
  const modifies = [0, 1, 2, 3].filter((position) => writesArgument(name, position, 4));
  return [modifies.length > 0 ? { references: 'keeps', ...common, modifies } : common];
}
