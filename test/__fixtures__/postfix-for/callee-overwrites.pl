# A callee overwrites $_.
# expect: unsafe callee-overwrites-topic
sub clear { $_ = 'gone'; return '' }
my @names = qw(ann bob);
print clear(), "$_\n" for @names;
