# The heredoc is opened before the copy, and so means the outer variable.
# expect: safe
$name = 'outer';
open my $in, '<', \"a\n" or die;
while (<$in>) { print <<"END"; my $name = $_; print $name }
$name
END
#=== fixed
$name = 'outer';
open my $in, '<', \"a\n" or die;
while (my $line = <$in>) { print <<"END"; my $name = $line; print $name }
$name
END
