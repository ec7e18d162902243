# What is not known is rewritten with --unsafe. An element keeps its quotes.
# expect: unsafe unknown-name
# expect: unsafe no-mode
# expect: unsafe unknown-command
# expect: unsafe unknown-handle
# flags: --unsafe
sub first_lines {
    my ($job, $path, $lister, $number) = @_;
    open(my $one, "<$job->{path}") or die;
    open(my $two, $path) or die;
    open(my $three, "$lister |") or die;
    open(my $four, '>&' . $number) or die;
    print {$four} map { scalar <$_> } $one, $two, $three;
}
first_lines({ path => $0 }, $0, 'echo a', 1);
#=== fixed
sub first_lines {
    my ($job, $path, $lister, $number) = @_;
    open(my $one, '<', "$job->{path}") or die;
    open(my $two, '<', $path) or die;
    open(my $three, '-|', $lister) or die;
    open(my $four, '>&', $number) or die;
    print {$four} map { scalar <$_> } $one, $two, $three;
}
first_lines({ path => $0 }, $0, 'echo a', 1);
