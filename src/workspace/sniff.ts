import fs from 'node:fs';
import { decode } from './encoding.js';
import { attempt } from './errors.js';

const PERL_SHEBANG = /^(?:\xef\xbb\xbf)?#![^\n]*(?:\b|speedy|suid|mini)perl(?:5[\d.]*)?\b/;
const PERL_CODE =
  /^[ \t]*(?:(?:my|our|local)\s*\(?\s*[$@%]|use\s+(?:strict|warnings)\b|sub\s+\w+\s*\{|package\s+[\w:]+;)/m;
const PROLOG_CLAUSE =
  /^(?::-[ \t]*[a-z]|[a-z]\w*(?:\([^\n$;]{0,200}\))?[ \t]*(?::-|-->)|[a-z]\w*\([^\n$;]{0,200}\)\.\r?$)/m;
const SAMPLE_LENGTH = 32_768;

export function hasPerlExtension(name: string): boolean {
  return /\.(?:pl|pm|t|cgi|psgi|PL)$/.test(name);
}

function headOf(file: string, bytes: number): string {
  const head = Buffer.alloc(bytes);
  const descriptor = attempt(() => fs.openSync(file, 'r'));
  if (descriptor === undefined) return '';
  const length = attempt(() => fs.readSync(descriptor, head));
  fs.closeSync(descriptor);
  return decode(head.subarray(0, length)).text;
}

export const hasPerlShebang = (file: string): boolean => PERL_SHEBANG.test(headOf(file, 256));

const OTHER_LANGUAGE =
  /\.(?:[ch](?:pp)?|xs|java|js|ts|css|html?|xml|json|ya?ml|php|py|rb|sh|sql|txt|md|pod|tt|tmpl|diff|patch|bak|orig)$/i;

const STARTS_WITH_WORD =
  /^(?:(?:sub|package|use|require|my|our|local|push|print|if|for(?:each)?)\b|BEGIN\s*\{|&[\w:]|[\w:]+\s*\()/;

/** Data can begin with `@name` too, but goes on without an operator. */
const STARTS_WITH_VARIABLE = /^[$@%*][\w:']+\s*(?:[-+.|&/]{0,2}=|->|\+\+|&&|\|\||[{[;]|(?:and|or|if|unless)\b)/;

/** For a plugin or a configuration file with an extension of its own: whether its first statement looks like Perl. */
export function startsLikePerl(file: string): boolean {
  if (OTHER_LANGUAGE.test(file)) return false;
  const code = headOf(file, SAMPLE_LENGTH)
    .replace(/^=[a-z][^]*?^=cut\b.*|^\s*#.*/gm, '')
    .trimStart();
  return (STARTS_WITH_WORD.test(code) || STARTS_WITH_VARIABLE.test(code)) && /[;}]/.test(code);
}

/** `.pl` is also the usual ending of a Polish translation, and a project can have hundreds. */
export const TRANSLATION = 'lines of key=value, not Perl';

function isTranslation(sample: string): boolean {
  // No Perl statement assigns to a bare word.
  const isSetting = (line: string): boolean => /^(?:\xef\xbb\xbf)?[\w.-]+=(?![>~=])/.test(line);
  const first = /^[^\s#].*/m.exec(sample)?.[0];
  if (first === undefined || !isSetting(first) || PERL_CODE.test(sample)) return false;
  const lines = sample.split('\n').filter((line) => /^\s*[^\s#]/.test(line));
  return lines.filter(isSetting).length > lines.length * 0.8;
}

/** Says what a file is when it is plainly not Perl, whatever its name. */
export function whyNotPerl(text: string, name: string): string | undefined {
  const [sample = ''] = text.slice(0, SAMPLE_LENGTH).split(/^__(?:END|DATA)__\b/m, 1);
  const endsLinesWithCr = /^[^\r\0]*\r[^\r\0]*\r/.test(sample) && !sample.slice(0, -1).includes('\n');
  if (endsLinesWithCr) return 'its lines end with CR alone, so perl reads them as one; convert them to LF';
  if (PERL_SHEBANG.test(sample)) return undefined;
  if (/^(?:\xff\xfe\0\0|\0\0\xfe\xff|\xef\xbb\xbf\0)/.test(sample)) return 'UTF-32, which perl cannot read';
  if (/^(?:\xff\xfe|\xfe\xff)/.test(sample)) return 'damaged UTF-16';
  if (/^\0?(?:[\t-~]\0){8}/.test(sample)) return 'UTF-16 without a byte-order mark; save it with one, or as UTF-8';
  const isBinary = sample.includes('\0');
  if (isBinary && (sample.startsWith('\x7fELF') || !PERL_CODE.test(sample))) return 'a binary file';
  const interpreter = /^#![ \t]*\/(?:\S*\/env[ \t]+(?:-\S+[ \t]+)*|\S*\/)([\w.-]+)/.exec(sample)?.[1];
  // A shell script may hand itself over to perl on its next lines.
  if (interpreter && !/\bperl\b/i.test(sample) && !PERL_CODE.test(sample)) return `a ${interpreter} script, not Perl`;
  if (isTranslation(sample)) return TRANSLATION;
  const isProlog = name.endsWith('.pl') && PROLOG_CLAUSE.test(sample) && !PERL_CODE.test(sample);
  return isProlog && !/[$@]_|\$\w+\s*=/.test(sample) ? 'Prolog, not Perl' : undefined;
}
