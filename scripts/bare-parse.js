// The benchmark's yardstick: parses each file through the tree-sitter binding, on one thread, and does nothing else.
import fs from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import Parser from 'tree-sitter';
import perl from 'tree-sitter-perl';

const parser = new Parser();
parser.setLanguage(perl);
for (const file of process.argv.slice(2)) {
  parser.parse(fs.readFileSync(file, 'latin1'));
  // Trees are freed only when the event loop turns.
  await nextTurn();
}
