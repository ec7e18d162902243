/** Adds entries to the `trust` key of a configuration file, and leaves the rest of its text as it is. */
import { parse } from 'smol-toml';
import { decode, encode, textOfFile, toByteString } from './encoding.js';
import { attempt } from './errors.js';

const KEY = /(?<=^(?:\xef\xbb\xbf)?[ \t]*(?:trust|"trust"|'trust')[ \t]*=[ \t]*)(?:\[|"(?:[^"\\\n]|\\.)*"|'[^'\n]*')/m;

function withEntries(text: string, items: readonly string[]): string {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const found = KEY.exec(text);
  if (!found) {
    const gap = /^(?:\xef\xbb\xbf)?$|\n$/.test(text) ? '' : lineEnd;
    return text + gap + ['trust = [', ...items.map((item) => `  ${item},`), ']', ''].join(lineEnd);
  }
  const [before, after] = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
  if (found[0] !== '[') return `${before}[${[found[0], ...items].join(', ')}]${after}`;
  const [opening, indent] = /^[ \t]*(?:#.*)?\r?\n(?=([ \t]*))/.exec(after) ?? [];
  if (opening === undefined) return `${before}[${items.join(', ')}${/^\s*\]/.test(after) ? '' : ', '}${after}`;
  const lines = items.map((item) => `${indent || '  '}${item},${lineEnd}`);
  return `${before}[${opening}${lines.join('')}${after.slice(opening.length)}`;
}

/** The new bytes, or undefined if the result would not hold the entries. */
export function addTrust(config: Buffer, entries: readonly string[]): Buffer | undefined {
  const { text, encoding } = decode(config);
  const items = entries.map((entry) => toByteString(JSON.stringify(entry)));
  const bytes = encode(withEntries(text, items), encoding);
  const trust = attempt(() => parse(textOfFile(bytes).text).trust);
  return Array.isArray(trust) && entries.every((entry) => trust.includes(entry)) ? bytes : undefined;
}
