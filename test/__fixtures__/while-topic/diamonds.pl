# <> and <<>> are read loops.
# expect: safe
# expect: safe
@ARGV = ($0);
while (<>) { print if $. == 1 }
@ARGV = ($0);
while (<<>>) { print if /^\@/ }
#=== fixed
@ARGV = ($0);
while (my $line = <>) { print $line if $. == 1 }
@ARGV = ($0);
while (my $line = <<>>) { print $line if $line =~ /^\@/ }
