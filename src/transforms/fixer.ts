/** Works out the edits of fixes, a file at a time and only when they are asked for. */
import type { File } from '../analysis/code.js';
import { lock, toEdits } from '../edit/changes.js';
import type { Edit } from '../edit/fix.js';
import { keepingColumns } from '../edit/hand-layout.js';
import { isUsableName, scalarPattern, type Claim } from '../edit/names.js';
import { contextsFor, type Surroundings } from './context.js';
import { messageOf } from './faults.js';
import type { Context } from './rule.js';
import { barrierTo, changesOf, type Verdict } from './verdicts.js';

export interface Repair {
  edits: Edit[];
  /** The names that it invents. */
  claims: Claim[];
  /** What went wrong, if it has no edits. */
  fault?: string;
}

export interface Agenda {
  fileOf(verdict: Verdict): File;
  /** These two are in priority order. */
  verdictsIn(file: File): readonly Verdict[];
  reachingOut(): readonly Verdict[];
}

/**
 * Fixes draw their names from one ledger for each file, so that any subset of them goes together. The order of drawing
 * is fixed, whichever fix is asked for first: those that reach other files, those that keep names, and then the rest.
 */
export class Fixer {
  private readonly contextOf: (file: File) => Context;
  private readonly repairs = new Map<Verdict, Repair>();
  private hasReachedOut = false;

  constructor(
    private readonly around: Surroundings,
    private readonly agenda: Agenda,
  ) {
    this.contextOf = contextsFor(around);
  }

  repairOf(verdict: Verdict): Repair {
    if (!this.hasReachedOut) {
      this.hasReachedOut = true;
      for (const each of this.agenda.reachingOut()) this.work(each);
    }
    if (!this.repairs.has(verdict)) {
      const fixable = this.agenda.verdictsIn(this.agenda.fileOf(verdict)).filter(({ hasFix }) => hasFix);
      for (const each of fixable) if (each.rule.keepsNames) this.work(each);
      for (const each of fixable) this.work(each);
    }
    return this.work(verdict);
  }

  /** The same repair with one of its invented names replaced. */
  rename(verdict: Verdict, repair: Repair, from: string, to: string): Repair | { error: string } {
    const claim = repair.claims.find(({ name }) => name === from);
    const name = to.replace(/^\$/, '');
    if (!claim) return { error: `this fix does not introduce $${from}` };
    if (name === from) return repair;
    if (!isUsableName(name)) return { error: 'a name needs a letter, then letters, digits or _, and cannot be a or b' };
    // The ledger must hold the names of the other fixes.
    this.repairOf(verdict);
    const { names, file } = this.contextOf(this.agenda.fileOf(verdict));
    if (!names.isFree({ ...claim, name })) return { error: `$${name} is already in use there` };
    return {
      claims: repair.claims.map((each) => (each === claim ? names.claim({ ...claim, name }) : each)),
      edits: repair.edits.map((edit) =>
        edit.file === file.path ? { ...edit, text: renamedIn(file.text, edit, from, name) } : edit,
      ),
    };
  }

  private work(verdict: Verdict): Repair {
    let repair = this.repairs.get(verdict);
    if (repair) return repair;
    try {
      repair = this.build(verdict);
    } catch (error) {
      repair = { edits: [], claims: [], fault: messageOf(error) };
    }
    this.repairs.set(verdict, repair);
    return repair;
  }

  private build(verdict: Verdict): Repair {
    const { rule, site, reachesOut } = verdict;
    const file = this.agenda.fileOf(verdict);
    // A verdict outlives its proposal, whose fix would draw from an earlier ledger.
    const proposal = rule.decide(site, this.contextOf(file));
    const fix = proposal?.fix?.();
    if (!proposal || !fix) throw new Error('the rule withdrew its fix');
    const changes = changesOf(file, fix);
    if (changes.size > 1 && !reachesOut) throw new Error('a rule that changes other files must set keepsNames');
    const barrier = barrierTo(this.around, rule, changes);
    if (barrier) throw new Error(barrier.text);
    for (const { file: other, start } of proposal.waitsFor ?? []) {
      if (this.around.sourceOf(other).role !== 'target') continue;
      // A fix there inserts text in front of the reference, or replaces its name.
      const locks = [start - 1, start + 1].filter((at) => at >= 0).map((at) => lock(other.text, at));
      changes.set(other, [...(changes.get(other) ?? []), ...locks]);
    }
    const edits = [...changes].flatMap(([target, list]) =>
      toEdits(target.path, target.text, keepingColumns(target.text, this.around.sourceOf(target).scan.layout, list)),
    );
    return { edits, claims: fix.claims ?? [] };
  }
}

/** The old name was free wherever the fix edits, so each mention of it in the new text is the fix's own. */
function renamedIn(source: string, { start, text }: Edit, from: string, to: string): string {
  // An edit may begin just after the sigil.
  const sigil = /[$@%]#?\{?\s*$/.exec(source.slice(Math.max(0, start - 4), start)) ? '$' : '';
  return (sigil + text)
    .replace(scalarPattern(from), (mention) => mention.slice(0, -from.length) + to)
    .slice(sigil.length);
}
