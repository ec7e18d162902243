import fs from 'node:fs';
import { parse, TomlError } from 'smol-toml';
import { textOfFile } from './encoding.js';
import { causeOf, UserError } from './errors.js';

export interface ConfigEntry {
  key: string;
  value: unknown;
  /** `file:line`, for messages. */
  place: string;
}

/** The top-level keys of a TOML file. `name` is how messages refer to it. */
export function readConfig(file: string, name: string, warn: (message: string) => void): ConfigEntry[] {
  try {
    const { text, guessedLines } = textOfFile(fs.readFileSync(file));
    const lines = text.split('\n');
    // Only a guess inside a value matters, not one in a comment.
    const guessed = guessedLines.find((line) => /^[^#]*[\x80-\xff]/.test(lines[line - 1] ?? ''));
    if (guessed) warn(`${name}:${guessed}: not UTF-8, so it was read as Latin-1. Save the file as UTF-8.`);
    // The TOML parser keeps no positions, so each key is looked up at the start of a line.
    const keyOnLine = lines.map((line) => {
      const [, quoted, literal, bare] = /^\s*\[*\s*(?:"([^"]*)"|'([^']*)'|([\w-]+))\s*[=.\]]/.exec(line) ?? [];
      return quoted ?? literal ?? bare;
    });
    return Object.entries(parse(text)).map(([key, value]) => {
      const line = keyOnLine.indexOf(key) + 1;
      return { key, value, place: line > 0 ? `${name}:${line}` : name };
    });
  } catch (error) {
    if (error instanceof TomlError) throw new UserError(`${name}:${error.line}: ${error.message.split('\n')[0]}`);
    throw new UserError(`${name}: cannot be read: ${causeOf(error)}`);
  }
}
