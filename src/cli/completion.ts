import { RULES } from '../transforms/registry.js';
import { OPTION_ENTRIES, type OptionSpec } from './options.js';

const SWITCHED_OFF = { 'no-cache': 'Do not use the cache', 'no-config': 'Do not read perlfix.toml' };

function wordsFor({ choices, value }: OptionSpec): readonly string[] {
  return choices ?? (value?.startsWith('RULE') ? RULES.map(({ meta }) => meta.name) : []);
}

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

function fish(): string {
  const lines = OPTION_ENTRIES.map(([name, spec]) => {
    const words = wordsFor(spec).join(' ');
    const value = words ? ` -x -a '${words}'` : spec.value ? ' -r' : '';
    return `complete -c perlfix -l ${name}${spec.short ? ` -s ${spec.short}` : ''}${value} -d '${spec.help}'`;
  });
  const negations = Object.entries(SWITCHED_OFF).map(([name, help]) => `complete -c perlfix -l ${name} -d '${help}'`);
  return [...lines, ...negations, ''].join('\n');
}

/** The scripts list every word themselves, so a press of Tab does not have to start Node. */
export function completionScript(shell: 'bash' | 'zsh' | 'fish'): string {
  if (shell === 'fish') return fish();
  return shell === 'zsh' ? `autoload -U +X bashcompinit && bashcompinit\n${bash()}` : bash();
}
