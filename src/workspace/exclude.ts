import picomatch from 'picomatch';
import { contains, relativePath } from './paths.js';

/**
 * Tests files against globs that are relative to `base`. As in a .gitignore, a glob without a slash
 * matches a name at any depth, and a folder stands for everything in it.
 */
export function excluder(globs: readonly string[], base: string): (real: string) => boolean {
  const patterns = globs.flatMap((glob) => {
    const trimmed = glob.replace(/\/+$/, '');
    const relative = contains(base, trimmed) ? `./${relativePath(base, trimmed)}` : trimmed;
    const anchored = relative.includes('/') ? relative.replace(/^\.?\//, '') : `**/${relative}`;
    return anchored === '' || relative === '.' ? ['**'] : [anchored, `${anchored}/**`];
  });
  const matches = picomatch(patterns, { dot: true, nonegate: true });
  return (real) => {
    const relative = relativePath(base, real);
    // `**` does not cross `..`, so a file outside the base is also tried without its way up.
    return relative !== '' && (matches(relative) || matches(relative.replace(/^(?:\.\.\/)+/, '_/')));
  };
}
