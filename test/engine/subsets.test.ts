import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runPasses } from '../../src/engine/passes.js';
import { Review } from '../../src/engine/review.js';
import { Sandbox } from '../cli/harness.js';
import { draftOf, textsOf } from './drafts.js';

const NESTED = {
  'main.pl': String.raw`use strict;
use warnings;
my $indent = '>';
my @rows = ([1, 2], [3, 4]);
sub cell {
    my $value = $_[0];
    my $width = $_[1];
    return $indent . ($value x $width);
}
sub row {
    my $text = '';
    for (@{ $_[0] }) {
        $text .= cell($_, $_[1]);
        for (split //, "ab") {
            $text .= uc;
            $text .= $indent if /b/;
        }
        $text .= "($_)";
    }
    return $text;
}
for (@rows) {
    $indent .= '>';
    print row($_, 2), "\n";
    for (@$_) {
        $_ *= 2;
        print cell($_, 1), "\n";
    }
    print "@$_\n";
}
`,
};

const ACROSS_FILES = {
  'main.pl': String.raw`use warnings;
no warnings 'once';
require './util.pl';
require './page.pl';
@names = qw(oak elm);
for (@names) {
    $title = ucfirst;
    $edge = length;
    print banner($_, 2), "\n";
    print page($_), "\n";
}
`,
  'util.pl': String.raw`sub banner {
    my $word = $_[0];
    my $times = $_[1];
    my $text = '';
    for (1 .. $times) {
        $text .= "$edge $title $word $_;";
    }
    return $text;
}
1;
`,
  'page.pl': String.raw`sub page {
    my @lines;
    for (split //, $_[0]) {
        chomp;
        push @lines, banner($_, 1);
    }
    return join '|', $title, $_[0], @lines;
}
1;
`,
};

it.each([
  ['nested', NESTED],
  ['cross-file', ACROSS_FILES],
])('prints the same for any subset of %s fixes', async (kind, files) => {
  const box = new Sandbox(files);
  const output = () => box.exec('sh', ['-c', 'perl main.pl 2>&1']);
  const expected = output();
  const start = await draftOf(files);
  const all = (await runPasses(start, (fix) => (fix.finding.safety === 'safe' ? fix : undefined))).draft.applied;
  expect(new Set(all.map(({ finding }) => finding.rule))).toEqual(
    new Set(['foreach-topic', 'unpack-args', 'globals-to-params']),
  );
  const spansFiles = all.some(({ finding }) => finding.edits.some((edit) => edit.file !== finding.file));
  expect(spansFiles).toBe(kind === 'cross-file');

  const programs = new Set<string>();
  const check = (texts: Record<string, string>) => {
    box.write(texts);
    programs.add(JSON.stringify(texts));
    expect(output(), Object.values(texts).join('\n')).toBe(expected);
  };
  await fc.assert(
    fc.asyncProperty(fc.infiniteStream(fc.boolean()), async (answers) => {
      // One at a time, as a reviewer takes them.
      const review = new Review(start, false);
      const offered: string[] = [];
      while (review.offer) {
        offered.push(review.offer.fix.id);
        if (answers.next().value && review.offer.fix.finding.safety === 'safe') await review.accept(review.offer);
        else review.refuse(review.offer);
      }
      expect(new Set(offered).size).toBe(offered.length);
      check(textsOf(review.draft));

      // Many in each pass, as a bisection takes them.
      const ids = new Set(all.filter(() => answers.next().value).map(({ id }) => id));
      const plan = await runPasses(start, (fix) =>
        ids.has(fix.id) && fix.finding.safety === 'safe' ? fix : undefined,
      );
      check(textsOf(plan.draft));
    }),
    { seed: 5, numRuns: 50 },
  );
  expect(programs.size).toBeGreaterThan(30);
});
