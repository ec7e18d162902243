/** A name for the one argument of a sub, from what the sub is called. */
import { isTellingWord } from './ideas.js';

/** Verbs whose object is the thing that they are given. */
const ACTS_ON =
  /^(?:set|add|create|save|update|only|skip|remove|delete|modify|clean|trim|strip|escape|unescape|quote|encode|decode|parse|check|validate|verify|is_valid|valid|print|format|normali[sz]e|fix|expand|resolve)_(\w+)$/;
const REPORTS = /(^|_)(err(or)?|warn(ing)?|die|log|debug|trace|fatal|abort|complain)$/;

/** `clean_email` takes an email, `oct_to_string` an oct, `user_by_name` a name, and `fatal` a message. */
export function nameFromSubName(name: string, isList = false): string | undefined {
  const words = name
    .replace(/^_+/, '')
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase();
  if (REPORTS.test(words) || /^(handle|catch|on)_(warning|error)s$/.test(words)) return 'message';
  const noun =
    /_(?:by|from)_([a-z]+)/.exec(words)?.[1] ?? /^([a-z]+)(?:_to_|2)[a-z]/.exec(words)?.[1] ?? ACTS_ON.exec(words)?.[1];
  // `fix_underscores` is given a text, not underscores.
  const isPart = /[^su]s$/.test(noun ?? '') && !words.startsWith('set_') && !isList;
  // Words that are run together, as in `save_TLSCertificateFile`, make no name.
  const isShort = !/[a-z]{13}/.test(noun ?? '');
  return noun !== undefined && !isPart && isShort && isTellingWord(noun) && noun.split('_').length <= 2
    ? noun
    : undefined;
}
