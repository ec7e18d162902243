# The project's own block function runs a closure.
# expect: manual closure-reads-topic
sub twice(&) { $_[0]->(); $_[0]->() }
for (qw(x y)) {
    twice { print };
    print " $_\n";
}
