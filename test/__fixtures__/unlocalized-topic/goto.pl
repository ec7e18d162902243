# goto leaves the sub, and so ends a local, before the callee reads $_.
# expect: manual goto-reads-topic
sub show { print "$_\n" }
sub announce {
    $_ = shift;
    goto &show if /\w/;
}
announce('x');
