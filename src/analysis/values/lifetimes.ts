/** Whether a program can tell when a value is freed. */
import { GUARD_MODULES, TEXTUAL_GUARD_MODULES } from '../../perl/known-functions.js';
import type { File, Site } from '../code.js';
import type { Files } from '../programs/files.js';
import type { Circle, Programs } from '../programs/programs.js';
import { query, singleQuery } from '../queries.js';

const loadsAnyOf = ({ facts }: File, modules: ReadonlySet<string>): boolean =>
  facts.loads.some(({ target }) => modules.has(target ?? ''));

const hasDestructor = ({ facts }: File): boolean =>
  facts.routines.some(({ name }) => name === 'DESTROY' || name === 'DEMOLISH');

export class Lifetimes {
  constructor(
    private readonly files: Files,
    private readonly programs: Programs,
  ) {}

  /** In a program of the file, or without one in any program. */
  areObserved(file?: File): boolean {
    return file ? this.programs.companionsOf(file).some(this.observedIn) : this.observedAnywhere();
  }

  /** The same for an object that is used as if it were a text. */
  areObservedOfTexts(file: File): boolean {
    return this.textsObservedIn(this.programs.loadedWith(file));
  }

  private readonly observedIn = query((circle: Circle) => this.programs.filesIn(circle).some(this.holdsResources));
  private readonly observedAnywhere = singleQuery(() => this.files.all().some(this.holdsResources));

  private readonly textsObservedIn = query((circle: Circle): boolean => {
    const files = this.programs.filesIn(circle);
    return (
      files.some((file) => loadsAnyOf(file, TEXTUAL_GUARD_MODULES) || this.programs.usesUnknownModule(file)) ||
      (this.programs.overloadsIn(circle) && this.observedIn(circle))
    );
  });

  /** Destructors, weak references, handles, and objects from elsewhere, which may have destructors of their own. */
  private readonly holdsResources = query((file: File): boolean => {
    const isMade = ({ facts: { kind, name = '' }, callee }: Site): boolean =>
      name.endsWith('weaken') || (kind === 'method' && /^(new|connect|open)/.test(name) && callee.external);
    return (
      file.facts.sharesHandle === true ||
      loadsAnyOf(file, GUARD_MODULES) ||
      hasDestructor(file) ||
      file.calls.some(isMade)
    );
  });
}
