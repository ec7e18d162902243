# With one argument, open takes its path from the scalar of the handle's name.
# expect: unsafe computed-name
open O, '>f'; print O "x\n"; close O;
sub slurp { my $h = shift; open $h or return "none\n"; scalar <$h> }
foreach $INPUT (qw(f)) { print slurp('INPUT') }
