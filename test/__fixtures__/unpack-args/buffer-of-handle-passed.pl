# Printing to an in-memory handle changes the argument.
# expect: safe
my $buffer = '';
open my $out, '>', \$buffer or die;
sub emit {
    print { $_[0] } 'x';
    print "[$_[1]]";
}
emit($out, $buffer);
#=== fixed
my $buffer = '';
open my $out, '>', \$buffer or die;
sub emit {
    my ($fh) = @_;
    print { $fh } 'x';
    print "[$_[1]]";
}
emit($out, $buffer);
