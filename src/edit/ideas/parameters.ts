/** What the text of a sub, and the documentation near it, call its parameters. It needs no tree, so it serves other files too. */

export interface SubText {
  name?: string;
  start: number;
  /** The offset of its opening brace. */
  open?: number;
}

type Names = (string | undefined)[];

/** The word for `&details`, `[file-name]` or `\%access`. A choice, a default or a sentence has none. */
function wordOf(item: string): string | undefined {
  const words = /^[\s[]*[\\&$@%*]*([A-Za-z][\w -]*?)\??[\s[\]]*$/.exec(item)?.[1]?.split(/[ -]+/);
  return words && words.length <= 3 && !words.includes('or') ? words.join('_') : undefined;
}

function wordsOf(list: string): Names {
  const items = list.replace(/^[ \t]*#+/gm, '').split(',');
  // After a list, no position is certain.
  const open = items.findIndex((item) => /^[\s[]*[@%]|\.\.\.|=>|[\]\w][*+]/.test(item));
  return items.slice(0, open < 0 ? undefined : open).map(wordOf);
}

/** The comments, POD and blank lines right above a sub. */
function textAbove(text: string, start: number): string {
  const before = text.slice(Math.max(0, start - 4000), start);
  const podStart = /^=cut\s*$(?![^]*\S)/m.test(before) ? before.lastIndexOf('\n=head') : -1;
  if (podStart >= 0) return before.slice(podStart);
  const lines = before.split('\n');
  return lines.slice(lines.findLastIndex((line) => !/^\s*(#|$)/.test(line)) + 1).join('\n');
}

/** `# Inputs: 0) tag name, 1) [optional] value ref`. */
function numberedNames(comment: string): Names {
  const names: Names = [];
  const inputs =
    /^#+\s*(?:inputs?|arguments?|parameters?|args):([^]*?)(?=^#+\s*\w+:|$(?![^]))/im.exec(comment)?.[1] ?? '';
  if (!/^\s*0\)/.test(inputs)) return names;
  for (const [, position, words = ''] of inputs.matchAll(/(?<![\w(-])(\d)\) ([^,(\n]*)/g)) {
    // In `name of the file` the first word is not enough, but in `string to cipher` it is.
    const noun = words.replace(/\[?optional\]? /, '').replace(/^(?!flag|true)(\w{4,}) to \w+ *$/, '$1');
    const word = wordOf(noun.replace(/\breference$/, 'ref'));
    const isPhrase = /(^|_)(to|of|if|for|in|flag|true)(_|$)/.test(word ?? '');
    // Of three words, such as `integer Unicode character`, the last one says what it is.
    const head = /_.*_/.test(word ?? '') ? /_([a-z]{4,})$/.exec(word ?? '')?.[1] : word;
    names[Number(position)] = isPhrase ? undefined : head;
  }
  return Array.from(names);
}

/** From `# copy(from, [&to])`, `=head2 copy(from, to)`, `Usage: $obj->copy($from)` or `sub copy # ($from, $to)`. */
export function documentedParameters(text: string, { name, start, open = start }: SubText): Names {
  if (name === undefined || !/^\w+$/.test(name)) return [];
  const inHeader = /#\s*\(([^()\n]*\$[^()\n]*)\)/.exec(text.slice(start, text.indexOf('\n', open)))?.[1];
  if (inHeader !== undefined) return wordsOf(inHeader);
  const above = textAbove(text, start);
  const usage = new RegExp(`^(?:#+|=head\\d|=item| *Usage *:)[^\\n(]*?(->)?(?<!\\w)${name} ?\\(([^()]*)\\)`, 'm').exec(
    above,
  );
  return usage ? [...(usage[1] ? ['self'] : []), ...wordsOf(usage[2] ?? '')] : numberedNames(above);
}

/** From the `my (...) = @_` or the run of `my $x = shift` that the sub begins with. */
export function declaredParameters(text: string, { open }: SubText): Names {
  if (open === undefined) return [];
  const names: Names = [];
  const statement =
    /(?:\s|#.*\n)*(?:my|local)\s*(?:\(([^()]*)\)|(\$\w+))\s*=\s*(@_|shift|\$_\[(\d)\])\s*(?:;|\|\|[^;]*;)/y;
  statement.lastIndex = open + 1;
  for (let match = statement.exec(text); match; match = statement.exec(text)) {
    const [, list, scalar, source, index] = match;
    if (source === '@_') return [...names, ...wordsOf(list ?? '').map((word) => (word === 'undef' ? undefined : word))];
    if (index !== undefined && Number(index) !== names.length) break;
    names.push(wordOf(scalar ?? list ?? ''));
  }
  return names;
}

export const parameterName = (text: string, sub: SubText, position: number): string | undefined =>
  declaredParameters(text, sub)[position] ?? documentedParameters(text, sub)[position];
