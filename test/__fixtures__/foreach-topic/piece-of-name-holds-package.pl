# The unknown piece of the name leads into a package.
# expect: unsafe callee-reads-topic
sub do_text::show { print "[$_]" }
sub run { my ($what) = @_; &{"do_$what"}() }
for (qw(a b)) { run(lc 'TEXT::SHOW'); print }
