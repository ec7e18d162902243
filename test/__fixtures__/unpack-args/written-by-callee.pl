# A callee writes to the argument.
# expect: manual argument-written
sub clear { $_[0] = '' }
sub wipe {
    clear($_[0]);
}
my $text = 'a';
wipe($text);
print "[$text]\n";
