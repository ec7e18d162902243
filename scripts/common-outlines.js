// Lists outlines for the build to parse ahead: those in the most Perl files below some folders, and all short ones.
// Usage: node scripts/common-outlines.js FOLDER... > grammar/common-outlines.txt
import fs from 'node:fs';
import path from 'node:path';
import { importSource } from './import-source.js';

const MOST_FREQUENT = 1000;
const SHORT = 5;

const { loadParser, parse, SourceLimitError, takeOutlines } = await importSource('src/syntax/parse.ts');
const { OPERATOR_SYMBOLS } = await importSource('src/syntax/keywords.ts');
await loadParser();

/** Terms, with prefixes, joined by infix operators. */
function expressionsOf(length) {
  if (length <= 1) return length === 1 ? [' 1'] : [];
  const infixes = [...new Set(OPERATOR_SYMBOLS.values())].filter((mask) => !['++', '?', ':', ','].includes(mask));
  return [
    ...['!', 'local'].flatMap((prefix) => expressionsOf(length - 1).map((rest) => ` ${prefix}${rest}`)),
    ...infixes.flatMap((infix) => expressionsOf(length - 2).map((rest) => ` 1 ${infix}${rest}`)),
  ];
}

const fileCounts = new Map();
for (const folder of process.argv.slice(2)) {
  for (const entry of fs.readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile() || !/\.(?:pl|pm|t|cgi)$/.test(entry.name)) continue;
    try {
      parse(fs.readFileSync(path.join(entry.parentPath, entry.name), 'latin1'));
    } catch (error) {
      if (!(error instanceof SourceLimitError)) throw error;
    }
    for (const outline of takeOutlines()) fileCounts.set(outline, (fileCounts.get(outline) ?? 0) + 1);
  }
}

const ranked = [...fileCounts].sort((a, b) => b[1] - a[1]);
console.log('# Made by scripts/common-outlines.js. It affects only speed: other outlines are parsed as they come.');
const short = Array.from({ length: SHORT }, (_, index) => expressionsOf(index + 1)).flat();
for (const outline of new Set([...ranked.slice(0, MOST_FREQUENT).map(([outline]) => outline), ...short]))
  console.log(outline);
