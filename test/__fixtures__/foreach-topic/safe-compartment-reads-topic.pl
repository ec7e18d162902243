# Code that Safe runs shares $_ with its caller.
# expect: unsafe string-eval
use Safe;
my $box = Safe->new;
my $rule = lc 'LENGTH';
for (qw(ash beech)) {
    my $size = $box->reval($rule);
    print "$_ $size\n";
}
