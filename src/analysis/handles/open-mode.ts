/** How two-argument `open` splits its text into a mode and a name. */

export interface OpenMode {
  /** As three-argument `open` takes it. */
  mode: string;
  /** The marks in the text, with the blanks around them. */
  prefix: string;
  suffix: string;
  name: string;
}

export function splitOpenText(text: string): OpenMode {
  const [prefix = '', mark] = /^ *(\+?(?:>>|>|<)(?:&=?)?|\|)?[ \t]*/.exec(text) ?? [];
  // After a mode, a pipe at the end is part of the name.
  const suffix = (mark ? /[ \t]*$/ : /[ \t]*(\|[ \t]*)?$/).exec(text.slice(prefix.length))?.[0] ?? '';
  const mode = mark === '|' ? '|-' : (mark ?? (suffix.includes('|') ? '-|' : '<'));
  return { mode, prefix, suffix, name: text.slice(prefix.length, text.length - suffix.length) };
}

export const isPipeMode = (mode: string): boolean => mode.includes('|');
export const isDupMode = (mode: string): boolean => mode.includes('&');
