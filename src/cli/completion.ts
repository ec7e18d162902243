import { RULE_GROUPS } from '../engine/select-rules.js';
import { RULES } from '../transforms/registry.js';
import { OPTION_ENTRIES, type OptionSpec } from './options.js';

const SWITCHED_OFF = { 'no-cache': 'Do not use the cache', 'no-config': 'Do not read perlfix.toml' };

function wordsFor({ choices, value }: OptionSpec): readonly string[] {
  const rules = RULES.map(({ meta }) => meta.name);
  if (value === 'RULES') return [...rules, ...Object.keys(RULE_GROUPS)];
  return choices ?? (value === 'RULE' ? rules : []);
}

const takesPath = ({ value = '' }: OptionSpec): boolean => ['FILE', 'PATH', 'DIR', 'GLOB', 'NAME'].includes(value);
const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

function bash(): string {
  const flags = OPTION_ENTRIES.flatMap(([name, { short }]) => [`--${name}`, ...(short ? [`-${short}`] : [])]);
  const cases = OPTION_ENTRIES.filter(([, spec]) => wordsFor(spec).length > 0).map(
    ([name, spec]) => `    --${name}) words='${wordsFor(spec).join(' ')}' ;;`,
  );
  return `_perlfix() {
  local word=\${COMP_WORDS[COMP_CWORD]} flag=\${COMP_WORDS[COMP_CWORD-1]} words= listed=
  [[ $word == = ]] && word=
  [[ $flag == = ]] && flag=\${COMP_WORDS[COMP_CWORD-2]}
  case $flag in
${cases.join('\n')}
  esac
  [[ $word == -* ]] && words='${[...flags, ...Object.keys(SWITCHED_OFF).map((name) => `--${name}`)].join(' ')}'
  [[ $word == *,* ]] && listed=\${word%,*},
  COMPREPLY=($(compgen -P "$listed" -W "$words" -- "\${word##*,}"))
}
complete -o default -F _perlfix perlfix
`;
}

function zshValue(spec: OptionSpec): string {
  if (!spec.value) return '';
  const words = wordsFor(spec).join(' ');
  const paths = spec.value === 'DIR' ? '_files -/' : '_files';
  const action =
    spec.kind === 'rules' ? `_values -s , rule ${words}` : words ? `(${words})` : takesPath(spec) ? paths : ' ';
  return `${spec.bare ? '::' : ':'}${spec.value}:${action}`;
}

/** It can be sourced, or saved as `_perlfix` in a folder of `$fpath`. */
function zsh(): string {
  const described = (help: string): string => `[${help.replace(/[[\]:\\]/g, '\\$&')}]`;
  const options = OPTION_ENTRIES.flatMap(([name, spec]) => {
    const repeats = spec.kind === 'list' || spec.kind === 'rules' ? '*' : '';
    const long = `--${name}${spec.value ? '=' : ''}`;
    const flags = spec.short ? [long, `-${spec.short}${spec.value ? '+' : ''}`] : [long];
    return flags.map((flag) => repeats + flag + described(spec.help) + zshValue(spec));
  });
  const negations = Object.entries(SWITCHED_OFF).map(([name, help]) => `--${name}${described(help)}`);
  return `#compdef perlfix
_perlfix() {
  _arguments -s -S \\
    ${[...options, ...negations, '*:path:_files'].map(quoted).join(' \\\n    ')}
}
if [[ $funcstack[1] == _perlfix ]]; then
  _perlfix "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i -D }
  compdef _perlfix perlfix
fi
`;
}

/** Offers each word after the items of the list that have been typed. */
const FISH_LIST = `function __perlfix_list
  set -l typed (commandline -ct | string replace -r '^--[^=]*=' '' | string replace -r '[^,]*$' '')
  printf '%s\\n' "$typed"$argv
end`;

function fish(): string {
  const lines = OPTION_ENTRIES.map(([name, spec]) => {
    const words = wordsFor(spec).join(' ');
    const offered = spec.kind === 'rules' ? `(__perlfix_list ${words})` : words;
    const value = words ? ` -x -a '${offered}'` : takesPath(spec) ? ' -r' : spec.value && !spec.bare ? ' -x' : '';
    return `complete -c perlfix -l ${name}${spec.short ? ` -s ${spec.short}` : ''}${value} -d ${quoted(spec.help)}`;
  });
  const negations = Object.entries(SWITCHED_OFF).map(
    ([name, help]) => `complete -c perlfix -l ${name} -d ${quoted(help)}`,
  );
  return [FISH_LIST, ...lines, ...negations, ''].join('\n');
}

/** The scripts list every word themselves, so a press of Tab does not have to start Node. */
export function completionScript(shell: 'bash' | 'zsh' | 'fish'): string {
  return { bash, zsh, fish }[shell]();
}
