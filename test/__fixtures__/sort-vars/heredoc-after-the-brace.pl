# A heredoc's body is part of the sub, though it lies after the brace.
# expect: safe
our $left = 'outer';
sub gap { my ($a, $b) = @_; print <<"END" }
$left $a $b
END
gap(sort { $a <=> $b } 9, 4);
#=== fixed
our $left = 'outer';
sub gap { my ($x, $y) = @_; print <<"END" }
$left $x $y
END
gap(sort { $a <=> $b } 9, 4);
