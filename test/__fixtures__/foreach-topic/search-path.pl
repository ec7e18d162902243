# The pieces of a search path are folders.
# expect: safe
for (split /:/, $ENV{PATH}) { print length $_ ? '' : '.' }
print "done\n";
#=== fixed
for my $dir (split /:/, $ENV{PATH}) { print length $dir ? '' : '.' }
print "done\n";
