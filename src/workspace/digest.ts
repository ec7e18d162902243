import { createHash } from 'node:crypto';

/** SHA-256 in hex. A string is taken as a byte string. */
export function digest(content: Buffer | string): string {
  const hash = createHash('sha256');
  return (typeof content === 'string' ? hash.update(content, 'latin1') : hash.update(content)).digest('hex');
}
