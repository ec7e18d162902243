/** Replaces `[start, end)` of a file. Text holds one character per byte, like the source. */
export interface Edit {
  file: string;
  start: number;
  end: number;
  text: string;
}

export type Safety = 'safe' | 'unsafe' | 'manual';

export interface Reason {
  /** Stable: scripts may match on it. */
  code: string;
  text: string;
}

/** The place that is not known, and that keeps a fix from being safe. */
export interface Cause {
  file: string;
  start: number;
  code: string;
  text: string;
  /** The `trust` entry that vouches for it. */
  trust: string;
}

/** Its edits and names are worked out when they are first read. If that fails, it turns into a manual finding. */
export interface Finding {
  rule: string;
  safety: Safety;
  file: string;
  start: number;
  end: number;
  message: string;
  /** Null for a safe fix. */
  reason: Reason | null;
  cause?: Cause;
  /** It is applied only when no other fix is left, as one of those may make it needless. */
  isLastResort?: boolean;
  /**
   * Empty for a manual finding. Every edit covers at least one character. Fixes that must not be
   * applied together always overlap, if need be through an edit that changes nothing.
   */
  edits: Edit[];
  /** Names that the fix invents, without sigil. A reviewer may replace them. */
  names: string[];
}
