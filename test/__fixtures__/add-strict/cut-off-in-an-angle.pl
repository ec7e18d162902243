# The file ends in the middle of a read, so the word is no string to be quoted.
# expect: manual not-understood
# fatal: Unterminated <> operator
my $out = \*STDOUT;
print $out <R
