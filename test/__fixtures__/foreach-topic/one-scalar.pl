# A topicalizer is good Perl.
# expect: none
my $text = ' x ';
for ($text) { s/^ //; s/ $// }
print "[$text]\n";
