import { minorVersion, ruleNamed, rulesNamed, suggestion } from '../engine/select-rules.js';
import { UserError } from '../workspace/errors.js';
import { type OptionName, OPTIONS, type OptionSpec } from './options.js';

const CAN_BE_OFF: readonly OptionName[] = ['changed', 'config', 'baseline'];

function textValue(name: OptionName, given: unknown): string {
  const { choices, bare }: OptionSpec = OPTIONS[name];
  if (given === false && name === 'color') return 'never';
  if (given === false && CAN_BE_OFF.includes(name)) return '';
  if ((given === true || given === '') && bare) return bare;
  // TOML would read 5.10 as the number 5.1.
  if (typeof given === 'number') throw new UserError('needs its value in quotes');
  if (typeof given !== 'string' || given.trim() === '') throw new UserError('needs a value');
  if (choices && !choices.includes(given)) {
    throw new UserError(`must be one of ${choices.join(', ')}, not "${given}".${suggestion(given, choices)}`);
  }
  if (name === 'perl-version') minorVersion(given);
  if (name === 'explain') ruleNamed(given);
  return given;
}

function listValue(given: unknown): string[] {
  const items: unknown[] = Array.isArray(given) ? given : [given];
  if (items.every((item): item is string => typeof item === 'string' && item.trim() !== '')) return items;
  throw new UserError(items.includes('') ? 'needs a value' : 'must be a string or a list of strings');
}

function convert(name: OptionName, given: unknown): unknown {
  const { kind, least = 0 }: OptionSpec = OPTIONS[name];
  if (kind === 'text') return textValue(name, given);
  if (kind === 'list') return listValue(given);
  if (kind === 'rules') {
    const names = listValue(given).flatMap((item) => item.split(/[\s,]+/));
    return rulesNamed(names.filter(Boolean));
  }
  if (kind === 'count') {
    const isWhole = (typeof given === 'number' || typeof given === 'string') && /^\d+$/.test(String(given));
    if (isWhole && Number(given) >= least) return Number(given);
    throw new UserError(`must be a whole number from ${least} up`);
  }
  if (typeof given !== 'boolean') throw new UserError('must be true or false');
  return given;
}

/** Checks a value from a flag or a configuration file. `label` names its source in an error. */
export function checkedValue(name: OptionName, given: unknown, label: string): unknown {
  try {
    return convert(name, given);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${label}: ${error.message}`) : error;
  }
}
