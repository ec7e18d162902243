import { closest, distance } from 'fastest-levenshtein';
import { RULES } from '../transforms/registry.js';
import type { RuleMeta } from '../transforms/rule.js';
import type { RuleOptions } from '../transforms/settle.js';
import { UserError } from '../workspace/errors.js';

export interface RuleChoices {
  only?: readonly string[] | undefined;
  skip?: readonly string[] | undefined;
  enable?: readonly string[] | undefined;
  argStyle?: RuleOptions['argStyle'] | undefined;
  maxParams?: number | undefined;
  closedWorld?: boolean | undefined;
  globals?: RuleOptions['globals'] | undefined;
  trust?: readonly string[] | undefined;
  perlVersion?: string | undefined;
}

/** ` Did you mean X?`, or nothing when no name comes near. */
export function suggestion(word: string, names: readonly string[], prefix = ''): string {
  const nearest = names.find((name) => word.length > 2 && name.includes(word)) ?? closest(word, [...names]);
  const isNear = nearest.includes(word) || distance(word, nearest) <= Math.max(2, nearest.length / 2);
  return isNear ? ` Did you mean ${prefix}${nearest}?` : '';
}

/** What each group of rules is for. */
export const RULE_GROUPS: Readonly<Record<NonNullable<RuleMeta['group']>, string>> = {
  strict: 'Bring old code up to "use strict"',
  pitfalls: 'Find code that does not do what it seems to',
};

export function rulesInGroup(name: string): RuleMeta[] {
  return RULES.flatMap(({ meta }) => (meta.group === name ? [meta] : []));
}

export function ruleNamed(name: string): RuleMeta {
  const rule = RULES.find(({ meta }) => meta.name === name);
  if (rule) return rule.meta;
  if (Object.hasOwn(RULE_GROUPS, name)) {
    const members = rulesInGroup(name).map((meta) => meta.name);
    throw new UserError(`"${name}" is a group. Name one of its rules: ${members.join(', ')}`);
  }
  const names = [...Object.keys(RULE_GROUPS), ...RULES.map(({ meta }) => meta.name)];
  throw new UserError(`there is no rule "${name}".${suggestion(name, names) || ' See perlfix --list-rules.'}`);
}

/** The names of the rules that a list of rules and groups stands for. */
export function rulesNamed(names: readonly string[]): string[] {
  return names
    .flatMap((name) => (Object.hasOwn(RULE_GROUPS, name) ? rulesInGroup(name) : ruleNamed(name)))
    .map((meta) => meta.name);
}

/** The minor version of `5.14`, `5.14.2`, `v5.14`, `5.014` or `5.014002`. */
export function minorVersion(version: string): number {
  const [, decimal, dotted] = /^v?5\.(?:(0\d\d)(?:_?\d{1,3})?|(\d{1,2})(?:\.\d+)?)$/.exec(version) ?? [];
  const minor = Number(decimal ?? dotted);
  if (minor >= 8) return minor;
  throw new UserError(`"${version}" is not a perl version from 5.8 on, such as 5.14 or 5.36.0`);
}

export function ruleOptions(choices: RuleChoices): RuleOptions {
  const { only, skip = [], enable = [], perlVersion } = choices;
  const usual = RULES.flatMap(({ meta }) => (meta.optIn ? [] : [meta.name]));
  const rules = new Set(rulesNamed([...(only ?? usual), ...enable]));
  for (const name of rulesNamed(skip)) rules.delete(name);
  return {
    rules,
    argStyle: choices.argStyle ?? 'auto',
    maxParams: choices.maxParams ?? 4,
    closedWorld: choices.closedWorld ?? false,
    globals: choices.globals ?? 'changing',
    trust: choices.trust ?? [],
    ...(perlVersion === undefined ? {} : { perlVersion: minorVersion(perlVersion) }),
  };
}
