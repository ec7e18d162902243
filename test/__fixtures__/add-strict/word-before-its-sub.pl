# Perl takes the word for a string, which cannot have been meant.
# expect: manual bareword-names-sub
my $when = today;
print "$when\n";
sub today { 'Wed' }
