// The benchmark's yardstick: parses each file with tree-sitter-perl, on one thread, and does nothing else.
import fs from 'node:fs';
import { Language, Parser } from 'web-tree-sitter';

/** The grammar seeks back often, and each seek copies a chunk. */
const CHUNK_LENGTH = 64;

await Parser.init();
const grammar = fs.readFileSync(new URL('../dist/parser/tree-sitter-perl.wasm', import.meta.url));
const parser = new Parser().setLanguage(await Language.load(grammar));
for (const file of process.argv.slice(2)) {
  const text = fs.readFileSync(file, 'latin1');
  parser.parse((index) => text.slice(index, index + CHUNK_LENGTH)).delete();
}
