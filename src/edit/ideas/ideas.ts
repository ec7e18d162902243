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

const SAYS_NOTHING =
  /^(te?mp\w*|foo|bar|baz|test\w*|ret|retval|rv|res|result|out|data|hash|list|array|[ah]?ref|var|args?|params?|this|me|val|value|str|new|old|std(in|out|err))$/i;

/** Whether a name that the code uses elsewhere is worth spreading: `$host` is, and `$h`, `$tmp` and `$name2` are not. */
export const isTellingWord = (name: string): boolean =>
  /^(id|ip|fh|[A-Za-z]\w+[A-Za-z])$/.test(name) && !/_[a-z]$/.test(name) && !SAYS_NOTHING.test(name);
