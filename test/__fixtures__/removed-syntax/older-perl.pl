# An old perl still runs the test, with another meaning.
# expect: unsafe older-perl
# flags: --perl-version 5.8
# fatal: Can't use 'defined(@array)'
my @queue = (1);
shift @queue;
print "used\n" if defined @queue;
