import type { File } from '../analysis/code.js';

/** A test is written for brevity: its helpers share its fixture on purpose, and no other code calls into it. */
export const isTestScript = ({ path, text }: File): boolean =>
  path.endsWith('.t') || /^[ \t]*use[ \t]+Test2?(::|[ \t;])/m.test(text);
