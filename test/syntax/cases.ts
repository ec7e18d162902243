/** Perl source, and the dump of the tree that it must give. */
export const CASES = {
  'operators and the extent of arguments': [
    [
      "length > 4; uc . '!'; defined && $x; ref eq 'X'",
      '(> length 4); (. uc quoted<!>); (&& defined $x); (eq ref quoted<X>)',
    ],
    [
      'shift || $_; shift // 5; shift->foo; -e ? $a : $b',
      '(|| shift $_); (// shift 5); (->foo shift); (ternary -e $a $b)',
    ],
    [
      "ref $x eq 'A'; defined $x && $y; defined($x) + 1; length $x . $y",
      '(eq ref($x) quoted<A>); (&& defined($x) $y); (+ defined($x) 1); length((. $x $y))',
    ],
    [
      'print (1)*2; return (1)*2; -s($f) + 1; -e($f) && -d _',
      '(* print(1) 2); return((* (list 1) 2)); -s((+ (list $f) 1)); (&& -e($f) -d(_))',
    ],
    [
      'not $a || $b; not($a) || $b; !/x/; !$a =~ $b; -$a ** 2',
      '(not (|| $a $b)); (|| (not (list $a)) $b); (! (m/)); (bind (! $a) $b); (- (** $a 2))',
    ],
    [
      String.raw`\&f; \&f(); &$f; &{$f}(1); defined &f; goto &f`,
      String.raw`(\ &f); (\ &f()); (& $f); (invoke $f 1); defined(&f); goto(&f)`,
    ],
    ['split //; split /,/, $x or die', 'split((m/)); (or split((m/) $x) die)'],
    [
      '$a . $b . $c + $d; $a < $b <= $c; $a ? $b : $c ? $d : $e; $a = $b ||= 1',
      '(+ (. $a $b $c) $d); (<= (< $a $b) $c); (ternary $a $b (ternary $c $d $e)); (= $a (||= $b 1))',
    ],
    ["push @a, ++$x, join ',', 1, 2 and f 1, or die", '(or (and push(@a (++ $x) join(quoted<,> 1 2)) f(1)) die)'],
    [
      'local $_ = 1; local ($a, $h{x}); my $_; my ($x, undef) = @_; our @y :shared',
      "(= (local $_) 1); (local $a (${ %h 'x')); (my $_); (= (my $x undef) @_); (our @y)",
    ],
    [
      'PI * $_[0]; PI * $_; SIZE % $_; SIZE & $_; pi * $_; pi / 2',
      '(* PI ($[ @_ 0)); (* PI $_); (% SIZE $_); (& SIZE $_); (* pi $_); (/ pi 2)',
    ],
    [
      '1<<index($a, $b); $y x10; $y x= 2; true(); caller ++$i',
      '(<< 1 index($a $b)); (x $y 10); (x= $y 2); true(); caller((++ $i))',
    ],
    ['note /a/i; ok /a/, "x"; foo $x; foo 1, 2', 'note((m/i)); ok((m/) quoted<x>); foo($x); foo(1 2)'],
    [
      'sub one($) {} one $a, $b; one $a < 1; blessed $x && $y',
      '(sub-named one proto<$> {}); (list one($a) $b); (< one($a) 1); (&& blessed($x) $y)',
    ],
    ['use constant { a => 1 }; a /2; a -1', "(use constant (new% 'a' 1)); (/ a 2); (- a 1)"],
    ['use constant E => 1; print E; print E -1', "(use constant 'E' 1); print(E); print((- E 1))"],
    [
      '...; __FILE__; __SUB__->(); v1.2.3; 1.2.3; 1..2; 0x1F; -bar; -e => 1; y => 1',
      "...; '__FILE__'; (invoke __SUB__); v1.2.3; 1.2.3; (.. 1 2); 0x1F; '-bar'; (list '-e' 1); (list 'y' 1)",
    ],
    [
      'next; last OUT if $x; redo $l; goto END; require Foo::Bar; require 5.006; require(Foo); do $file',
      "(next); (post-if (last OUT) $x); (redo $l); goto('END'); require('Foo::Bar'); require(5.006); require('Foo'); do($file)",
    ],
    [
      'new Foo(1); new Foo::Bar 1, 2; new $class(1); import Foo; autoflush STDOUT 1',
      "(->new 'Foo' 1); (->new 'Foo::Bar' 1 2); (->new $class 1); (->import 'Foo'); (->autoflush 'STDOUT' 1)",
    ],
    [
      'Foo->new; Foo::->new; $x->SUPER::f(1); $x->$m; $h{a}(1); $f->(1)[0]; config->{a}',
      "(->new 'Foo'); (->new 'Foo::'); (->SUPER::f $x 1); (-> $x $m); (invoke (${ %h 'a') 1); ($[ @{(invoke $f 1)} 0); (${ %{config} 'a')",
    ],
    [
      "shift eq'a'; $x isa Foo && 1; s::b:; %{{}}",
      "(eq shift quoted<a>); (&& (isa $x 'Foo') 1); (s/ quoted<b>); %{(new%)}",
    ],
  ],
  'handles and leading blocks': [
    [
      'print STDOUT; print FH or die; print(FH); print $fh @x; print $x -1; print $x - 1',
      "print('STDOUT':); (or print('FH':) die); print('FH':); print($fh:@x); print($x:(- 1)); print((- $x 1))",
    ],
    [
      'print {$fh} 1; print $x; print $h{a}; print $fh (1); print f(1); print FOO . 1',
      "print((do {$fh}):1); print($x); print((${ %h 'a')); print($fh:(list 1)); print(f(1)); print((. FOO 1))",
    ],
    ['open(out, $f); print out; close FH or die', "open(out $f); print('out':); (or close(FH) die)"],
    ["use POSIX ':all'; print EXIT_SUCCESS;", '(use POSIX quoted<:all>); ?<print EXIT_SUCCESS;>'],
    [
      'use Socket; print AF_INET; print OUT; open OUT, $f;',
      "(use Socket); ?<print AF_INET;>; print('OUT':); open(OUT $f)",
    ],
    [
      'sort by_name @x; sort $cmp @x; sort(f(@x)); sort f(@x); sort { $a <=> $b } @x; sort keys %h',
      "sort('by_name':@x); sort($cmp:@x); sort(f(@x)); sort('f':(list @x)); sort({(<=> $a $b)}:@x); sort(keys(%h))",
    ],
    [
      'map { $_ => 1 } @x; map +{ a => 1 }, @x; map { "a" => 1 }, @x; map({ lc } @x); map { { %$_ } } @x',
      "map({(list $_ 1)}:@x); map((+ (new% 'a' 1)) @x); map((new% quoted<a> 1) @x); map({lc}:@x); map({(new% %{$_})}:@x)",
    ],
    [
      'CORE::map { 1 } @x; CORE::length; grep /a/, @x; first { $_ } @x; foo { a => 1 }',
      "CORE::map({1}:@x); CORE::length; grep((m/) @x); first((sub-block {$_}) @x); foo((new% 'a' 1))",
    ],
    ['foo { name(), shift };', '?<foo { name(), shift };>'],
    ['<$_>; <FH>; <>; <<>>; <$dir/*>', "(readline $_); (readline 'FH'); (readline); (readline); (glob $dir)"],
  ],
  variables: [
    [
      '$$_[0]; @$_[0]; ${$_}[0]; ${_}[0]; ${_[0]}; $_->[0]{a}',
      "($[ @{$_} 0); (@[ @{$_} 0); ($[ @{$_} 0); ($[ @_ 0); ($[ @_ 0); (${ %{($[ @{$_} 0)} 'a')",
    ],
    [
      "$#$_; $#_; $#{_}; $#{$_}; $$ {x}; $::_; $main'x; *_; $*; $#; $[; $^W; ${^MATCH}; $$; $$$x",
      "$#{$_}; $#_; $#_; $#{$_}; (${ %$ 'x'); $::_; $main::x; *_; $*; $#; $[; $^W; $^MATCH; $$; ${${$x}}",
    ],
    [
      '@h{a}; %h{a}; %$x[0]; *x{IO}; (1, 2)[0]; qw(a b)[0]; $h{s}; $h{-x}; $h{+shift}; @{ f(); g() }',
      "(@{ %h 'a'); (%{ %h 'a'); (%[ @{$x} 0); (${ *x 'IO'); (@[ (list 1 2) 0); (@[ qw<a b> 0); (${ %h 's'); (${ %h '-x'); (${ %h (+ shift)); @{(do {f(); g()})}",
    ],
    [
      '$x->@*; $x->$#*; $x->@[0]; $x->%{a}; $x->&*; $x->$*',
      "@{$x}; $#{$x}; (@[ @{$x} 0); (%{ %{$x} 'a'); (& $x); ${$x}",
    ],
  ],
  interpolation: [
    ['"$x[0] $x->[0]{a} $x->name $_->{a}->name"', "(quoted ($[ @x 0) (${ %{($[ @{$x} 0)} 'a') $x (${ %{$_} 'a'))"],
    [
      '"${x}[0] ${x[0]}[1] @{[ lc ]} ${\\ $y} $$x[0] @x[1]"',
      '(quoted $x ($[ @x 0) @{(new@ lc)} ${(\\ $y)} ($[ @{$x} 0) (@[ @x 1))',
    ],
    [
      "\"$_'s $x::y $x: $#x $#{x} \\$x \\\\$z a@ b\"; '$x'; q{$x}; qx'$x'; `$x`",
      '(quoted $_::s $x::y $x $#x $#x $z); quoted<$x>; quoted<$x>; command<$x>; (command $x)',
    ],
    ['"$x->@*"; use v5.24; "$x->@* $x->$#* $x->@[0]"', '(quoted $x); (use v5.24); (quoted @{$x} $#{$x} (@[ @{$x} 0))'],
    [String.raw`"$h{\"a\"}"; "@{[ f(\"$x\") ]}"`, '(quoted (${ %h quoted<a>)); (quoted @{(new@ f((quoted $x)))})'],
    [
      "/a$/; /(a$)|b$|c/; /$x[abc]/; /$x{2}/; /$x{a}/; /$x[0]/; /$x[$i]/; /$x[-1]/; /$x[a-z]/; m'$x'",
      "(m/); (m/); (m/ $x); (m/ $x); (m/ (${ %x 'a')); (m/ ($[ @x 0)); (m/ ($[ @x $i)); (m/ ($[ @x (- 1))); (m/ $x); (m/)",
    ],
    ['/$x[a-z$name]/', '(m/ ?<$x[a-z$name]>)'],
    ['/$a # $b\n[#]$c/x; /(?#$a)$b/; /(?{ lc })(??{ $x })/', '(m/x $a $c); (m/ $b); (m/ (do {lc}) (do {$x}))'],
    [
      String.raw`s/x/lc/e; s/x/'$_'/ee; s{a} {$b}g; s'$a'$b'; tr/$a/$b/; s/a/$x\/2/e`,
      '(s/e (do {lc})); (s/ee (do {quoted<$_>})); (s/g (quoted $b)); (s/ quoted<$b>); (tr/ quoted<$b>); (s/e (do {(/ $x 2)}))',
    ],
    ['format STDOUT =\n@<< $no\n$a, $_\ntext $no\n@<<\n{ $b,\n $c }\n.\nf();', '(format STDOUT $a $_ $b $c); f()'],
  ],
  'heredocs, POD and line ends': [
    ['print <<END_PART_1;\nEND_PART_2\n$x\nEND_PART_1\nf();', 'print((heredoc $x)); f()'],
    ["f(<<A, <<'B', <<~C);\n$a\nA\n$b\nB\n  $c\n  C\ng();", 'f((heredoc $a) heredoc<$b\n> (heredoc $c)); g()'],
    ['s/a/<<E/e;\nlc $x\nE\nf();', '(s/e (do {(heredoc $x)})); f()'],
    ['print <<A;\r\n$x\r\nA\r\nf();\nprint <<"";\n$y\n\ng();', 'print((heredoc $x)); f(); print((heredoc $y)); g()'],
    ['<<A;\n@{[ <<B ]}\n$x\nB\n$y\nA\n', '(heredoc @{(new@ (heredoc $x))} $y)'],
    [
      'q{\n=pod\n}; f();\n=head1 $_\n\n=cut\ng();\n=custom\n\n=cut\n$x\n=shift;',
      'quoted<\n=pod\n>; f(); g(); (= $x shift)',
    ],
    ['f();\n__END__\ng({', 'f()'],
  ],
  statements: [
    ['if ($a) { 1 } elsif ($b) { 2 } else { 3 } unless ($c) {}', '(if $a {1} $b {2} {3}); (if $c {})'],
    [
      'while () {} until ($a) {} continue { 1 } for (;;) {} for (my $i = 0; $i; $i++) {}',
      '(while {}); (until $a {} {1}); (for {}); (for (= (my $i) 0) $i (++ $i) {})',
    ],
    [
      'for my $_ (@x) {} for $x qw(a b) {} for my ($k, $v) (%h) {} for () {} print foreach 1, 2',
      '(foreach (my $_) (list @x) {}); (foreach $x (list qw<a b>) {}); (foreach (my $k $v) (list %h) {}); (foreach (list) {}); (post-for print (list 1 2))',
    ],
    ['A: { B: } {; } continue {} sub f { { a => 1 } }', "A:; (bare {B:}); (bare {} {}); (sub-named f {(new% 'a' 1)})"],
    [
      'given ($x) { when (1) { break } default { f() when 2 } }',
      '(given $x {(when 1 {break}); (default {(post-when f() 2)})})',
    ],
    [
      "package A 1.0; package B { 1 } use 5.010; use Foo 1.2 qw(a); use Foo (); no strict 'refs'",
      '(package A); (package B {1}); (use 5.010); (use Foo 1.2 qw<a>); (use Foo (list)); (no strict quoted<refs>)',
    ],
    [
      'sub f; sub g($$) :lvalue {} sub h($x, $=, $y = $x + 1, @) {} my sub l {} BEGIN {} sub END {}',
      '(sub-named f); (sub-named g proto<$$> lvalue {}); (sub-named h sig4 $x $y (+ $x 1) {}); (sub-lexical l {}); (sub-phase BEGIN {}); (sub-phase END {})',
    ],
    [
      'use v5.36; sub f($) {} sub g :prototype($) ($x) {}',
      '(use v5.36); (sub-named f sig1 {}); (sub-named g proto<$> sig1 $x {})',
    ],
    [
      "use feature 'class'; class A :isa(B) { field $x :param = 1; method m($y) { $x } ADJUST { 1 } }",
      '(use feature quoted<class>); (package A {(= (field $x) 1); (sub-method m sig1 $y {$x}); (sub-phase ADJUST {1})})',
    ],
    ['try { 1 } catch ($e) { 2 } finally { 3 } defer { 4 }', '(try {1} $e {2} {3}); (try {4})'],
    ['try { 1 } catch { 2 } finally { 3 };', 'try((sub-block {1}) catch((sub-block {2}) finally((sub-block {3}))))'],
    [
      'try { 1 } catch Error::IO with { 2 } otherwise { 3 };',
      "try((sub-block {1}) catch('Error::IO' with((sub-block {2}) otherwise((sub-block {3})))))",
    ],
    ['use Syntax::Keyword::Try; try { 1 } catch { 2 } f();', '(use Syntax::Keyword::Try); (try {1} {2}); f()'],
  ],
  'perl 5.38 to 5.42': [
    [
      "use feature 'class'; class P 1.2 :isa(Q 1.0); field $x :param(y) :reader :writer //= 3; field @a :reader = (1); field %h;",
      '(use feature quoted<class>); (package P); (//= (field $x) 3); (= (field @a) (list 1)); (field %h)',
    ],
    [
      "use feature 'class'; class P { ADJUST { __CLASS__->f } method m; method y :lvalue { 1 } my $c = method ($z) { $z } }",
      '(use feature quoted<class>); (package P {(sub-phase ADJUST {(->f __CLASS__)}); (sub-method m); (sub-method y lvalue {1}); (= (my $c) (sub-method sig1 $z {$z}))})',
    ],
    [
      "use feature 'class'; class P { my method hide($n) { $n } method show { $self->&hide($_)->[0] + $self->&hide } }",
      '(use feature quoted<class>); (package P {(sub-method hide sig1 $n {$n}); (sub-method show {(+ ($[ @{(-> $self (\\ &hide) $_)} 0) (-> $self (\\ &hide)))})})',
    ],
    [
      'use Object::Pad; class P { ADJUST :params (:$x, :$y //= 2) { $x } ADJUST: for (@a) { 1 } }',
      '(use Object::Pad); (package P {(sub-phase ADJUST sig2 $x $y 2 {$x}); ADJUST:; (foreach (list @a) {1})})',
    ],
    [
      "use feature 'keyword_any'; f() if any { $_ > $_[0] } @x, @y; any({ /a/ } @x); all { 1 } @x",
      '(use feature quoted<keyword_any>); (post-if f() any({(> $_ ($[ @_ 0))}:@x @y)); any({(m/)}:@x); all((sub-block {1}) @x)',
    ],
    [
      "use experimental 'keyword_all'; { no feature 'keyword_all'; all { 1 } @x } all { 1 } @x; %h = (all => 1)",
      "(use experimental quoted<keyword_all>); (bare {(no feature quoted<keyword_all>); all((sub-block {1}) @x)}); all({1}:@x); (= %h (list 'all' 1))",
    ],
    [
      'use v5.38; sub f($x //= 1, $y ||= 2) { $x ^^ $y; $x ^^= 1 } ${^HOOK}{require__before} = 1; /(*{ lc })/',
      "(use v5.38); (sub-named f sig2 $x 1 $y 2 {(^^ $x $y); (^^= $x 1)}); (= (${ %^HOOK 'require__before') 1); (m/ (do {lc}))",
    ],
    [
      'use v5.40; try { 1 } catch ($e) { 2 } for my ($k, $v) (%h) { 1 }',
      '(use v5.40); (try {1} $e {2}); (foreach (my $k $v) (list %h) {1})',
    ],
    [
      '"$_\'s"; use v5.42; "$_\'s"; use feature \'apostrophe_as_package_separator\'; "$_\'s"',
      '(quoted $_::s); (use v5.42); (quoted $_); (use feature quoted<apostrophe_as_package_separator>); (quoted $_::s)',
    ],
  ],
  'old and odd syntax': [
    [
      'do greet($_); do $code($x, 1); for my $x qw(a b) { 1 }',
      'do(greet($_)); do((invoke $code $x 1)); (foreach (my $x) (list qw<a b>) {1})',
    ],
    [
      'sub f(&old, &new) { 1 } sub g([&details]) { 2 } sub h(int $n) { 3 }',
      '(sub-named f proto<&old, &new> {1}); (sub-named g proto<[&details]> {2}); (sub-named h proto<int $n> {3})',
    ],
    ['use Some::Signatures; sub h(Int $n) { 3 }', '(use Some::Signatures); ?<sub h(Int $n) { 3 }>'],
    [
      'sub set { set $item $state, $by; } put $socket <<END;\n$x\nEND\n',
      '(sub-named set {(->set $item $state $by)}); (->put $socket (heredoc $x))',
    ],
    ['check { %h = f(); } 1; check { %h, a => 1 }', "check((sub-block {(= %h f())}) 1); check((new% %h 'a' 1))"],
    ['if ($x) { 1 } else: { 2 }', '(if $x {1}); else:; (bare {2})'],
    ['print <<"";\n$x\n', 'print((heredoc $x))'],
    ['s/a/$1 \\/\\/ $x/e; "${\\"}"', '(s/e (do {(// $1 $x)})); (quoted $")'],
    [
      "use List::Util 'zip'; map { 1 } zip $x, $y; use List::MoreUtils ':all'; grep { 1 } mesh @x, @y;",
      '(use List::Util quoted<zip>); map({1}:zip($x $y)); (use List::MoreUtils quoted<:all>); grep({1}:mesh(@x @y))',
    ],
    ["use My::Util 'zip'; map { 1 } zip $x, $y;", '(use My::Util quoted<zip>); ?<map { 1 } zip $x, $y;>'],
    ['for \\my @row (@$m) { 1 } my (\\@a) = f();', '?<for \\my @row (@$m) { 1 }>; ?<my (\\@a) = f();>'],
  ],
  'code that is not understood': [
    ['f($_; [1,2; g();', '?<f($_;>; ?<[1,2;>; g()'],
    ['sub f { a(); $x = = 1; b() } c();', '(sub-named f {a(); ?<$x = = 1;>; b()}); c()'],
    ['f(sub { 1 +; 2 });', 'f((sub-anonymous {?<1 +;>; 2}))'],
    ['switch ($x) { 1 } f();', '?<switch ($x) { 1 }>; f()'],
    ['a(); sub f { if (1) { b(); } sub g {}', 'a(); (sub-named f {?< if (1) { b(); } sub g {}>})'],
    ['a(); } b();', 'a(); ?<} b();>'],
    ['a(); print "b; c();', 'a(); ?<print "b; c();>'],
    ['f(<<A) 1;\n$_\nA\ng();', '?<f(<<A) 1;\n$_\nA>; g()'],
    ['a(); use Switch; b();', 'a(); (use Switch); ?<b();>'],
    ['use Filter::Simple; b();', '(use Filter::Simple); b()'],
    [
      'use Function::Parameters; fun f($x) { $x } g(fun ($y) { 1 }); h();',
      '(use Function::Parameters); ?<fun f($x) { $x }>; g(?<fun ($y) { 1 }>); h()',
    ],
  ],
};
