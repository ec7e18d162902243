# A method on an object of unknown class moves the loop's $_ on.
# expect: none
package L; sub nx { my $s = shift; $_ = readline $s->{f}; 1 } package main;
open my $f, '<', \"h\na\nend\nz\n"; my @o = (bless {f => $f}, 'L'); while (<$f>) { $o[0]->nx if /h/; print }
