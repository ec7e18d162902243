# Printing to an in-memory handle changes the argument.
# expect: unsafe source-may-change
my $buffer = '';
open my $out, '>', \$buffer or die;
sub emit {
    print { $_[0] } 'x';
    print "[$_[1]]";
}
emit($out, $buffer);
