import { parse } from 'smol-toml';
import { type Change, insert, replace } from '../edit/changes.js';
import { toByteString, toReadable, UTF8_BOM } from '../workspace/encoding.js';
import { attempt } from '../workspace/errors.js';

const TRUST_KEY = /^((?:\xef\xbb\xbf)?[ \t]*(?:trust|"trust"|'trust')[ \t]*=[ \t]*)(\[|"(?:[^"\\\n]|\\.)*"|'[^'\n]*')/m;

function entriesIn(config: string): unknown[] {
  return [attempt(() => parse(toReadable(config.replace(UTF8_BOM, ''))).trust) ?? []].flat();
}

function addition(config: string, quoted: string): Change {
  const lineEnd = config.includes('\r\n') ? '\r\n' : '\n';
  const key = TRUST_KEY.exec(config);
  if (!key) return insert(config.length, `${/[^\n]$/.test(config) ? lineEnd : ''}trust = [${quoted}]${lineEnd}`);
  const [whole, name = '', value] = key;
  const end = key.index + whole.length;
  if (value !== '[') return replace({ start: key.index + name.length, end }, `[${quoted}, ${value}]`);
  const rest = config.slice(end);
  const [opening, indent] = /^[ \t]*(?:#[^\n]*)?\r?\n(?=([ \t]*))/.exec(rest) ?? [];
  if (opening) return insert(end + opening.length, `${indent || '  '}${quoted},${lineEnd}`);
  return insert(end, /^\s*\]/.test(rest) ? quoted : `${quoted}, `);
}

/**
 * Adds an entry to `trust` in the text of a perlfix.toml, and keeps its comments and layout.
 * Undefined if the entry is there already, or if the result would not be valid.
 */
export function addTrustEntry(config: string, entry: string): Change | undefined {
  if (entriesIn(config).includes(entry)) return undefined;
  const change = addition(config, toByteString(JSON.stringify(entry)));
  const result = config.slice(0, change.start) + change.text + config.slice(change.end);
  return entriesIn(result).includes(entry) ? change : undefined;
}
