import { afterEach, describe, expect, it, vi } from 'vitest';
import { toEdits } from '../../src/edit/changes.js';
import { applyChecked, checked } from '../../src/engine/check/apply.js';
import type { Fix } from '../../src/engine/draft.js';
import { runPasses } from '../../src/engine/passes.js';
import { foreachTopic } from '../../src/transforms/foreach-topic.js';
import { fixedLoop, loop } from '../cli/harness.js';
import { draftOf, textsOf } from './drafts.js';

const MARK = /\[\[(.*?)\|(.*?)\]\]/gs;

/** `[[old|new]]` marks an edit. With `apart`, each is a fix of its own. */
async function marked(source: string, names: string[] = [], apart = false) {
  const text = source.replace(MARK, '$1');
  const changes = [...source.matchAll(MARK)].map(({ index, 1: old, 2: next }) => {
    const start = source.slice(0, index).replace(MARK, '$1').length;
    return { start, end: start + old.length, text: next };
  });
  const fixes = (apart ? changes.map((change) => [change]) : [changes]).map((list, index): Fix => {
    const place = { rule: 'test', file: 'a.pl', start: 0, end: 0, message: '' };
    const edits = toEdits('a.pl', text, list);
    return { id: `${index}`, origin: 0, finding: { ...place, safety: 'safe', reason: null, edits, names } };
  });
  return { draft: await draftOf({ 'a.pl': text }), fixes };
}

async function flawIn(source: string, names?: string[]) {
  const { draft, fixes } = await marked(source, names);
  const [{ finding }] = await checked(draft, fixes);
  return finding.reason?.text;
}

describe('the check of a fix', () => {
  it.each([
    'for [[|my $x ]](@list) { chomp[[| $x]]; print $[[_|x]] if [[|$x =~ ]]/a/; map { $_ } 1 }',
    'while ([[|my $x = ]]<FH>) { print[[| $x]] } print $_;',
    'while ([[|my $x = ]]<FH>) { next if [[! |$x !~ ]]/a/ }',
    'while ([[|local $_ = ]]<FH>) { print }',
    'for [[|my $x ]](@list) { [[my $x = $_; |]]print $x, $[[_|x]] }',
    '[[print map { $_ } @$_ for @rows;|for my $row (@rows) { print map { $_ } @$row }]]',
    'my $i; for [[|my ]]$i (1, 2) { print $i } print $i;',
    'sub f { [[local|my]] ($x, @y) = @_; print $x, $y[0] } print $x;',
    '[[|my $x;]]\n$x = 1; [[|our ]]@y = $x; print @y;',
    'open([[FH|my $fh]], $path); print [[FH|{$fh}]] 1; close [[FH|$fh]];',
    'sub f { open([[FH|my $fh]], $path); close [[FH|$fh]] } sub g { &save(FH) }',
    'my @h; sub f { [[|my ($h) = @_; ]]$h[[|->]][0] } f([[|\\@h]]);',
    'sub f { my ($x) = @_; print [[$_[0]|$x]]; }',
    'my $[[a|x]] = 1; print $[[a|x]], sort { $a <=> $b } 1;',
  ])('passes %s', async (source) => expect(await flawIn(source)).toBeUndefined());

  it.each([
    ['print [[1|= =]];', 'could not parse'],
    ['for my ($[[i|x]], $[[a|x]]) (1, 2) { print $[[i|x]], $[[a|x]] }', '$x'],
    ['my $x; for [[|my $x ]](@list) { chomp[[| $x]]; print $x }', 'would become one variable'],
    ['my $x; [[print $_, $x for @list;|for my $x (@list) { print $x, $x }]]', 'would become one variable'],
    ['my ($x, $a); print $x, $[[a|x]];', '$a would refer to another $x'],
    ['for [[|my $x ]](@list) { print $[[_|x]]; chomp }', '$_ would refer to another $_'],
    ['while ([[|my $x = ]]<FH>) { print $[[_|x]]; chomp }', 'a use of $_ would remain'],
    ['for [[|my $x ]](@list) { my $x = 1; print $[[_|x]] }', '$_ would refer to another $x'],
    ['for (@list) { print $[[_|x]] }', '$_ would refer to another $x'],
    ['my $x; { [[my $x;|]] print $x }', '$x would refer to another $x'],
    ['my $x; sub f { [[|my ($x) = @_; ]]print [[$_[0]|$x]], $x }', 'would become one variable'],
    ['sub f { [[|my ($x, $x) = @_; ]]print [[$_[0]|$x]], [[$_[1]|$x]] }', '$x would be declared twice'],
    ['{ open([[FH|my $fh]], $path) } close [[FH|$fh]];', 'outside the scope'],
    ['[[|package B; ]]print 1; $x = 1;', '$x would refer to another $x'],
    ['[[|package B; ]]print 1; f();', '&main::f'],
    ['print [["|\']]one $x two[["|\']];', '$x would be read differently'],
  ])('fails %s', async (source, flaw) => expect(await flawIn(source)).toContain(flaw));

  it('fails a made-up name that takes over the mentions of another variable', async () => {
    const source = 'my $fh; { open([[FH|my $fh]], $path); print $fh }';
    expect(await flawIn(source, ['fh'])).toContain('would hide one that is in use');
  });

  it('leaves out just the wrong fixes of a batch', async () => {
    const { draft, fixes } = await marked('my $x; [[1|2]]; $[[y|x]]; [[3|4]]; [[5|6]]; [[7|= =]];', [], true);
    expect(textsOf(await applyChecked(draft, fixes))).toEqual({ 'a.pl': 'my $x; 2; $y; 4; 6; 7;' });
  });

  it('takes the first of two fixes that are wrong only together, and blames neither', async () => {
    const { draft, fixes } = await marked('my ($[[p|x]], $[[q|x]]);', [], true);
    expect(textsOf(await applyChecked(draft, fixes))).toEqual({ 'a.pl': 'my ($x, $q);' });
    expect(await checked(draft, fixes)).toEqual(fixes);
  });
});

describe('a rule that throws', () => {
  afterEach(() => vi.restoreAllMocks());
  const { find, decide } = foreachTopic;
  const fail = () => {
    throw new Error('out of order');
  };

  it.each([
    [
      'find',
      1,
      () =>
        vi
          .spyOn(foreachTopic, 'find')
          .mockImplementation((model) => (model.text.startsWith('#') ? fail() : find(model))),
    ],
    [
      'decide',
      3,
      () =>
        vi
          .spyOn(foreachTopic, 'decide')
          .mockImplementation((site, context) => (context.file.path === 'a.pl' ? fail() : decide(site, context))),
    ],
    [
      'fix',
      3,
      () =>
        vi
          .spyOn(foreachTopic, 'decide')
          .mockImplementation((site, context) =>
            context.file.path === 'a.pl' ? { message: 'A loop', fix: fail } : decide(site, context),
          ),
    ],
  ])('in %s costs one finding', async (_, line, breakRule) => {
    breakRule();
    const broken = '#\n\nfor (@files) { print }\n';
    const plan = await runPasses(await draftOf({ 'a.pl': broken, 'b.pl': loop('name') }), (fix) => fix);
    expect(textsOf(plan.draft)).toEqual({ 'a.pl': broken, 'b.pl': fixedLoop('name') });
    expect(plan.remaining).toMatchObject([
      { finding: { safety: 'manual', reason: { code: 'internal-fault' }, edits: [] } },
    ]);
    expect(plan.notices).toEqual([
      { file: 'a.pl', reason: expect.stringMatching(`line ${line}: foreach-topic.*out of order`) },
    ]);
  });
});
