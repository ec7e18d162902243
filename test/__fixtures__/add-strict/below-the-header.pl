# The pragma goes below the comments on the file, and above those on its first statement.
# expect: safe
#!/usr/bin/perl
# greet: says hello

# Whom to greet.
my $name = 'world';
print "hello $name\n";
#=== fixed
#!/usr/bin/perl
# greet: says hello

use strict;

# Whom to greet.
my $name = 'world';
print "hello $name\n";
