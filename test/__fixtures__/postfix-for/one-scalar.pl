# A topicalizer is good Perl.
# expect: none
my $text = ' x';
s/^ // for $text;
print "$text\n";
