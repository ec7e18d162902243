/** SHA-256 in hex. A string is taken as a byte string. */
export function digest(content: Buffer | string): string {
  // Loaded on first use: it is a twentieth of a small run, which may need no digest.
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256');
  return (typeof content === 'string' ? hash.update(content, 'latin1') : hash.update(content)).digest('hex');
}
