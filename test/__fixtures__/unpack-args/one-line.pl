# A sub on one line is good Perl.
# expect: none
sub double { $_[0] * 2 }
print double(2), "\n";
