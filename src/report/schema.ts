/** Replaces the bytes `[start, end)` of a file as it is on disk. */
export interface ReportEdit {
  file: string;
  start: number;
  end: number;
  text: string;
  /** How to turn `text` into bytes. Absent for UTF-8. */
  encoding?: 'latin1' | 'utf-16le' | 'utf-16be';
}

/** Lines and columns count from 1. Columns count characters, and the end is exclusive. */
export interface ReportFinding {
  rule: string;
  safety: 'safe' | 'unsafe' | 'manual';
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  message: string;
  /** Null for a safe fix. */
  reason: { code: string; text: string } | null;
  /** The place that is not known, if one holds the fix back. `trust` is the entry that vouches for it. */
  cause?: { file: string; line: number; code: string; text: string; trust: string };
  /** Apply all of them or none, and never those of two findings that overlap. */
  edits: ReportEdit[];
}

/** Code that was not looked at. A whole file has line 1. */
export interface ReportSkip {
  file: string;
  line: number;
  reason: string;
}

/** What `perlfix --check --format json` prints. */
export interface Report {
  version: 1;
  findings: ReportFinding[];
  skipped: ReportSkip[];
  summary: { files: number; safe: number; unsafe: number; manual: number };
}
