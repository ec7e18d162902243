# $* is fatal.
# expect: manual multiline-matching
# fatal: $* is no longer supported
$* = 1;
print "found\n" if "a\nb" =~ /^b/;
