# A template is filled from variables by name, and one name is _.
# expect: unsafe callee-reads-topic
sub fill { my $t = shift; $t =~ s/\$(\w+)/${$1}/g; $t }
for (qw(a b)) { print fill('on $_'), " $_\n" }
