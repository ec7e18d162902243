/** Bareword handles and two-argument `open`. A few names serve the whole program, so that subs share some. */
import { code, type Code } from './code.js';
import { place, value } from './expressions.js';
import { inner, type Scene } from './scene.js';
import { block } from './statements.js';

/** Two-argument `open` finds data.txt behind each of these. */
const PATHS = ["'data.txt'", "' data.txt'", '"data.txt\\n"', "'<data.txt'"];

function opening({ dice }: Scene, handle: string, mode: string): string {
  const path = mode === '<' ? 'data.txt' : 'out.txt';
  const [before, args] = dice.choose<[string, string]>(
    [3, () => ['', `'${mode}', '${path}'`]],
    [3, () => ['', `"${mode}${dice.pick(['', ' '])}${path}${dice.pick(['', '', ' '])}"`]],
    [2, () => [`my $path = '${dice.pick(['', '', ' '])}${path}'; `, `"${mode}$path"`]],
    [mode === '<' && 2, () => ['', dice.pick(PATHS)]],
    [mode === '<' && 2, () => [`$Data::path = ${dice.pick(PATHS)}; `, dice.pick(['$Data::path', '"$Data::path"'])]],
    [mode === '>' && 1, () => [`my $path = '${dice.pick(['>out.txt', '&STDOUT'])}'; `, '">$path"']],
  );
  const local = dice.chance(12) ? `local *${handle}; ` : '';
  return before + local + dice.pick([`open(${handle}, ${args}) || die;`, `open ${handle}, ${args} or die;`]);
}

function reading(scene: Scene, handle: string): Code {
  const { dice } = scene;
  const shown = (expression: string): Code => code(`print '=', ${expression}, "\\n";`);
  return dice.choose(
    [5, () => code(`${place(scene, 'write')} = <${handle}>;`)],
    [3, () => shown(`scalar(<${handle}>)`)],
    [2, () => shown(dice.pick([`eof(${handle})`, `tell(${handle})`, `getc(${handle})`, `defined(fileno ${handle})`]))],
    [2, () => shown('$.')],
    [2, () => shown(`Data::line_of(${dice.pick([`\\*${handle}`, `*${handle}`, `'main::${handle}'`])})`)],
    [1, () => code(`seek(${handle}, 0, 0);`)],
    [1, () => code(`push @Data::later, sub { scalar <${handle}> };`)],
    [1, () => code(`while (my $read = <${handle}>) { print "$.: $read"; last if $read =~ /,/ }`)],
  );
}

function writing(scene: Scene, handle: string): Code {
  return scene.dice.choose(
    [6, () => code(`print ${handle} '=', ${value(scene, 0)};`)],
    [1, () => code(`printf ${handle} '%s', 'f';`)],
    [1, () => code(`{ my $old = select(${handle}); $| = 1; print 'selected'; select($old) }`)],
    // Whether the text has reached the file shows when the handle was closed.
    [2, () => code('Data::show_file();')],
  );
}

export function handleUse(scene: Scene): Code {
  const { dice, depth } = scene;
  const mode = dice.pick(['<', '<', '>', '>>']);
  const handle = dice.pick(mode === '<' ? ['IN', 'FILE', 'CONF'] : ['OUT', 'LOG']);
  const use = (): Code => (mode === '<' ? reading(scene, handle) : writing(scene, handle));
  const between = (): Code[] => (depth > 0 ? block(inner(scene, { depth: 0 }), 0, 1) : []);
  const closing = (): Code[] => (dice.chance(70) ? [code(`close(${handle});`)] : []);
  return dice.choose(
    [8, () => code(opening(scene, handle, mode), [use(), ...between(), ...dice.times(0, 1, use), ...closing()])],
    [2, use],
    [
      1,
      () =>
        code(
          'opendir(DIR, ".") || die;',
          `print grep(/^data/, readdir(DIR)), "\\n";`,
          dice.pick(['closedir(DIR);', '']),
        ),
    ],
  );
}
