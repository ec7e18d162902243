/** The deepest tree that `parse` returns, so that callers may recurse over it. */
export const MAX_DEPTH = 400;

/** The longest that one file may take to parse. */
export const MAX_PARSE_SECONDS = 20;

/** The source is nested too deeply or takes too long to parse. */
export class SourceLimitError extends Error {
  override name = 'SourceLimitError';
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new SourceLimitError(`the code is nested more than ${MAX_DEPTH} levels deep`);
}

export function timeLimitError(): SourceLimitError {
  return new SourceLimitError(`parsing took more than ${MAX_PARSE_SECONDS} seconds`);
}
