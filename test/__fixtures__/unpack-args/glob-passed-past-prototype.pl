# With &, the glob itself is passed, and an assignment to it shows in the argument.
# expect: unsafe source-may-change
sub reopen { *OUT = *STDERR }
# heading(handle, title)
sub heading(*$) {
    my $title = $_[1];
    print fileno($_[0]), "\n";
    reopen();
    print fileno($_[0]), " $title\n";
}
*OUT = *STDOUT;
&heading(*OUT, 'Totals');
