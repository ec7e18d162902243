# The caller binds $_ to a variable for the loop to fill.
# expect: unsafe caller-reads-topic
sub skip_blank { while (<DATA>) { last if /\S/ } }
sub first_line { my $line; for ($line) { skip_blank() } return $line }
print "first ", first_line();
__DATA__

text
