/** A generated program, in a form that can be cut down without breaking what keeps it inside the safety contract. */

/** Lines, which stay or go together, and blocks of statements, which may each go alone. */
export interface Code {
  parts: (string | Code[])[];
  /** Its first block may take its place, as it binds no `$_`. */
  isTransparent?: boolean;
}

/** The statements of each file. `main.pl` is run. */
export type Program = Record<string, Code[]>;

export const code = (...parts: Code['parts']): Code => ({ parts });
export const transparent = (...parts: Code['parts']): Code => ({ parts, isTransparent: true });

function linesOf(block: Code[], indent: string): string[] {
  return block.flatMap(({ parts }) =>
    parts.flatMap((part) =>
      typeof part === 'string' ? part && indent + part : linesOf(part, parts.length > 1 ? `${indent}    ` : indent),
    ),
  );
}

export function render(program: Program): Record<string, string> {
  const textOf = (block: Code[]): string => `${linesOf(block, '').filter(Boolean).join('\n')}\n`;
  return Object.fromEntries(Object.entries(program).map(([path, block]) => [path, textOf(block)]));
}

function* smallerBlocks(block: Code[]): Generator<Code[]> {
  // From the end, so that uses go before their declarations.
  const entries = [...block.entries()].reverse();
  for (const [index] of entries) yield block.toSpliced(index, 1);
  for (const [index, statement] of entries) {
    const { parts, isTransparent } = statement;
    if (isTransparent) yield block.toSpliced(index, 1, ...parts.find((part) => Array.isArray(part))!);
    for (const [at, part] of parts.entries()) {
      if (typeof part === 'string') continue;
      for (const smaller of smallerBlocks(part))
        yield block.with(index, { ...statement, parts: parts.with(at, smaller) });
    }
  }
}

/** Each program that has one file or one statement less. */
export function* smallerPrograms(program: Program): Generator<Program> {
  const files = Object.entries(program);
  for (const [path] of files) if (path !== 'main.pl') yield Object.fromEntries(files.filter(([each]) => each !== path));
  for (const [path, block] of Object.entries(program)) {
    for (const smaller of smallerBlocks(block)) yield { ...program, [path]: smaller };
  }
}
