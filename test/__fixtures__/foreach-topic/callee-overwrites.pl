# A callee overwrites $_, and with it the list.
# expect: unsafe callee-overwrites-topic
sub clear { $_ = 'gone'; return }
my @names = qw(ann bob);
for (@names) {
    clear();
    print "$_\n";
}
