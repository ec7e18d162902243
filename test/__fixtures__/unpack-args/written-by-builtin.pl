# chomp writes to the caller's variable.
# expect: manual argument-written
sub tidy {
    chomp $_[0];
}
my $line = "a\n";
tidy($line);
print "[$line]\n";
