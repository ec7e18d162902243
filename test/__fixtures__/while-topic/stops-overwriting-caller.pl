# The caller's list is no longer destroyed.
# expect: safe
# prints: 2 names
sub count_lines {
    open my $in, '<', \"a\nb\n" or die;
    my $count = 0;
    while (<$in>) { $count++ if /\w/ }
    return $count;
}
my @names = qw(ann bob);
count_lines() for @names;
print scalar(grep { defined } @names), " names\n";
#=== fixed
sub count_lines {
    open my $in, '<', \"a\nb\n" or die;
    my $count = 0;
    while (my $line = <$in>) { $count++ if $line =~ /\w/ }
    return $count;
}
my @names = qw(ann bob);
count_lines() for @names;
print scalar(grep { defined } @names), " names\n";
