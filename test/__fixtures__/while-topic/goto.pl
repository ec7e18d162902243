# goto leaves the loop, and so ends a local, before the callee reads $_.
# expect: manual goto-reads-topic
sub show { print }
sub first_line {
    open my $in, '<', \"a\n" or die;
    while (<$in>) { goto &show }
}
first_line();
