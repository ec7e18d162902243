/** Names that the code itself suggests for a value, best first. */
export interface Ideas {
  /** Taken from a word in the code. */
  specific: string[];
  /** Taken from the kind of thing that it is. */
  general: string[];
}

export const specific = (...names: (string | undefined)[]): Ideas => ({
  specific: names.filter((name) => name !== undefined),
  general: [],
});
export const general = (...names: string[]): Ideas => ({ specific: [], general: names });

export const merged = (...all: Ideas[]): Ideas => ({
  specific: [...new Set(all.flatMap((ideas) => ideas.specific))],
  general: [...new Set(all.flatMap((ideas) => ideas.general))],
});

export const ranked = (ideas: Ideas): string[] => [...ideas.specific, ...ideas.general];
