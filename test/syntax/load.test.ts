import { expect, it, vi } from 'vitest';
import { loadParser, ParserMissingError } from '../../src/syntax/parse.js';

vi.mock('tree-sitter-perl', () => {
  throw new Error('No native build was found');
});

it('says so when the native build is missing', async () => {
  await expect(loadParser()).rejects.toThrow(ParserMissingError);
});
