/** Perl's way of telling `/$x[1]/` from `/$x[a-z]/`: it weighs the characters between the brackets. */
import { isKeyword } from './keywords.js';

const MAX_WEIGHED_LENGTH = 2000;

/** `uncertain` means that perl's answer depends on which globals exist at that moment. */
export function guessBracket(text: string, open: number): 'subscript' | 'class' | 'uncertain' {
  const close = text.indexOf(']', open);
  if (close < 0 || close === open + 1 || text[open + 1] === '^') return 'class';
  if (close - open > MAX_WEIGHED_LENGTH) return 'uncertain';
  const content = text.slice(open + 1, close + 1);
  if (weigh(content, false) < 0) return 'subscript';
  return weigh(content, true) < 0 ? 'uncertain' : 'class';
}

/** Below zero means a subscript. The content ends with its `]`. */
function weigh(content: string, namesAreGlobals: boolean): number {
  let weight = 2;
  if (content.startsWith('$')) weight -= 3;
  else if (/^\d\]/.test(content)) weight -= 100;
  else if (/^\d\d\]/.test(content)) weight -= 10;

  const seen = new Map<string, number>();
  let previous = '';
  for (let at = 0; at < content.length - 1; at++) {
    const char = content.charAt(at);
    const rest = content.slice(at + 1, at + 32);
    const repeats = seen.get(char) ?? 0;
    if ('$@&'.includes(char)) {
      weight -= repeats * 10;
      if (/^\w/.test(rest)) weight -= namesAreGlobals && /^\w\w/.test(rest) ? 100 : 10;
      else if (char === '$' && /^[[#!%*<>()=-]/.test(rest)) weight -= /^.[\])} =]/.test(rest) ? 10 : 1;
    } else if (char === '\\') {
      if (/^[wds\]]/.test(rest)) weight += 100;
      else if (seen.has("'") || seen.has('"')) weight += 1;
      else if (/^[rnftbxcav\d]/.test(rest)) weight += 40;
      at += rest.search(/\D|$/);
    } else if (char === '-') {
      if (rest.startsWith('\\')) weight += 50;
      if (/[aA01! ]/.test(previous)) weight += 30;
      if (/^[zZ79~]/.test(rest)) weight += 30;
      if (at === 0 && /^[\d$]/.test(rest)) weight -= 5;
    } else {
      const word = /[\w$@&]/.test(previous) ? undefined : /^[A-Za-z]{2,}/.exec(char + rest)?.[0];
      if (word && isKeyword(word)) weight -= 150;
      at += word?.length ?? 0;
      weight += previous !== '\\' && char.charCodeAt(0) === previous.charCodeAt(0) + 1 ? 5 : -repeats;
    }
    seen.set(char, repeats + 1);
    previous = char;
  }
  return weight;
}
