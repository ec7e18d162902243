import { suggestion } from '../engine/select-rules.js';
import { readConfig } from '../workspace/config.js';
import { UserError } from '../workspace/errors.js';
import { isOptionName, OPTION_ENTRIES, OPTIONS, type OptionSpec, type Values } from './options.js';
import { checkedValue } from './values.js';

/** The options that a configuration file sets. `shownAs` names the file in errors. */
export function configValues(file: string, shownAs: string, warn: (message: string) => void): Values {
  const entries = readConfig(file, shownAs, warn).map(({ key, value, place }) => {
    const isNegated = key === 'no-cache' && typeof value === 'boolean';
    const name = isNegated ? 'cache' : key === 'I' ? 'include' : key;
    if (!isOptionName(name)) {
      const keys = OPTION_ENTRIES.flatMap(([known, { flagOnly }]) => (flagOnly ? [] : [known]));
      throw new UserError(`${place}: there is no key "${key}".${suggestion(key, keys)}`);
    }
    const { flagOnly }: OptionSpec = OPTIONS[name];
    if (flagOnly) throw new UserError(`${place}: "${key}" ${flagOnly}, so it can only be a flag: --${name}`);
    return [name, checkedValue(name, isNegated ? !value : value, `${place}: ${key}`)];
  });
  return Object.fromEntries(entries) as Values;
}
