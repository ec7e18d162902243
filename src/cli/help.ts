import yargs from 'yargs/yargs';
import { OPTION_ENTRIES } from './options.js';

const USAGE = `Usage: perlfix [options] [paths...]

Rewrites unsafe uses of $_, @_ and globals in Perl code, and keeps the formatting. Without a mode it shows the diff and, on a terminal, asks what to do. Paths default to the current folder; - reads standard input.`;

export async function helpText(width: number): Promise<string> {
  const parser = yargs([])
    .scriptName('perlfix')
    .help(false)
    .version(false)
    .detectLocale(false)
    .wrap(width)
    .usage(USAGE);
  for (const [name, { help, group, short, value, choices, bare }] of OPTION_ENTRIES) {
    const argument = value ? (bare ? ` [${value}]` : ` ${value}`) : '';
    const describe = choices ? `${help}: ${choices.join(', ')}` : help;
    // The key is only shown, never parsed, so it can carry the name of the value.
    parser.option(name + argument, { describe, group: `${group}:`, ...(short ? { alias: short } : {}) });
  }
  parser
    .example('perlfix --dry-run lib', 'Preview the safe fixes')
    .example('perlfix -w --only foreach-topic', 'Migrate one rule')
    .example("perlfix -w --unsafe --test-cmd 'prove -l'", 'Take every fix that the tests accept')
    .epilogue('Exit codes: 0 done, 1 --check has findings, 2 an error.');
  return `${await parser.getHelp()}\n`;
}
