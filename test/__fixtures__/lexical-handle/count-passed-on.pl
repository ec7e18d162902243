# One sub leaves the handle open, so the other's line numbers start at 2.
# expect: unsafe line-counter
# expect: unsafe line-counter
sub peek { open(IN, '<', \"a\nb\n") or die; return scalar <IN> }
sub number { open(IN, '<', \"c\n") or die; while (my $line = <IN>) { print "$. $line" } close(IN) }
peek();
number();
