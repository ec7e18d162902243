# A closure reads the $_ of whoever calls it.
# expect: manual closure-reads-topic
my @subs;
for (qw(x y)) {
    print;
    push @subs, sub { print "$_\n" };
}
$_->() for @subs[0, 1];
